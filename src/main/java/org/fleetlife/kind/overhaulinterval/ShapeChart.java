package org.fleetlife.kind.overhaulinterval;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.maintenance.ExcessCost;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Series;

/**
 * Lanetsky and Kobzev's family of curves: the excess cost of a mistimed overhaul, for several
 * shapes.
 */
final class ShapeChart {
  private static final double[] SHAPES = {1.5, 2, 3, 4, 6};

  private ShapeChart() {}

  /**
   * The study's own shape is drawn solid, and takes the place of a usual one that lies close to it.
   */
  static Chart of(double shape, double tolerance) {
    double[] ratios = Series.grid(0.4, 2, 81);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.curve(
            "Shape " + Numbers.format(shape, 3) + " (this study)",
            0,
            ratios,
            new ExcessCost(shape)::at));
    for (double other : SHAPES) {
      if (Math.abs(other / shape - 1) > 0.05) {
        series.add(
            Series.curve(
                    "Shape " + Numbers.format(other),
                    series.size(),
                    ratios,
                    new ExcessCost(other)::at)
                .as(Series.Style.DASHED));
      }
    }
    return new Chart(
        "What a mistimed overhaul costs, by shape",
        "The excess depends on the shape alone. The steeper the wear, the narrower the window, and"
            + " the more a late overhaul costs.",
        Axis.linear("Interval, as a multiple of the best").between(0.4, 2.0),
        Axis.of("Cost above the least", Axis.Scale.PERCENT)
            .between(0.0, Math.max(0.3, 1.5 * tolerance)),
        series,
        List.of(Marker.atY("Tolerance", tolerance)));
  }
}
