package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** What a reader should know before trusting a life fit. */
public final class LifeFitWarnings {
  /** A gap in AICc that leaves the worse family little support. */
  private static final double CLEAR_GAP = 4;

  private LifeFitWarnings() {}

  static List<String> of(
      LifeAnalysis analysis,
      List<Observation> rows,
      Doubts doubts,
      @Nullable Double reducedShape,
      UsageUnit unit) {
    LifeData data = analysis.data();
    LifeDistribution life = analysis.life();
    List<String> warnings = new ArrayList<>(doubts.warnings());
    doubts.offers().forEach(offer -> warnings.add(offer.sentence()));
    warnings.addAll(deadOnArrival(data));
    boolean suits = doubts.reasons().isEmpty();
    Bounds shapeBounds = analysis.shapeBounds();
    if (life instanceof Weibull weibull && shapeBounds != null) {
      Influence.warning(rows, weibull, shapeBounds, unit).ifPresent(warnings::add);
    }
    if (data.failures() < LifeAnalysis.FEW_FAILURES) {
      warnings.add(fewFailures(data, shapeBounds != null, reducedShape));
    }
    if (life instanceof Weibull weibull && shapeBounds != null && suits) {
      if (weibull.shape() <= 1) {
        warnings.add(
            "With a shape of 1 or less, an overhaul or replacement at a set age cannot pay. Repair"
                + " on failure, and plan spares with a fleet forecast. If failures cluster early,"
                + " look at workmanship and run-in; if several components are mixed here, fit each"
                + " alone.");
      } else if (shapeBounds.low() <= 1) {
        warnings.add(
            "The bounds on the shape include 1, so these data do not prove that the equipment"
                + " wears out.");
      }
    }
    if (analysis.weibayes() != null) {
      warnings.add("The shape is assumed, not estimated. Every bound holds only if it is right.");
    }
    if (life.quantile(0.5) > 1.5 * data.oldest()) {
      warnings.add(
          "No unit has been watched beyond %s %s. The mean life lies far past that, so it rests on the shape of the curve alone."
              .formatted(Numbers.format(data.oldest()), unit.symbol()));
    }
    if (life.cdf(0) > 0.01) {
      warnings.add(
          "This normal distribution puts %s of lives below age 0. A Weibull or lognormal does not."
              .formatted(Numbers.percent(life.cdf(0))));
    }
    betterFamily(analysis).filter(hint -> suits).ifPresent(warnings::add);
    return warnings;
  }

  public static List<String> deadOnArrival(LifeData data) {
    return data.deadOnArrival() == 0
        ? List.of()
        : List.of(
            "Left out of the fit as dead on arrival: "
                + Numbers.count(data.deadOnArrival(), "failure")
                + " at age 0.");
  }

  private static String fewFailures(
      LifeData data, boolean shapeEstimated, @Nullable Double reducedShape) {
    String few = "The fit rests on only " + Numbers.count(data.failures(), "failure");
    if (!shapeEstimated) {
      return few + ", so read the bounds before the estimates.";
    }
    return few
        + ", and with fewer than 20 the shape tends to come out too high. "
        + (reducedShape == null
            ? "These data are too thin to correct that; consider a known shape."
            : "With that bias reduced it is " + Numbers.format(reducedShape, 3) + ".");
  }

  private static Optional<String> betterFamily(LifeAnalysis analysis) {
    double gap = analysis.aiccBehindBest();
    return gap > CLEAR_GAP
        ? Optional.of(
            "The %s distribution fits these data better (its AICc is lower by %s). Compare the two before deciding."
                .formatted(analysis.bestFamily().noun(), Numbers.format(gap, 3)))
        : Optional.empty();
  }
}
