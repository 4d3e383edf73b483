package org.fleetlife.web;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The order of names for lists that are sorted in memory, much as the database's collation has it.
 */
public final class Alphabet {
  /** The Ukrainian and Russian alphabets together. */
  private static final String CYRILLIC = "абвгґдеєжзиіїйклмнопрстуфхцчшщъыьэюя";

  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  private Alphabet() {}

  /** T-2 comes before T-10, É among the Es, and і after и. */
  public static <T> List<T> sorted(Collection<T> things, Function<T, String> name) {
    return things.stream()
        .map(thing -> Map.entry(key(name.apply(thing)), thing))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** A number sorts by its length first, which goes before its digits. */
  private static String key(String name) {
    String text =
        NUMBER
            .matcher(name.toLowerCase(Locale.ROOT).replace('ё', 'е'))
            .replaceAll(number -> String.format(Locale.ROOT, "%03d$1", number.group(1).length()));
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      int place = CYRILLIC.indexOf(letter);
      key.append(
          place >= 0
              ? (char) ('а' + place)
              : Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD).charAt(0));
    }
    return key.toString();
  }
}
