package org.fleetlife.exchange.cell;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.report.Dates;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it. A time and a zone are dropped: the day is the one written.
 *
 * @param readings the day under each order that makes sense of it; none if it is no date
 * @param monthOnly no day was written, so the first of the month stands in
 */
public record DateText(Map<DateOrder, LocalDate> readings, boolean monthOnly) {
  private static final int LONGEST = 70;
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2199;
  private static final DateText NONE = new DateText(Map.of(), false);
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|[ ,]+(?:at )?)(?:[01]?\\d|2[0-4]):[0-5]\\d(?::[0-6]\\d(?:[.,]\\d+)?)?(?:"
              + " ?[ap]\\.?m\\.?)?(?: ?(?:z|utc|gmt|[a-z]{2,3}t))?(?: ?[-+]\\d\\d?(?::?\\d\\d)?)?"
              + "|(?<=^\\d{8})t?\\d{6}z?$");
  private static final Pattern SPELLING = Pattern.compile("[\\p{L}\\d ./,'’ʼ-]+");
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}[\\p{L}'’ʼ]*");
  private static final Set<String> FILLERS =
      Set.of("st", "nd", "rd", "th", "of", "г", "года", "год", "р", "року", "рік");

  public static DateText parse(String cell) {
    if (cell.length() > LONGEST) {
      return NONE;
    }
    String text = TIME.matcher(Words.fold(cell).replace('–', '-')).replaceFirst("");
    if (!SPELLING.matcher(text).matches()) {
      return NONE;
    }
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (String token : TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
      if (Character.isDigit(token.charAt(0)) && token.length() <= 8) {
        numbers.add(token);
      } else if (month == 0 && MonthNames.month(token) > 0) {
        month = MonthNames.month(token);
      } else if (!FILLERS.contains(token) && !MonthNames.isWeekday(token)) {
        return NONE;
      }
    }
    return month > 0 ? named(String.valueOf(month), numbers, text) : numeric(numbers, text);
  }

  /** The day of a date in three cells, whose month may be a name; null if there is no such day. */
  @API(status = INTERNAL)
  public static @Nullable LocalDate of(String year, String month, String day) {
    int named = MonthNames.month(month);
    String number = named > 0 ? String.valueOf(named) : month;
    return Stream.of(year, number, day).allMatch(part -> part.matches("\\d{1,4}"))
        ? day(year, number, day)
        : null;
  }

  /** The quick way for 2024-12-31; null for all else. */
  public static @Nullable LocalDate iso(String text) {
    if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return null;
    }
    int digits = 0;
    for (int i = 0; i < 10; i++) {
      int digit = text.charAt(i) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (i != 4 && i != 7) {
        return null;
      }
    }
    return day(digits / 10_000, digits / 100 % 100, digits % 100);
  }

  private static DateText named(String month, List<String> numbers, String text) {
    if (numbers.size() == 1) {
      // A spreadsheet writes August 1975 as Aug-75; "Aug 12" is a day with no year.
      boolean year = numbers.get(0).length() == 4 || text.matches("\\p{L}+\\.?-\\d\\d");
      return year ? certain(day(numbers.get(0), month, "1"), true) : NONE;
    }
    if (numbers.size() != 2) {
      return NONE;
    }
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    return certain(day(numbers.get(year), month, numbers.get(1 - year)), false);
  }

  private static DateText numeric(List<String> numbers, String text) {
    if (numbers.size() == 1 && numbers.get(0).length() == 8) {
      String all = numbers.get(0);
      return certain(day(all.substring(0, 4), all.substring(4, 6), all.substring(6)), false);
    }
    if (numbers.size() == 2) {
      int year = numbers.get(0).length() == 4 ? 0 : 1;
      // 2024.1 may be a number that was once October.
      boolean sure = numbers.get(year).length() == 4 && !text.matches("\\d{4}[.,]\\d");
      return sure ? certain(day(numbers.get(year), numbers.get(1 - year), "1"), true) : NONE;
    }
    if (numbers.size() != 3) {
      return NONE;
    }
    String first = numbers.get(0);
    String second = numbers.get(1);
    String third = numbers.get(2);
    LocalDate yearFirst = day(first, second, third);
    if (first.length() == 4) {
      return certain(yearFirst, false);
    }
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    readings.compute(DateOrder.DMY, (order, none) -> day(third, second, first));
    readings.compute(DateOrder.MDY, (order, none) -> day(third, first, second));
    // 30/09/24 is no record from 1930 or 2030.
    if (yearFirst != null && (yearFirst.getYear() > 1931 || readings.isEmpty())) {
      readings.put(DateOrder.YMD, yearFirst);
    }
    return new DateText(readings, false);
  }

  private static DateText certain(@Nullable LocalDate day, boolean monthOnly) {
    return day == null
        ? NONE
        : new DateText(
            Map.of(DateOrder.DMY, day, DateOrder.MDY, day, DateOrder.YMD, day), monthOnly);
  }

  /** A year of two digits is the latest such year up to the next one. */
  private static @Nullable LocalDate day(String year, String month, String day) {
    if ((year.length() != 2 && year.length() != 4) || month.length() > 2 || day.length() > 2) {
      return null;
    }
    int number = Integer.parseInt(year);
    if (year.length() == 2) {
      int latest = Dates.today().getYear() + 1;
      number = latest - Math.floorMod(latest - number, 100);
    }
    return day(number, Integer.parseInt(month), Integer.parseInt(day));
  }

  private static @Nullable LocalDate day(int year, int month, int day) {
    boolean exists =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day)
            // Spreadsheets and databases write these two days for a date that is missing.
            && !(year == 1899 && month == 12 && day >= 30);
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
