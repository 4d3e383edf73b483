package org.fleetlife.model.life.forecast;

/**
 * When one unit is renewed by plan.
 *
 * @param first the usage until its next planned renewal; 0 for at once
 * @param interval the usage between later ones
 * @param failureRestarts whether a failure that renews the unit starts the count again
 */
public record RenewalPlan(double first, double interval, boolean failureRestarts) {
  /** The planned renewals within this usage, if nothing restarts the count. */
  double countWithin(double usage) {
    return usage < first ? 0 : Math.floor((usage - first) / interval + 1e-9) + 1;
  }

  /** The usage after the last of them. */
  double restOf(double usage) {
    return Math.max(0, usage - first - (countWithin(usage) - 1) * interval);
  }
}
