package org.fleetlife.kind.lifefit.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.LawBounds;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** A fitted curve with its band, in the colour that all of a fit's charts give it. */
final class FittedCurve {
  static final int POINTS = 120;
  static final int OBSERVED_COLOUR = 1;

  private FittedCurve() {}

  /** The band, the laws beside the fit, the fit, and then what was observed. */
  static List<Series> series(
      ShownLaw shown,
      double[] ages,
      Function<LifeLaw, DoubleUnaryOperator> curve,
      BiFunction<LawBounds, Double, Bounds> bounds,
      Series... observed) {
    List<Series> series = new ArrayList<>();
    ShownLaw.Band band = shown.band();
    if (band != null) {
      List<Point> points = new ArrayList<>();
      for (double age : ages) {
        Bounds at = bounds.apply(band.bounds(), age);
        points.add(new Point(age, at.low(), at.high()));
      }
      series.add(new Series(band.label(), Series.Style.BAND, 0, points));
    }
    series.add(Series.curve(shown.name(), 0, ages, curve.apply(shown.law())));
    int colour = OBSERVED_COLOUR;
    for (Map.Entry<String, LifeLaw> other : shown.beside().entrySet()) {
      series.add(
          Series.curve(other.getKey(), ++colour, ages, curve.apply(other.getValue()))
              .as(Series.Style.DASHED));
    }
    series.addAll(List.of(observed));
    return series;
  }

  /** The steps to draw: all of a few, or of many an even choice together with both tails. */
  static IntStream steps(int count) {
    if (count <= Series.MOST_POINTS) {
      return IntStream.range(0, count);
    }
    double[] tail = Series.logGrid(1, count, 100);
    return Stream.of(
            Arrays.stream(Series.grid(0, count - 1, 180)),
            Arrays.stream(tail).map(rank -> rank - 1),
            Arrays.stream(tail).map(rank -> count - rank))
        .flatMapToInt(places -> places.mapToInt(place -> (int) Math.round(place)))
        .sorted()
        .distinct();
  }
}
