package org.fleetlife.kind.lifefit.chart;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.LawBounds;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** The charts of any fitted law. */
public final class LifeCharts {
  private final ShownLaw shown;
  private final boolean repaired;
  private final UsageUnit unit;
  private final LifeLaw life;
  private final ObservedShare observed;
  private final String ageLabel;
  private final double reach;

  public LifeCharts(ShownLaw shown, UsageUnit unit) {
    this.shown = shown;
    this.unit = unit;
    repaired = shown.repaired();
    life = shown.law();
    observed = new ObservedShare(shown);
    ageLabel = "Age (" + unit.symbol() + ")";
    reach = 1.1 * shown.data().oldest();
  }

  /** All of them, the best check of the fit first. The words are those of the probability plot. */
  public List<Picture> all(String title, String caption) {
    Chart plot = probabilityPlot(title, caption);
    return repaired
        ? List.of(cumulativeFailures(), plot, survival(), hazard())
        : List.of(plot, survival(), hazard());
  }

  public Chart probabilityPlot(String title, String caption) {
    return new ProbabilityPlot(List.of(shown), List.of(observed)).chart(title, caption, unit);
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
            shown,
            Series.grid(0, to, FittedCurve.POINTS),
            law -> law::survival,
            LawBounds::survival,
            new Series(observed.name(), Series.Style.STEP, FittedCurve.OBSERVED_COLOUR, steps)),
        List.of());
  }

  private Chart hazard() {
    double[] ages = Series.grid(reach / 100, reach, FittedCurve.POINTS);
    double per = Math.pow(10, Math.max(0, Math.min(6, Math.floor(Math.log10(reach)))));
    double top = per * Arrays.stream(ages).map(life::hazard).max().orElse(0);
    ShownLaw.Band band = shown.band();
    double bandTop =
        band == null
            ? top
            : per
                * Arrays.stream(ages).map(age -> band.bounds().hazard(age).high()).max().orElse(0);
    boolean cutOff = top > 0 && (bandTop > 2.5 * top || !shown.beside().isEmpty());
    String rate = per == 1 ? unit.singular() : Numbers.format(per) + " " + unit.symbol();
    return new Chart(
        "Failure rate (hazard)",
        "How often a working unit of each age fails. Work at a set age can pay only where this"
            + " rises.",
        Axis.linear(ageLabel).between(0.0, reach),
        Axis.linear("Failures per " + rate)
            .between(0.0, cutOff ? Double.valueOf(Math.min(2.5 * top, 1.1 * bandTop)) : null),
        FittedCurve.series(
            shown,
            ages,
            law -> age -> per * law.hazard(age),
            (bounds, age) -> bounds.hazard(age).map(hazard -> per * hazard)),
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
            shown,
            Series.grid(0, reach, FittedCurve.POINTS),
            law -> law::cumulativeHazard,
            LawBounds::cumulativeHazard,
            new Series(
                "Observed mean",
                Series.Style.STEP,
                FittedCurve.OBSERVED_COLOUR,
                observed.cumulativeSteps())),
        List.of());
  }
}
