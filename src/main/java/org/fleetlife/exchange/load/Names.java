package org.fleetlife.exchange.load;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The current records of one kind by name, whatever its case, and those that an import adds. */
public final class Names<T> {
  private static final int NAMED = 5;
  private static final int LOOK_ALIKES_NAMED = 20;

  private final Map<String, T> records = new HashMap<>();

  /** Records whose names hold unusual dashes or unseen marks, by their plain spelling. */
  private final Map<String, T> byPlainSpelling = new HashMap<>();

  /** The names whose look has not been needed yet; it is only once a name is new. */
  private final List<String> unlooked = new ArrayList<>();

  private final Map<String, String> byLook = new HashMap<>();
  private final List<String> firstAdded = new ArrayList<>();
  private final List<String> lookAlikes = new ArrayList<>();
  private final String noun;
  private final int mostAdded;
  private int added;
  private int addedAlike;

  public Names(String noun, int mostAdded) {
    this.noun = noun;
    this.mostAdded = mostAdded;
  }

  /** The record of exactly this name comes first, as two may differ in no more than a dash. */
  public @Nullable T get(String name) {
    T exact = records.get(key(name));
    if (exact != null) {
      return exact;
    }
    String plain = key(Spelling.plain(name));
    return records.getOrDefault(plain, byPlainSpelling.get(plain));
  }

  public void put(String name, T record) {
    if (records.put(key(name), record) == null) {
      unlooked.add(name);
    }
    if (name.chars().anyMatch(letter -> letter >= 0x80) && !Spelling.plain(name).equals(name)) {
      byPlainSpelling.put(key(Spelling.plain(name)), record);
    }
  }

  Collection<T> all() {
    return records.values();
  }

  /** Another name that a reader would take for this one, or null. */
  @Nullable String lookAlike(String name) {
    unlooked.forEach(known -> byLook.putIfAbsent(Spelling.look(known), known));
    unlooked.clear();
    return byLook.get(Spelling.look(name));
  }

  /**
   * Checks a name before its record is made, and gives it as it is to be stored. Very many new ones
   * point to a wrong column.
   */
  public String admit(String column, String given) {
    String name = Spelling.plain(given);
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
    String alike = lookAlike(name);
    if (alike != null && addedAlike++ < LOOK_ALIKES_NAMED) {
      lookAlikes.add(Spelling.warning(alike, name));
    }
    return name;
  }

  /** The new names that look like others, and a sentence on what was added, if anything was. */
  Stream<String> news() {
    List<String> news = new ArrayList<>(lookAlikes);
    if (addedAlike > LOOK_ALIKES_NAMED) {
      news.add("In all, " + Numbers.count(addedAlike) + " new names look like others.");
    }
    if (added > 0) {
      news.add(
          "New " + noun + (added == 1 ? ": " : "s: ") + Texts.firstOf(added, firstAdded) + ".");
    }
    return news.stream();
  }

  /** Letter by letter, as the database's lower() works; a no-break space is a space. */
  public static String key(String name) {
    char[] letters = Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = RawRow.isSpace(letters[i]) ? ' ' : Character.toLowerCase(letters[i]);
    }
    return new String(letters).strip();
  }
}
