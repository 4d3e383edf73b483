package org.fleetlife.model.maintenance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fleetlife.model.search.Scan;

/** Maintenance at a set age, or repair at an earlier failure; either makes the unit as new. */
public interface RenewalPolicy {
  /** Maintenance must beat running to failure by more than this share. */
  double LEAST_GAIN = 1e-6;

  Criterion criterion();

  /** The criterion at this interval. An infinite interval is running to failure. */
  double value(double interval);

  /** The best interval; infinite where maintenance does not pay. */
  double optimum();

  /** Rising ages that cover every interval at which {@link #value} means something. */
  double[] ages();

  /** The stretch of intervals worth drawing around this optimum; it may be empty. */
  Range shownAges(double optimum);

  /** Whether {@link #value} still holds beyond the last of the ages. */
  boolean openEnded();

  default double runToFailure() {
    return value(Double.POSITIVE_INFINITY);
  }

  default boolean pays(double interval) {
    return value(interval) < runToFailure() * (1 - LEAST_GAIN);
  }

  /** The intervals around a finite optimum whose value is within the tolerance of its own. */
  default Range window(double optimum, double tolerance) {
    double limit = value(optimum) * (1 + tolerance);
    // Capped, since the root finder needs finite values and an interval of 0 may have none.
    DoubleUnaryOperator excess = age -> Math.min(limit + 1, value(age) - limit);
    double[] ages = ages();
    DoubleStream below =
        Arrays.stream(ages).filter(age -> age < optimum).map(age -> -age).sorted().map(age -> -age);
    DoubleStream above = Arrays.stream(ages).filter(age -> age > optimum);
    double first = ages.length == 0 ? optimum : ages[0];
    double last = ages.length == 0 ? optimum : ages[ages.length - 1];
    if (openEnded() && runToFailure() <= limit) {
      last = Double.POSITIVE_INFINITY;
    }
    return new Range(
        Scan.firstCrossing(excess, from(optimum, below)).orElse(Math.min(optimum, first)),
        Scan.firstCrossing(excess, from(optimum, above)).orElse(Math.max(optimum, last)));
  }

  private static double[] from(double start, DoubleStream rest) {
    return DoubleStream.concat(DoubleStream.of(start), rest).toArray();
  }
}
