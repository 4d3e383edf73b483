package org.fleetlife.model.maintenance;

import org.jspecify.annotations.Nullable;

/**
 * A repair or a planned maintenance, by its means.
 *
 * @param hours how long it takes
 * @param coveredHours the part that its time reserve covers, and that is therefore no downtime
 */
public record Job(double hours, double coveredHours, double cost) {
  /** A job with no duration takes no time, and one with no reserve has none of it covered. */
  public static Job of(
      @Nullable TimeLaw duration, @Nullable TimeLaw reserve, double fixedCost, double costPerHour) {
    if (duration == null) {
      return new Job(0, 0, fixedCost);
    }
    double hours = duration.mean();
    double covered = reserve == null ? 0 : Math.min(hours, CoveredTime.of(duration, reserve));
    return new Job(hours, covered, fixedCost + costPerHour * hours);
  }

  public double downtime() {
    return hours - coveredHours;
  }
}
