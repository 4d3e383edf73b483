package org.fleetlife.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Moments as people read them, in the server's time zone, which is named. */
public final class Dates {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm z", Locale.ENGLISH);

  private Dates() {}

  public static LocalDate today() {
    return LocalDate.now(ZoneId.systemDefault());
  }

  public static LocalDate day(Instant moment) {
    return LocalDate.ofInstant(moment, ZoneId.systemDefault());
  }

  public static String format(Instant moment) {
    return MOMENT.format(moment.atZone(ZoneId.systemDefault()));
  }
}
