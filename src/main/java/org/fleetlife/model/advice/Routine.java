package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.model.life.repair.Practice;

/**
 * The planned renewal that some units get today.
 *
 * @param interval infinite where planned work is absent, or only occasional
 * @param top the age by which nearly all of it is done
 * @param restarts whether a failure that renews starts the count again
 * @param spacing the usual usage from one planned job to the next, whatever failed between them
 * @param followed whether the log shows it being done, so that a longer life is not to be trusted
 */
@API(status = INTERNAL)
public record Routine(
    double interval, double top, boolean restarts, double spacing, boolean followed) {
  public static final Routine NONE =
      new Routine(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          false,
          Double.POSITIVE_INFINITY,
          false);

  public boolean planned() {
    return Double.isFinite(interval);
  }

  /** What today's count stands at where a life begins, so much usage after the last planned job. */
  public double countBefore(double usageSincePlanned) {
    return restarts ? 0 : usageSincePlanned;
  }

  /**
   * Today's count starts again at a failure only if the depot's does, and the repair truly renews.
   */
  Policy policy(Repairs repairs) {
    return restarts && repairs.action() == Policy.Action.RENEW_AT_AGE
        ? Policy.of(Policy.Action.RENEW_AT_AGE, interval)
        : Policy.of(Policy.Action.OVERHAUL_EVERY, spacing);
  }

  /** The longest interval that one prudent step allows. */
  double step(Repairs repairs) {
    return Practice.STEP * top * (policy(repairs).interval() / interval);
  }
}
