package org.fleetlife.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Points drawn in one style. Points that are not finite are dropped, and a long series is thinned
 * evenly, so that a saved report stays small.
 *
 * @param name its legend entry; empty for none
 * @param colour an index into the palette, so that a band can share its line's colour
 */
public record Series(String name, Style style, int colour, List<Point> points) {
  public static final int MOST_POINTS = 400;

  /** How the points are joined. */
  public enum Style {
    LINE,
    DASHED,
    /** Each value holds until the next point. */
    STEP,
    DOTS,
    BAND,
    /** Upright bars from zero. */
    COLUMNS
  }

  public Series {
    points = thinned(points.stream().filter(Series::finite).toList());
  }

  /** A function drawn as a line through its values at the given places. */
  public static Series curve(String name, int colour, double[] xs, DoubleUnaryOperator function) {
    return new Series(
        name,
        Style.LINE,
        colour,
        Arrays.stream(xs).mapToObj(x -> new Point(x, function.applyAsDouble(x))).toList());
  }

  /** Evenly spaced places from one end to the other, both included. */
  public static double[] grid(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  public static double[] logGrid(double from, double to, int count) {
    return Arrays.stream(grid(Math.log(from), Math.log(to), count)).map(Math::exp).toArray();
  }

  public Series as(Style other) {
    return new Series(name, other, colour, points);
  }

  private static boolean finite(Point point) {
    Double high = point.high();
    return Double.isFinite(point.x())
        && Double.isFinite(point.y())
        && (high == null || Double.isFinite(high));
  }

  private static List<Point> thinned(List<Point> all) {
    if (all.size() <= MOST_POINTS) {
      return all;
    }
    return Arrays.stream(grid(0, all.size() - 1, MOST_POINTS))
        .mapToObj(at -> all.get((int) Math.round(at)))
        .toList();
  }
}
