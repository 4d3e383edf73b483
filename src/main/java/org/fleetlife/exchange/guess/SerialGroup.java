package org.fleetlife.exchange.guess;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Serials that start with the same letters, and so may be of one type.
 *
 * @param examples a few of them
 */
@API(status = INTERNAL)
public record SerialGroup(String start, List<String> examples) {
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final int MOST = 20;
  private static final int EXAMPLES = 3;

  /**
   * The largest first; none where the letters part nothing, or part every unit from every other.
   */
  public static List<SerialGroup> of(List<String> serials) {
    Map<String, SortedSet<String>> groups = new TreeMap<>();
    for (String serial : serials) {
      Matcher letters = LETTERS.matcher(serial);
      if (letters.lookingAt()) {
        groups
            .computeIfAbsent(letters.group().toUpperCase(Locale.ROOT), key -> new TreeSet<>())
            .add(serial);
      }
    }
    if (groups.size() < 2 || groups.values().stream().allMatch(group -> group.size() == 1)) {
      return List.of();
    }
    return groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .limit(MOST)
        .map(
            group ->
                new SerialGroup(group.getKey(), group.getValue().stream().limit(EXAMPLES).toList()))
        .toList();
  }
}
