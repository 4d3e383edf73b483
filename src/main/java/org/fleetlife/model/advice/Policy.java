package org.fleetlife.model.advice;

import java.util.Locale;

/**
 * What is done with a unit.
 *
 * @param interval infinite for running to failure
 */
public record Policy(Action action, double interval) {
  public static final Policy RUN_TO_FAILURE =
      new Policy(Action.RUN_TO_FAILURE, Double.POSITIVE_INFINITY);

  /** How the interval is counted. */
  public enum Action {
    /** Every failure that renews starts the count again. */
    RENEW_AT_AGE,
    /** Failures do not start the count again. */
    OVERHAUL_EVERY,
    RUN_TO_FAILURE;

    public static Action withCode(String code) {
      return valueOf(code.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public String code() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static Policy of(Action action, double interval) {
    return Double.isFinite(interval) ? new Policy(action, interval) : RUN_TO_FAILURE;
  }

  public boolean planned() {
    return action != Action.RUN_TO_FAILURE;
  }
}
