package org.fleetlife.exchange.cell;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time that is written after a date.
 *
 * @param seconds since midnight; 24:00 is a whole day
 * @param offset the zone's seconds ahead of UTC, where it is written in figures or as UTC
 */
public record TimeOfDay(int seconds, @Nullable Integer offset) {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:t|[ ,])(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?(?: ?([ap])\\.?m\\.?)?"
              + "(?: ?(z|utc|gmt))?(?: ?([-+])(\\d\\d?)(?::?(\\d\\d))?)?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{8})t?(\\d\\d)(\\d\\d)(\\d\\d)(z?)");

  /** Null if the cell has no time. */
  public static @Nullable TimeOfDay in(String cell) {
    Matcher clock = CLOCK.matcher(COMPACT.matcher(Words.fold(cell)).replaceFirst("$1t$2:$3:$4$5"));
    if (!clock.find()) {
      return null;
    }
    int hour = number(clock, 1);
    if (clock.group(4) != null) {
      hour = hour % 12 + (clock.group(4).equals("p") ? 12 : 0);
    }
    int offset =
        ("-".equals(clock.group(6)) ? -60 : 60) * (60 * number(clock, 7) + number(clock, 8));
    return new TimeOfDay(
        3600 * hour + 60 * number(clock, 2) + number(clock, 3),
        clock.group(5) == null && clock.group(6) == null ? null : offset);
  }

  /** The seconds to a time so many days later. Zones count only where both have one. */
  public long secondsUntil(long days, TimeOfDay later) {
    long shift = offset == null || later.offset == null ? 0 : later.offset - offset;
    return days * 86_400 + later.seconds - seconds - shift;
  }

  private static int number(Matcher clock, int group) {
    return Integer.parseInt(requireNonNullElse(clock.group(group), "0"));
  }
}
