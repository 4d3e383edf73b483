package org.fleetlife.fleet.history;

import java.time.LocalDate;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A reading below an earlier one of the same meter.
 *
 * @param earlierDate null where the earlier reading is the one with which the records began
 */
public record MeterFall(
    String serial,
    long eventId,
    LocalDate date,
    double reading,
    @Nullable LocalDate earlierDate,
    double earlier) {

  /** A fall by more than half, which no disagreement of dates explains. */
  public boolean severe() {
    return reading < earlier / 2;
  }

  public String message() {
    return "The reading of %s on %s, %s, is %s the %s %s."
            .formatted(
                serial,
                date,
                Numbers.exact(reading),
                severe() ? "less than half" : "below",
                Numbers.exact(earlier),
                earlierDate == null ? "with which its records began" : "read on " + earlierDate)
        + (severe()
            ? " Was the meter replaced? If so, log that as an event; if not, correct the wrong"
                + " reading."
            : "");
  }
}
