package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;

/** The usual English, Ukrainian and Russian words for columns and for the values of choices. */
final class Vocabulary {
  private static final Properties WORDS = load();

  private Vocabulary() {}

  /** The headers that mean a column, the surest first, as keys. */
  static List<String> headers(Column column) {
    return keys(column.name(), column.aliases(), "column.");
  }

  /** The words that mean one value of a choice, as keys. */
  static List<String> values(String value, List<String> aliases) {
    return keys(value, aliases, "value.");
  }

  /** The words of one entry as keys; none if there is no such entry. */
  static List<String> words(String entry) {
    return Stream.ofNullable(WORDS.getProperty(entry))
        .flatMap(line -> Arrays.stream(line.split(",", -1)))
        .map(Words::key)
        .toList();
  }

  private static List<String> keys(String name, List<String> aliases, String section) {
    List<String> words = new ArrayList<>(List.of(name));
    words.addAll(aliases);
    words.addAll(List.of(WORDS.getProperty(section + name, name).split(",", -1)));
    return words.stream().map(Words::key).distinct().toList();
  }

  private static Properties load() {
    try (var in =
        new InputStreamReader(
            requireNonNull(Vocabulary.class.getResourceAsStream("/vocabulary.properties")),
            UTF_8)) {
      Properties words = new Properties();
      words.load(in);
      return words;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
