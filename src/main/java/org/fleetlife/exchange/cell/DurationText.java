package org.fleetlife.exchange.cell;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A duration as clocks and programs write it: 3:30, 40:00:00, 1 day, 2:30:00, 1h 30m, PT90M. */
public final class DurationText {
  private static final int LONGEST = 60;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,5}) ?d(?:ays?)?,? |(\\d{1,5})\\.(?=\\d\\d:\\d\\d:))?"
              + "(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?(?: ?(?:h|hrs?|hours|ч))?");
  private static final Pattern PART = Pattern.compile("\\G(\\d{1,9}) ?(\\p{L}+)\\.?,? ?");
  private static final Pattern ISO =
      Pattern.compile(
          "p(?=.*\\d)(?:\\d{1,5}d)?(?:t(?=\\d)(?:\\d{1,9}h)?(?:\\d{1,9}m)?(?:\\d{1,9}s)?)?");

  private DurationText() {}

  /** The hours, or null if the text is no duration. One number with one unit is a plain number. */
  public static @Nullable BigDecimal hours(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    String text = Words.fold(cell);
    Matcher clock = CLOCK.matcher(text);
    BigDecimal seconds;
    if (clock.matches()) {
      seconds =
          seconds(requireNonNullElse(clock.group(1), requireNonNullElse(clock.group(2), "0")), "d")
              .add(seconds(clock.group(3), Measures.HOURS))
              .add(seconds(clock.group(4), Measures.MINUTES))
              .add(new BigDecimal(requireNonNullElse(clock.group(5), "0")));
    } else if (ISO.matcher(text).matches()) {
      seconds = BigDecimal.valueOf(Duration.parse(text).toSeconds());
    } else {
      seconds = sumOfParts(text);
    }
    return seconds == null ? null : Measures.convert(seconds, "s", Measures.HOURS);
  }

  /** Beside hours or seconds, m is minutes. */
  private static @Nullable BigDecimal sumOfParts(String text) {
    BigDecimal sum = BigDecimal.ZERO;
    Set<String> units = new HashSet<>();
    int end = 0;
    for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
      String unit = part.group(2).matches("[mм]") ? Measures.MINUTES : Measures.unit(part.group(2));
      if (unit == null || !Measures.isDuration(unit) || !units.add(unit)) {
        return null;
      }
      sum = sum.add(seconds(part.group(1), unit));
    }
    return end == text.length() && units.size() > 1 ? sum : null;
  }

  private static BigDecimal seconds(String amount, String unit) {
    return Measures.convert(new BigDecimal(amount), unit, "s");
  }
}
