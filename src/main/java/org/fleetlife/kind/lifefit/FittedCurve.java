package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** A fitted curve with its band, in the colour that all of a fit's charts give it. */
final class FittedCurve {
  static final int POINTS = 120;
  static final int OBSERVED_COLOUR = 1;

  private FittedCurve() {}

  /** The band, then the line, then what was observed. */
  static List<Series> series(
      LifeAnalysis analysis,
      double[] ages,
      DoubleUnaryOperator curve,
      DoubleFunction<Bounds> bounds,
      Series... observed) {
    List<Point> band = new ArrayList<>();
    for (double age : ages) {
      Bounds at = bounds.apply(age);
      band.add(new Point(age, at.low(), at.high()));
    }
    return Stream.concat(
            Stream.of(
                new Series(analysis.boundsLabel(), Series.Style.BAND, 0, band),
                Series.curve(analysis.life().family().label() + " fit", 0, ages, curve)),
            Arrays.stream(observed))
        .toList();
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
