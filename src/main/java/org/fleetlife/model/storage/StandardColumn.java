package org.fleetlife.model.storage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A column of a regression, centred and scaled to unit length.
 *
 * @param length the root of the sum of squared deviations from the mean
 */
record StandardColumn(double mean, double length, double least, double greatest) {
  /** A spread this small against the values themselves is rounding, not variation. */
  private static final double ROUNDING = 1e-13;

  static StandardColumn of(double[] values) {
    DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
    double mean = summary.getAverage();
    double range = summary.getMax() - summary.getMin();
    // Dividing by the range first keeps the squares from overflowing or vanishing.
    double squares =
        range == 0 ? 0 : Arrays.stream(values).map(x -> Math.pow((x - mean) / range, 2)).sum();
    return new StandardColumn(mean, range * Math.sqrt(squares), summary.getMin(), summary.getMax());
  }

  boolean constant() {
    return greatest - least <= ROUNDING * Math.max(Math.abs(least), Math.abs(greatest));
  }

  double standardise(double value) {
    return (value - mean) / length;
  }
}
