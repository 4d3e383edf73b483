package org.fleetlife.exchange.cell;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Months and weekdays in English, Ukrainian and Russian, whole or cut short. */
final class MonthNames {
  private static final int SHORTEST = 3;
  private static final Map<String, Integer> MONTHS = new HashMap<>();
  private static final Set<String> WEEKDAYS = new HashSet<>(Set.of("tues", "thur", "thurs"));

  static {
    for (String language : List.of("en", "uk", "ru")) {
      Locale locale = Locale.forLanguageTag(language);
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
          String name = Words.key(month.getDisplayName(style, locale));
          for (int length = SHORTEST; length <= name.length(); length++) {
            MONTHS.put(name.substring(0, length), month.getValue());
          }
        }
      }
      for (DayOfWeek day : DayOfWeek.values()) {
        WEEKDAYS.add(Words.key(day.getDisplayName(TextStyle.FULL, locale)));
        WEEKDAYS.add(Words.key(day.getDisplayName(TextStyle.SHORT, locale)));
      }
    }
  }

  private MonthNames() {}

  /** From 1 to 12, or 0 if the word names no month. */
  static int month(String word) {
    return MONTHS.getOrDefault(Words.key(word), 0);
  }

  static boolean isWeekday(String word) {
    return WEEKDAYS.contains(Words.key(word));
  }
}
