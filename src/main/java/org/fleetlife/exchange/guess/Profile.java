package org.fleetlife.exchange.guess;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.cell.Words;

/** What one column of a file looks like: the words of its header, and its values in a sample. */
final class Profile {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final int VALUES_PARSED = 100;

  /** A few slips or notes do not stop a column from being one of dates. */
  private static final double MOST = 0.8;

  private final String header;
  private final List<String> words;
  private final List<String> cells;
  private final List<String> values;
  private final long filled;

  Profile(String header, List<String> cells) {
    this.header = header;
    this.cells = cells;
    words =
        BETWEEN_WORDS
            .splitAsStream(header)
            .filter(word -> !word.isEmpty())
            .map(Words::key)
            .toList();
    values = cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  String header() {
    return header;
  }

  /** A text for each row of the sample. */
  List<String> cells() {
    return cells;
  }

  /** The different texts, as they come. */
  List<String> values() {
    return values;
  }

  boolean isMostlyFilled() {
    return filled > 0 && 2 * filled >= cells.size();
  }

  /** From near 0 where all cells are the same, to 1 where no two are. */
  double variety() {
    return filled == 0 ? 0 : (double) values.size() / filled;
  }

  /** Whether a word of the header is one of these. */
  boolean says(Pattern word) {
    return words.stream().anyMatch(each -> word.matcher(each).matches());
  }

  boolean isHeaded(Pattern whole) {
    return whole.matcher(Words.key(header)).matches();
  }

  boolean mostly(Predicate<String> test) {
    int parsed = Math.min(values.size(), VALUES_PARSED);
    return parsed > 0 && values.stream().limit(parsed).filter(test).count() >= MOST * parsed;
  }

  boolean holdsDates() {
    return mostly(text -> !DateText.parse(text).readings().isEmpty());
  }

  /** Dates with their days, and not just months. */
  boolean holdsDays() {
    return holdsDates() && !mostly(text -> DateText.parse(text).monthOnly());
  }

  /** The share of this column's values that stand beside at least so many values of another. */
  double shareBeside(Profile other, int least) {
    Map<String, Set<String>> beside = new HashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      if (!cells.get(row).isEmpty() && !other.cells.get(row).isEmpty()) {
        beside.computeIfAbsent(cells.get(row), key -> new HashSet<>()).add(other.cells.get(row));
      }
    }
    return beside.values().stream()
        .mapToInt(seen -> seen.size() >= least ? 1 : 0)
        .average()
        .orElse(0);
  }
}
