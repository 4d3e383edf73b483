package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.Weibayes;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The study of data with no failures and a known shape: a lower bound, and no estimate. */
final class BoundOnly {
  static final String METHOD =
      "The Weibayes bound takes the shape b as known. With r failures, the scale is at least"
          + " (2·Σ(time^b − entry^b) / χ²)^(1/b), where χ² is the quantile at the stated confidence"
          + " with 2r + 2 degrees of freedom. It is one-sided.";

  private final LifeData data;
  private final double confidence;
  private final Weibull least;

  BoundOnly(LifeData data, double shape, double confidence) {
    this.data = data;
    this.confidence = confidence;
    least = Weibayes.lowerBound(data, shape, confidence);
  }

  static LifeFitResult.LowerBounds lowerBounds(Weibull least) {
    return new LifeFitResult.LowerBounds(
        least.scale(),
        Numbers.finiteOrNull(least.mean()),
        Numbers.finiteOrNull(least.quantile(LifeAnalysis.B10)));
  }

  LifeFitResult result() {
    Map<String, List<@Nullable Double>> bounds = new LinkedHashMap<>();
    bounds.put("scale", atLeast(least.scale()));
    bounds.put("mean", atLeast(least.mean()));
    bounds.put("b10", atLeast(least.quantile(LifeAnalysis.B10)));
    List<String> warnings = new ArrayList<>(LifeFitWarnings.deadOnArrival(data));
    warnings.add(
        "With no failures there is no estimate, only a lower bound, and it holds only if the"
            + " assumed shape is right.");
    return new LifeFitResult(
        Family.WEIBULL.code(),
        Map.of("shape", least.shape()),
        bounds,
        confidence,
        "weibayes",
        null,
        null,
        null,
        null,
        0,
        data.suspensions(),
        data.deadOnArrival(),
        data.units(),
        false,
        null,
        lowerBounds(least),
        List.of(),
        warnings,
        FitCheck.of(List.of()));
  }

  Report report(UsageUnit unit) {
    String symbol = unit.symbol();
    String sure = Numbers.percent(confidence) + " confidence";
    double b10 = least.quantile(LifeAnalysis.B10);
    double[] ages = Series.grid(0, Math.max(data.oldest(), least.quantile(0.7)), 100);
    Chart chart =
        new Chart(
            "Survival, at least",
            "If the shape is right, the true share surviving lies above this line with "
                + sure
                + ".",
            Axis.fromZero("Age (" + symbol + ")"),
            Axis.of("Surviving", Axis.Scale.PERCENT).between(0.0, 1.0),
            List.of(Series.curve("Lower bound", 0, ages, least::survival)),
            List.of(Marker.atX("Oldest unit", data.oldest())));
    return new Report(
        "No failures among %s. If the shape is %s, then with %s nine in ten last at least %s %s, and the mean life is at least %s %s."
            .formatted(
                Numbers.count(data.units(), "unit"),
                Numbers.format(least.shape()),
                sure,
                Numbers.format(b10),
                symbol,
                Numbers.format(least.mean()),
                symbol),
        Tone.INFO,
        List.of(
            Figure.of("Shape", least.shape(), "").withNote("assumed"),
            Figure.of("Scale, at least", least.scale(), symbol).withNote(sure),
            Figure.of("B10 life, at least", b10, symbol).withNote(sure),
            Figure.of("Mean life, at least", least.mean(), symbol).withNote(sure)),
        List.of(chart),
        List.of(),
        List.of(METHOD));
  }

  private static List<@Nullable Double> atLeast(double value) {
    return new Bounds(value, Double.POSITIVE_INFINITY).asList();
  }
}
