package org.fleetlife.runin;

import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/**
 * A run-in with how far it has come.
 *
 * @param target null unless the run is open and an approved study gives it a duration
 */
public record RunProgress(RunIn run, long failures, ApprovedDurations.@Nullable Target target) {
  /** 0 once the target is reached; null without one. */
  public @Nullable Double hoursLeft() {
    return target == null ? null : Math.max(0, target.hours() - run.hours);
  }

  Cell status() {
    if (!run.running()) {
      return run.voidReason == null
          ? Cell.badge("Closed", Tone.NEUTRAL)
          : Cell.badge("Voided", Tone.BAD);
    }
    Double left = hoursLeft();
    if (left == null) {
      return Cell.badge("Open", Tone.INFO);
    }
    return left > 0
        ? Cell.badge("Open, " + roundedUp(left) + " h left", Tone.INFO)
        : Cell.badge("Open, ready to close", Tone.GOOD);
  }

  /** To a tenth of an hour, upward, so that a unit run for the hours shown is done. */
  static String roundedUp(double hours) {
    return Numbers.format(Math.ceil(10 * hours) / 10, 15);
  }
}
