package org.fleetlife.kind.lifefit;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** The charts of a life fit, the best check of the fit first. */
final class LifeCharts {
  private final LifeAnalysis analysis;
  private final boolean repaired;
  private final UsageUnit unit;
  private final LifeDistribution life;
  private final ObservedShare observed;
  private final String ageLabel;
  private final double reach;

  LifeCharts(LifeAnalysis analysis, boolean repaired, UsageUnit unit) {
    this.analysis = analysis;
    this.repaired = repaired;
    this.unit = unit;
    life = analysis.life();
    observed = new ObservedShare(analysis, repaired);
    ageLabel = "Age (" + unit.symbol() + ")";
    reach = 1.1 * analysis.data().oldest();
  }

  List<Picture> all() {
    Chart plot = new ProbabilityPlot(analysis, observed, ageLabel).chart();
    return repaired
        ? List.of(cumulativeFailures(), plot, survival(), hazard())
        : List.of(plot, survival(), hazard());
  }

  private Chart survival() {
    double nearlyAll = life.quantile(0.999);
    double to = repaired && nearlyAll > 0 ? Math.min(reach, nearlyAll) : reach;
    List<Point> steps = observed.survivalSteps();
    boolean fewFail = Math.min(life.survival(to), steps.get(steps.size() - 1).y()) > 0.7;
    return new Chart(
        repaired ? "Survival to the first failure" : "Survival",
        "The share that reaches each age without a failure. The steps are the data, with no"
            + " distribution assumed."
            + observed.lateEntryNote(),
        Axis.linear(ageLabel).between(0.0, to),
        Axis.of("Surviving", Axis.Scale.PERCENT).between(fewFail ? null : Double.valueOf(0), 1.0),
        FittedCurve.series(
            analysis,
            Series.grid(0, to, FittedCurve.POINTS),
            life::survival,
            analysis.region()::survival,
            new Series(observed.name(), Series.Style.STEP, FittedCurve.OBSERVED_COLOUR, steps)),
        List.of());
  }

  private Chart hazard() {
    double[] ages = Series.grid(reach / 100, reach, FittedCurve.POINTS);
    double per = Math.pow(10, Math.max(0, Math.min(6, Math.floor(Math.log10(reach)))));
    double top = per * Arrays.stream(ages).map(life::hazard).max().orElse(0);
    double bandTop =
        per * Arrays.stream(ages).map(age -> analysis.region().hazard(age).high()).max().orElse(0);
    String rate = per == 1 ? unit.singular() : Numbers.format(per) + " " + unit.symbol();
    return new Chart(
        "Failure rate (hazard)",
        "How often a working unit of each age fails. Work at a set age can pay only where this"
            + " rises.",
        Axis.linear(ageLabel).between(0.0, reach),
        Axis.linear("Failures per " + rate)
            .between(0.0, bandTop > 2.5 * top && top > 0 ? Double.valueOf(2.5 * top) : null),
        FittedCurve.series(
            analysis,
            ages,
            age -> per * life.hazard(age),
            age -> analysis.region().hazard(age).map(hazard -> per * hazard)),
        List.of());
  }

  private Chart cumulativeFailures() {
    return new Chart(
        "Cumulative failures per unit",
        "The steps are the mean failures of the units watched at each age. A curve that bends"
            + " upward means that failures come faster with age."
            + observed.lateEntryNote(),
        Axis.linear(ageLabel).between(0.0, reach),
        Axis.fromZero("Failures per unit"),
        FittedCurve.series(
            analysis,
            Series.grid(0, reach, FittedCurve.POINTS),
            age -> -life.logSurvival(age),
            analysis.region()::cumulativeHazard,
            new Series(
                "Observed mean",
                Series.Style.STEP,
                FittedCurve.OBSERVED_COLOUR,
                observed.cumulativeSteps())),
        List.of());
  }
}
