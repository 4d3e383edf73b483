package org.fleetlife.storage;

import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/** What time in storage is counted in. The records always give years. */
public enum TimeScale implements Coded {
  YEARS,
  MONTHS,
  DAYS,
  HOURS;

  public static TimeScale orYears(@Nullable TimeScale chosen) {
    return chosen == null ? YEARS : chosen;
  }

  /** Refuses another scale for data that come from the records. */
  public static void requireYears(@Nullable TimeScale chosen) {
    Require.that(
        orYears(chosen) == YEARS, "timeUnit", "The records count time in years. Choose years.");
  }

  /** The form field that chooses one. */
  public static Field field(String name) {
    return Field.select(name, "Times are in", Coded.options(values()))
        .initial(YEARS.code())
        .optional();
  }

  /** What follows "per". */
  public String singular() {
    return code().substring(0, code().length() - 1);
  }

  /** A time in words, to three digits: 7.53 years. */
  public String format(double time) {
    String number = Numbers.format(time, 3);
    return number + " " + (number.equals("1") ? singular() : code());
  }

  public String axisLabel() {
    return "Time in storage (" + code() + ")";
  }
}
