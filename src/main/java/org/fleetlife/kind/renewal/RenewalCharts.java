package org.fleetlife.kind.renewal;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.maintenance.RenewalPolicy;
import org.fleetlife.model.maintenance.WorstLife;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Series;
import org.jspecify.annotations.Nullable;

/** Each criterion against the maintenance interval. */
final class RenewalCharts {
  private static final int POINTS = 160;
  private static final int BAND_POINTS = 50;

  private RenewalCharts() {}

  static List<Picture> of(RenewalStudy study) {
    List<Picture> charts = new ArrayList<>();
    for (Solution solution : study.solutions()) {
      Range ages = solution.policy().shownAges(solution.interval());
      if (ages.high() > ages.low()) {
        Spread spread = solution.goal() == study.work().goal() ? study.spread() : null;
        charts.add(chart(solution, ages, spread, study.unit()));
      }
    }
    StateDiagram.of(study).ifPresent(charts::add);
    return charts;
  }

  private static Chart chart(
      Solution solution, Range ages, @Nullable Spread spread, UsageUnit unit) {
    RenewalPolicy policy = solution.policy();
    boolean worstCase = policy instanceof WorstLife;
    List<Series> series = new ArrayList<>();
    if (spread != null) {
      series.add(spread.band(Series.logGrid(ages.low(), ages.high(), BAND_POINTS)));
    }
    series.add(
        Series.curve(
            worstCase ? "Worst case" : "With maintenance",
            0,
            Series.logGrid(ages.low(), ages.high(), POINTS),
            policy::value));
    List<Marker> markers = new ArrayList<>();
    double top = 2 * policy.runToFailure();
    if (solution.schedulable()) {
      Range window = solution.window();
      markers.add(
          Marker.spanX(
              "Within " + Numbers.percent(solution.tolerance()),
              window.low(),
              Math.min(ages.high(), window.high())));
      markers.add(
          Marker.atX("Best: " + Phrases.age(solution.interval(), unit), solution.interval()));
      top = Math.min(5 * solution.value(), 1.3 * policy.runToFailure());
    }
    if (policy.runToFailure() <= top) {
      double[] ends = {0, ages.high()};
      series.add(
          Series.curve("Run to failure", 1, ends, age -> policy.runToFailure())
              .as(Series.Style.DASHED));
    }
    Goal goal = solution.goal();
    return new Chart(
        goal.label() + " against the maintenance interval",
        "Maintenance pays where the curve lies below running to failure."
            + (worstCase ? " It is drawn only where it is the true worst case." : ""),
        Axis.linear("Maintenance interval (" + unit.symbol() + ")").between(0.0, ages.high()),
        Axis.of(goal.measure(unit), goal == Goal.COST ? Axis.Scale.LINEAR : Axis.Scale.PERCENT)
            .between(0.0, top > 0 ? top : null),
        series,
        markers);
  }
}
