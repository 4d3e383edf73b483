package org.fleetlife.model.maintenance;

/** A time that never varies. A life of this kind lasts to its value, and fails just after. */
public record FixedTime(double value) implements TimeLaw {
  @Override
  public double survival(double time) {
    return time <= value ? 1 : 0;
  }

  @Override
  public double failure(double time) {
    return 1 - survival(time);
  }

  @Override
  public double quantile(double share) {
    return value;
  }

  @Override
  public double mean() {
    return value;
  }

  @Override
  public double limitedMean(double limit) {
    return Math.min(limit, value);
  }
}
