package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.chart.LifeCharts;
import org.fleetlife.kind.lifefit.chart.LifeTables;
import org.fleetlife.kind.lifefit.chart.ShownLaw;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** A life fit in words and figures. */
final class LifeFitReport {
  private final LifeAnalysis analysis;
  private final LifeFitResult result;
  private final UsageUnit unit;
  private final LifeDistribution life;

  LifeFitReport(LifeAnalysis analysis, LifeFitResult result, UsageUnit unit) {
    this.analysis = analysis;
    this.result = result;
    this.unit = unit;
    life = analysis.life();
  }

  Report build(Doubts doubts) {
    String family = life.family().label();
    ShownLaw shown =
        new ShownLaw(
            family + " fit",
            life,
            analysis.data(),
            result.minimalRepair(),
            new ShownLaw.Band(analysis.boundsLabel(), analysis.region()),
            Map.of());
    List<Picture> pictures =
        new ArrayList<>(
            new LifeCharts(shown, unit)
                .all(
                    family + " probability plot: " + FamilyTable.describe(life.parameters()),
                    "Failures near the straight line support the fit; a bend suggests another"
                        + " distribution or mixed failure modes."));
    LifeTables tables = new LifeTables(shown, unit);
    pictures.addAll(1, doubts.charts());
    boolean noWear = life instanceof Weibull weibull && weibull.shape() <= 1;
    Report report =
        new Report(
            pattern() + " " + lives(),
            noWear ? Tone.CAUTION : Tone.INFO,
            figures(),
            pictures,
            List.of(tables.lives(), tables.survival(), FamilyTable.of(analysis, unit)),
            method());
    return doubts.reasons().isEmpty()
        ? report
        : report.inDoubt(
            "This fit is in doubt, so it shows neither wear nor its absence. %s As fitted: %s, %s."
                .formatted(
                    doubts.headline(),
                    life.family().label(),
                    FamilyTable.describe(life.parameters())));
  }

  private String pattern() {
    if (!(life instanceof Weibull weibull)) {
      return life.family() == Family.EXPONENTIAL
          ? "The exponential fit takes failures to come at random, at any age alike."
          : "The %s fit has half failing by %s."
              .formatted(life.family().noun(), age(life.quantile(0.5)));
    }
    String parameters =
        "Weibull shape %s, scale %s."
            .formatted(Numbers.format(weibull.shape()), age(weibull.scale()));
    Bounds shape = analysis.shapeBounds();
    if (shape == null) {
      return "With the shape assumed: " + parameters;
    }
    if (shape.low() > 1) {
      return "The equipment wears out, failing more often as it ages: " + parameters;
    }
    if (shape.high() < 1) {
      return "The equipment fails less often as it ages, which points to early defects: "
          + parameters;
    }
    return (weibull.shape() > 1
            ? "The equipment may wear out, but the data do not prove it: "
            : "The equipment shows no wear, and failures may be random: ")
        + parameters;
  }

  private String lives() {
    String text =
        result.minimalRepair()
            ? "A tenth of units have a first failure by %s, and the mean age at the first failure"
                + " is %s."
            : "A tenth fail by %s, and the mean life is %s.";
    return text.formatted(age(life.quantile(LifeAnalysis.B10)), age(life.mean()));
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    life.parameters().forEach((name, value) -> figures.add(bounded(name, value)));
    if (result.biasReducedShape() != null) {
      figures.add(
          Figure.of("Bias-reduced shape", result.biasReducedShape(), "")
              .withNote("allows for few failures"));
    }
    figures.add(bounded("b10", result.b10()));
    if (!life.parameters().containsKey("mean")) {
      figures.add(bounded("mean", result.mean()));
    }
    Weibull least = analysis.weibayes();
    if (least != null) {
      figures.add(
          Figure.of("Scale, at least", least.scale(), unit.symbol())
              .withNote("Weibayes, " + Numbers.percent(result.confidence()) + " confidence"));
    }
    figures.add(
        Figure.of("Failures", Cell.count(result.failures()), "")
            .withNote(
                Numbers.count(result.units(), "unit")
                    + ", "
                    + Numbers.count(result.suspensions(), "suspension")));
    return figures;
  }

  private Figure bounded(String name, @Nullable Double value) {
    Figure figure =
        switch (name) {
          case "shape" -> Figure.of("Shape", value, "");
          case "mu" -> Figure.of("Mean of ln life, μ", value, "");
          case "sigma" -> Figure.of("Deviation of ln life, σ", value, "");
          case "scale" -> Figure.of("Scale", value, unit.symbol());
          case "b10" -> Figure.of("B10 life", value, unit.symbol());
          case "mean" ->
              Figure.of(
                  result.minimalRepair() ? "Mean age at first failure" : "Mean life",
                  value,
                  unit.symbol());
          default -> Figure.of("Standard deviation", value, unit.symbol());
        };
    List<@Nullable Double> bounds = result.bounds().get(name);
    return bounds == null
        ? figure.withNote("assumed")
        : figure.within(bounds.get(0), bounds.get(1), analysis.boundsLabel());
  }

  private List<String> method() {
    List<String> method = new ArrayList<>();
    method.add(
        "The fit is by maximum likelihood. A failure counts by its density, a suspension by its"
            + " chance of surviving, and a failure found at an inspection by the chance of failing"
            + " since it was last seen sound. A row that enters late is conditional on reaching its"
            + " entry.");
    if (result.minimalRepair()) {
      method.add(
          "Units went on after a failure at the age that they had (minimal repair). The fitted"
              + " hazard is then the rate of failures at each age, and lives and survival refer to"
              + " the first failure.");
    }
    method.add(
        analysis.region().nearNormal()
            ? "The data are large, so the likelihood is near normal and the bounds are two-sided"
                + " Wald bounds, from its covariance. Bands hold at each age separately."
            : "Bounds are two-sided profile-likelihood bounds: the extremes of each figure over all"
                + " the parameters that a likelihood-ratio test would accept. Bands hold at each"
                + " age separately.");
    method.add(
        "The fit checks itself. It is in doubt if the failures that it expects differ from those"
            + " seen, by age or by site, if another view of what a repair does suits the data"
            + " clearly better, or if another distribution does.");
    if (result.weibayes() != null) {
      method.add(BoundOnly.METHOD);
    }
    return method;
  }

  private String age(double value) {
    return Double.isFinite(value)
        ? Numbers.format(value) + " " + unit.symbol()
        : "an age too great to state";
  }
}
