package org.fleetlife.report;

import org.jspecify.annotations.Nullable;

/**
 * An axis of a chart. Where a limit is null the data decide it; data beyond a limit are clipped.
 *
 * @param label with its unit: "Age (h)"
 */
public record Axis(String label, Scale scale, @Nullable Double min, @Nullable Double max) {
  /** How values are spaced and labelled. Shares are given from 0 to 1 and labelled in percent. */
  public enum Scale {
    LINEAR,
    LOG,
    /** A share, evenly spaced. */
    PERCENT,
    /** A share F, spaced by ln(−ln(1 − F)). */
    WEIBULL_PROBABILITY,
    /** A share F, spaced by the standard normal quantile. */
    NORMAL_PROBABILITY,
    /** An epoch day, labelled by year, month or day. */
    DATE
  }

  public static Axis of(String label, Scale scale) {
    return new Axis(label, scale, null, null);
  }

  public static Axis linear(String label) {
    return of(label, Scale.LINEAR);
  }

  public static Axis fromZero(String label) {
    return linear(label).between(0.0, null);
  }

  public Axis between(@Nullable Double low, @Nullable Double high) {
    return new Axis(label, scale, Numbers.finiteOrNull(low), Numbers.finiteOrNull(high));
  }
}
