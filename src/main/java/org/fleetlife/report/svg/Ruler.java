package org.fleetlife.report.svg;

import static java.util.Objects.requireNonNullElse;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An axis with its limits settled.
 *
 * @param low the lower limit, in the scale's evenly spaced measure
 */
record Ruler(Axis.Scale scale, double low, double high) {
  /** Keeps the difference of any two measures finite. */
  private static final double LARGEST = 1e300;

  /** So many axis lengths away, a place is as good as infinitely far. */
  private static final double FAR = 1e7;

  /**
   * The ruler that shows the values, within the limits that the axis sets.
   *
   * @param margin the share of the length left free at an end that the data decide
   */
  static Ruler fit(Axis axis, DoubleStream values, double margin) {
    Axis.Scale scale = axis.scale();
    DoubleSummaryStatistics data =
        values.map(value -> measure(scale, value)).filter(Double::isFinite).summaryStatistics();
    double least = data.getCount() == 0 ? 0 : data.getMin();
    double most = data.getCount() == 0 ? 1 : data.getMax();
    Double min = limit(scale, axis.min());
    Double max = limit(scale, axis.max());
    double low = requireNonNullElse(min, least);
    double high = requireNonNullElse(max, most);
    if (high - low <= Math.max(1e-12 * Math.abs(low), 1 / LARGEST)) {
      double centre = min == null ? high : low;
      double reach = !even(scale) || Math.abs(centre) < 1e-290 ? 1 : Math.abs(centre) / 2;
      boolean startsAtCentre = min != null || (max == null && centre == 0 && even(scale));
      low = startsAtCentre ? centre : centre - reach;
      high = min == null && max != null ? centre : centre + reach;
    }
    double free = margin * (high - low);
    double step = Ticks.step(high - low, 8);
    return new Ruler(
        scale,
        min != null ? low : -outward(scale, -low, free, step, 0),
        max != null ? high : outward(scale, high, free, step, scale == Axis.Scale.PERCENT ? 1 : 0));
  }

  /** Moves an upper end out by the free room, on to a tick if one is near, but not over a wall. */
  private static double outward(
      Axis.Scale scale, double end, double free, double step, double wall) {
    if (!even(scale)) {
      return end + free;
    }
    double tick = Math.ceil(end / step - 1e-9) * step;
    double moved = tick - end < step / 2 ? Math.max(tick, end + free) : end + free;
    return end <= wall ? Math.min(moved, wall) : moved;
  }

  /** The longer ruler of which these shares, at its two ends, lie beyond this one. */
  Ruler widened(double below, double above) {
    double length = (high - low) / (1 - below - above);
    return new Ruler(scale, low - below * length, high + above * length);
  }

  /** Where a value lies: 0 at the lower limit, 1 at the upper. */
  double share(double value) {
    return Math.max(-FAR, Math.min(FAR, (measure(scale, value) - low) / (high - low)));
  }

  boolean shows(double value) {
    return Math.abs(share(value) - 0.5) <= 0.5 + 1e-9;
  }

  /** False for 0 on a logarithmic scale, and its like. */
  boolean hasPlaceFor(double value) {
    return Double.isFinite(measure(scale, value));
  }

  double least() {
    return value(low);
  }

  double most() {
    return value(high);
  }

  private static boolean even(Axis.Scale scale) {
    return scale == Axis.Scale.LINEAR || scale == Axis.Scale.PERCENT;
  }

  private static @Nullable Double limit(Axis.Scale scale, @Nullable Double value) {
    return value == null ? null : Numbers.finiteOrNull(measure(scale, value));
  }

  private static double measure(Axis.Scale scale, double value) {
    double share = Math.max(0, Math.min(1, value));
    return switch (scale) {
      case LINEAR, PERCENT, DATE ->
          Double.isFinite(value) ? Math.max(-LARGEST, Math.min(LARGEST, value)) : value;
      case LOG -> Math.log10(Math.max(0, value));
      case WEIBULL_PROBABILITY -> Math.log(-Math.log1p(-share));
      case NORMAL_PROBABILITY -> Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    };
  }

  private double value(double measure) {
    return switch (scale) {
      case LINEAR, PERCENT, DATE -> measure;
      case LOG -> Math.min(LARGEST, Math.pow(10, measure));
      case WEIBULL_PROBABILITY -> -Math.expm1(-Math.exp(measure));
      case NORMAL_PROBABILITY -> Erf.erfc(-measure / Math.sqrt(2)) / 2;
    };
  }
}
