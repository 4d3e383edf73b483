package org.fleetlife.kind.storagelife;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.observed.ObservedSurvival;
import org.fleetlife.model.storage.PublishedEstimate;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** The fitted survival against what was observed. */
final class StorageLifePictures {
  private static final int CURVE_POINTS = 60;

  private StorageLifePictures() {}

  static Chart survival(StorageFit fit, PublishedEstimate published) {
    double[] times = Series.grid(0, 1.05 * fit.horizon(), CURVE_POINTS);
    List<Series> series = new ArrayList<>();
    series.add(band(fit, times, share -> share));
    series.add(Series.curve("Normal fit", 0, times, fit.life()::survival));
    series.add(observed(fit, share -> share));
    Double deviation = published.standardDeviation();
    if (deviation != null && deviation > 0) {
      series.add(
          Series.curve(
                  "Published estimate", 3, times, new Normal(published.mean(), deviation)::survival)
              .as(Series.Style.DASHED));
    }
    List<Marker> markers = new ArrayList<>(List.of(Marker.atY("Required", fit.required())));
    if (fit.storageTime() > 0 && fit.storageTime() <= fit.horizon()) {
      markers.add(Marker.atX(fit.scale().format(fit.storageTime()), fit.storageTime()));
    }
    return new Chart(
        "Share still sound in storage",
        "The fit should pass through the observed shares. Where it crosses the required level, it"
            + " is time to inspect or re-preserve.",
        Axis.fromZero(fit.scale().axisLabel()),
        Axis.of("Still sound", Axis.Scale.PERCENT).between(0.0, 1.0),
        series,
        markers);
  }

  static Chart probabilityPlot(StorageFit fit) {
    double from = Math.max(0, Math.min(fit.life().quantile(0.01), fit.observed().age(0)));
    double[] times = Series.grid(from, 1.05 * fit.data().oldest(), CURVE_POINTS);
    return new Chart(
        "Normal probability plot",
        "If storage life is normal, the dots lie along the straight line.",
        Axis.linear(fit.scale().axisLabel()),
        Axis.of("Failed", Axis.Scale.NORMAL_PROBABILITY).between(0.001, 0.999),
        List.of(
            band(fit, times, share -> 1 - share),
            Series.curve("Normal fit", 0, times, fit.life()::cdf),
            observed(fit, share -> 1 - share)),
        List.of());
  }

  private static Series band(StorageFit fit, double[] times, DoubleUnaryOperator shown) {
    List<Point> points = new ArrayList<>();
    for (double time : times) {
      Bounds range = fit.region().survival(time).map(shown);
      points.add(new Point(time, range.low(), range.high()));
    }
    return new Series(Numbers.percent(fit.confidence()) + " bounds", Series.Style.BAND, 0, points);
  }

  private static Series observed(StorageFit fit, DoubleUnaryOperator shown) {
    ObservedSurvival observed = fit.observed();
    return new Series(
        "Observed (" + observed.estimator() + ")",
        Series.Style.DOTS,
        1,
        IntStream.range(0, observed.size())
            .mapToObj(i -> new Point(observed.age(i), shown.applyAsDouble(observed.survival(i))))
            .toList());
  }
}
