package org.fleetlife.exchange.load.event;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.TimeOfDay;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** An event's downtime: the hours given, or else those from its date to its return. */
final class Downtime {
  static final String HOURS = "downtime_hours";

  private Downtime() {}

  /** Refuses a return before the date, and tells how the hours were worked out. */
  static @Nullable BigDecimal hours(Row row, Consumer<String> warn) {
    LocalDate returned = row.date("returned");
    LocalDate date = row.date("date");
    if (returned == null || date == null || row.decimal(HOURS) != null) {
      return row.decimal(HOURS);
    }
    long days = ChronoUnit.DAYS.between(date, returned);
    TimeOfDay out = row.time("date");
    TimeOfDay back = row.time("returned");
    boolean timed = out != null && back != null;
    long seconds = out != null && back != null ? out.secondsUntil(days, back) : days * 86_400;
    Require.that(seconds >= 0, "returned", "Lies before the time at which the unit went down.");
    if (!timed && days == 0) {
      warn.accept("A return on the same day gives no downtime unless both have a time of day.");
      return null;
    }
    warn.accept(
        timed
            ? "The downtime is the hours from the date to the return."
            : "Where a time of day is missing, the downtime is counted in whole days of 24 hours.");
    return Measures.convert(BigDecimal.valueOf(seconds), "s", Measures.HOURS);
  }
}
