package org.fleetlife.fleet.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A reading below an earlier one of the same meter.
 *
 * @param earlierDate null where the earlier reading is the one with which the records began
 * @param symbol what follows a reading; may be empty
 */
public record MeterFall(
    String serial,
    long eventId,
    LocalDate date,
    double reading,
    @Nullable LocalDate earlierDate,
    double earlier,
    String symbol) {
  /** A fall in no known unit. */
  public MeterFall(
      String serial,
      long eventId,
      LocalDate date,
      double reading,
      @Nullable LocalDate earlierDate,
      double earlier) {
    this(serial, eventId, date, reading, earlierDate, earlier, "");
  }

  /** A fall by more than half, which no disagreement of dates explains. */
  public boolean severe() {
    return reading < earlier / 2;
  }

  public String message() {
    return "The reading of %s on %s, %s, is %s the %s %s."
            .formatted(
                serial,
                date,
                Pace.words(reading, symbol),
                severe() ? "less than half" : "below",
                Pace.words(earlier, symbol),
                earlierDate == null ? "with which its records began" : "read on " + earlierDate)
        + (severe()
            ? " Was the meter replaced? If so, log that as an event; if not, correct the wrong"
                + " reading."
            : "");
  }
}
