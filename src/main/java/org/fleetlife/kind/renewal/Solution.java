package org.fleetlife.kind.renewal;

import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.maintenance.RenewalPolicy;
import org.fleetlife.report.Numbers;

/**
 * A policy solved for one criterion.
 *
 * @param interval infinite where maintenance does not pay
 */
public record Solution(Goal goal, RenewalPolicy policy, double interval, double tolerance) {
  static Solution of(Goal goal, RenewalPolicy policy, double tolerance) {
    return new Solution(goal, policy, policy.optimum(), tolerance);
  }

  public boolean worthwhile() {
    return Double.isFinite(interval);
  }

  /** Whether there is an interval to put in a schedule: 0 is none. */
  public boolean schedulable() {
    return worthwhile() && interval > 0;
  }

  public double value() {
    return policy.value(interval);
  }

  public double saving() {
    return worthwhile() ? 1 - value() / policy.runToFailure() : 0;
  }

  public Range window() {
    return policy.window(interval, tolerance);
  }

  public Choice choice() {
    return new Choice(
        worthwhile(),
        Numbers.finiteOrNull(interval),
        value(),
        policy.runToFailure(),
        saving(),
        schedulable() ? window().ends() : null,
        goal == Goal.DOWNTIME ? 1 - value() : null);
  }
}
