package org.fleetlife.kind.lifefit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.fit.LikelihoodRegion;
import org.fleetlife.model.life.fit.NoEstimate;
import org.fleetlife.model.life.fit.Weibayes;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The chosen fit with its bounds, and the other families beside it.
 *
 * @param weibayes the lower-bound Weibull, for a fixed shape
 */
record LifeAnalysis(
    LifeData data,
    LifeFit fit,
    LikelihoodRegion region,
    double confidence,
    @Nullable Weibull weibayes,
    List<LifeFitResult.Candidate> comparison) {
  /** Below this many failures a Weibull shape runs noticeably high. */
  static final int FEW_FAILURES = 20;

  static final double B10 = 0.1;

  static LifeAnalysis of(
      LifeData data, Family family, @Nullable Double fixedShape, double confidence) {
    LifeFit fit;
    try {
      fit = fixedShape == null ? LifeFit.of(data, family) : LifeFit.withShape(data, fixedShape);
    } catch (NoEstimate cause) {
      throw withNextStep(cause, data, family, fixedShape != null);
    }
    List<LifeFitResult.Candidate> comparison =
        Arrays.stream(Family.values())
            .map(other -> candidate(other, other == family ? fit : attempt(data, other)))
            .sorted(
                Comparator.comparing(
                    LifeFitResult.Candidate::aicc, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList();
    return new LifeAnalysis(
        data,
        fit,
        fit.region(confidence),
        confidence,
        fixedShape == null ? null : Weibayes.lowerBound(data, fixedShape, confidence),
        comparison);
  }

  LifeDistribution life() {
    return fit.distribution();
  }

  /** The bounds of a Weibull shape that was estimated. */
  @Nullable Bounds shapeBounds() {
    return weibayes == null ? region.parameters().get("shape") : null;
  }

  /** "90% bounds". */
  String boundsLabel() {
    return Numbers.percent(confidence) + " bounds";
  }

  Family bestFamily() {
    return Family.parse("distribution", comparison.get(0).distribution());
  }

  double aiccBehindBest() {
    Double best = comparison.get(0).aicc();
    return best == null ? 0 : fit.aicc() - best;
  }

  LifeFitResult result(List<Observation> rows, Doubts doubts, UsageUnit unit) {
    LifeDistribution life = life();
    Map<String, List<@Nullable Double>> bounds = new LinkedHashMap<>();
    region.parameters().forEach((name, range) -> bounds.put(name, range.asList()));
    if (weibayes != null) {
      bounds.remove("shape");
    }
    bounds.put("mean", region.mean().asList());
    bounds.put("b10", region.quantile(B10).asList());
    Double reduced =
        data.failures() < FEW_FAILURES ? Numbers.finiteOrNull(fit.biasReducedShape()) : null;
    return new LifeFitResult(
        life.family().code(),
        life.parameters(),
        bounds,
        confidence,
        region.nearNormal() ? "wald" : "profile-likelihood",
        fit.logLikelihood(),
        Numbers.finiteOrNull(life.mean()),
        Numbers.finiteOrNull(life.standardDeviation()),
        Numbers.finiteOrNull(life.quantile(B10)),
        data.failures(),
        data.suspensions(),
        data.deadOnArrival(),
        data.units(),
        data.minimalRepair(),
        reduced,
        weibayes == null ? null : BoundOnly.lowerBounds(weibayes),
        comparison,
        LifeFitWarnings.of(this, rows, doubts, reduced, unit),
        new FitCheck(doubts.reasons().isEmpty(), doubts.reasons(), doubts.offers()));
  }

  private static @Nullable LifeFit attempt(LifeData data, Family family) {
    return LifeFit.attempt(data, family).orElse(null);
  }

  private static LifeFitResult.Candidate candidate(Family family, @Nullable LifeFit fit) {
    if (fit == null) {
      return new LifeFitResult.Candidate(family.code(), Map.of(), null, null, null, null);
    }
    LifeDistribution life = fit.distribution();
    return new LifeFitResult.Candidate(
        family.code(),
        life.parameters(),
        fit.logLikelihood(),
        Numbers.finiteOrNull(fit.aicc()),
        Numbers.finiteOrNull(life.mean()),
        Numbers.finiteOrNull(life.quantile(B10)));
  }

  private static Refusal withNextStep(
      NoEstimate cause, LifeData data, Family family, boolean shapeFixed) {
    boolean watched =
        IntStream.range(0, data.size()).anyMatch(row -> data.lastGood(row) > data.entry(row));
    Problem next;
    if (!watched) {
      next = new Problem("", "Add the units that are still working, as suspended rows.");
    } else if (shapeFixed) {
      next = new Problem("fixedShape", "Check this value.");
    } else if (family == Family.WEIBULL) {
      next =
          new Problem(
              "fixedShape",
              "Give one from similar equipment, such as 1 for random failures or 2 to 3 for wear,"
                  + " to get a lower bound on life (Weibayes).");
    } else if (attempt(data, Family.WEIBULL) != null) {
      next = new Problem("distribution", "Choose the Weibull, which does have an estimate.");
    } else {
      next =
          new Problem(
              "distribution",
              "Choose the Weibull and give it a known shape, to get a lower bound on life.");
    }
    return new Refusal(List.of(cause.problems().get(0), next));
  }
}
