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

  private static final double DAYS_A_YEAR = 365.25;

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

  /** A time on this scale, in days. */
  public double days(double time) {
    return time
        * switch (this) {
          case YEARS -> DAYS_A_YEAR;
          case MONTHS -> DAYS_A_YEAR / 12;
          case DAYS -> 1;
          case HOURS -> 1.0 / 24;
        };
  }

  /** A time on this scale, in years. */
  public double years(double time) {
    return this == YEARS ? time : days(time) / DAYS_A_YEAR;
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
