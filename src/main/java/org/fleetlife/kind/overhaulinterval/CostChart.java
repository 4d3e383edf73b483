package org.fleetlife.kind.overhaulinterval;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.model.maintenance.OverhaulPolicy;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Series;
import org.jspecify.annotations.Nullable;

/** Cost per unit of usage against the overhaul interval, and its two parts. */
final class CostChart {
  private static final int POINTS = 120;
  private static final int BAND_POINTS = 60;

  private CostChart() {}

  static Chart of(OverhaulStudy study, @Nullable List<@Nullable Double> window) {
    OverhaulPolicy model = study.model();
    double centre = window == null ? 3 * model.scale() : model.optimum();
    double end = 2 * centre;
    List<Marker> markers = new ArrayList<>();
    if (window != null) {
      double latest = requireNonNullElse(window.get(1), Double.POSITIVE_INFINITY);
      end = Math.min(8 * centre, Math.max(end, 1.3 * latest));
      markers.add(
          Marker.spanX(
              "Within " + Numbers.percent(study.tolerance()),
              requireNonNullElse(window.get(0), 0.0),
              Math.min(end, latest)));
      markers.add(Marker.atX("Best: " + Phrases.age(centre, study.unit()), centre));
    }
    double[] ages = Series.grid(centre / 20, end, POINTS);
    List<Series> series = new ArrayList<>();
    Spread spread = study.spread();
    if (spread != null) {
      series.add(spread.band(Series.logGrid(centre / 20, end, BAND_POINTS)));
    }
    series.add(Series.curve("Total", 0, ages, model::costRate));
    series.add(Series.curve("Failures", 1, ages, model::repairCostRate).as(Series.Style.DASHED));
    series.add(Series.curve("Overhauls", 2, ages, model::overhaulCostRate).as(Series.Style.DASHED));
    return new Chart(
        "Cost against the overhaul interval",
        window == null
            ? "No interval costs less in the long run than none at all, so it is best never to"
                + " overhaul."
            : "Overhauls cost less as the interval grows, and failures more. The shaded stretch is"
                + " the window.",
        Axis.linear("Overhaul interval (" + study.unit().symbol() + ")").between(0.0, end),
        Axis.linear("Cost per " + study.unit().singular()).between(0.0, 2 * model.costRate(centre)),
        series,
        markers);
  }
}
