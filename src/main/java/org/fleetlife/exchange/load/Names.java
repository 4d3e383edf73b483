package org.fleetlife.exchange.load;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The current records of one kind by name, whatever its case, and those that an import adds. */
final class Names<T> {
  private static final int NAMED = 5;

  private final Map<String, T> records = new HashMap<>();
  private final List<String> firstAdded = new ArrayList<>();
  private final String noun;
  private final int mostAdded;
  private int added;

  Names(String noun, int mostAdded) {
    this.noun = noun;
    this.mostAdded = mostAdded;
  }

  @Nullable T get(String name) {
    return records.get(key(name));
  }

  void put(String name, T record) {
    records.put(key(name), record);
  }

  /** Checks a name before its record is made. Very many new ones point to a wrong column. */
  void admit(String column, String name) {
    new Checks().name(column, name).done();
    if (added == mostAdded) {
      throw new Refusal(
          column,
          "One import may create "
              + Numbers.count(mostAdded, noun)
              + " at most. Is this the right column? If so, split the file.");
    }
    if (added++ < NAMED) {
      firstAdded.add(Texts.quoted(name));
    }
  }

  /** A sentence on what was added, if anything was. */
  Stream<String> news() {
    return added == 0
        ? Stream.empty()
        : Stream.of(
            "New " + noun + (added == 1 ? ": " : "s: ") + Texts.firstOf(added, firstAdded) + ".");
  }

  /** Letter by letter, as the database's lower() works; a no-break space is a space. */
  static String key(String name) {
    char[] letters = Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = RawRow.isSpace(letters[i]) ? ' ' : Character.toLowerCase(letters[i]);
    }
    return new String(letters).strip();
  }
}
