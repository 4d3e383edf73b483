package org.fleetlife.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.SheetValue;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** Reads a choice from its usual words, or from the file's own codes. */
final class ChoiceCells implements CellReader {
  private static final int REMEMBERED = 1_000;
  private static final Set<String> YES = Set.of("1", "true", "yes", "y");
  private static final Set<String> NO = Set.of("0", "false", "no", "n");
  private static final Pattern WHOLE = Pattern.compile("(\\d+)[.,]0+");
  private static final Pattern SIGNED = Pattern.compile("[-+]?\\d+([.,]\\d+)?");

  private final Place place;
  private final Map<String, Object> meanings = new HashMap<>();
  private final Map<String, Object> known = new HashMap<>();

  ChoiceCells(Place place, Map<String, String> codes) {
    this.place = place;
    Map<String, List<String>> choices = place.column().choices();
    choices.forEach(
        (value, aliases) ->
            Vocabulary.values(value, aliases).forEach(word -> meanings.putIfAbsent(word, value)));
    choices.forEach((value, aliases) -> aliases.forEach(word -> meanings.put(key(word), value)));
    choices.keySet().forEach(value -> meanings.put(key(value), value));
    if (choices.containsKey("failed") && choices.containsKey("suspended")) {
      readFlagsAsCensoring(Words.key(place.layout().header().text(place.cell())));
    }
    codes.forEach(
        (code, meaning) -> {
          boolean ignored = meaning.equals(ReadOptions.IGNORE);
          Require.that(
              ignored || choices.containsKey(meaning),
              ReadOptions.CODE + place.column().name() + "." + code,
              "Must be one of: " + listChoices() + ".");
          meanings.put(key(code), ignored ? LEFT_OUT : meaning);
        });
  }

  @Override
  public Object read(int line, String text, @Nullable SheetValue value) {
    Object meaning = meaning(text);
    return meaning != null
        ? meaning
        : place.unreadable(line, text, "is not one of: " + listChoices() + ".");
  }

  @Nullable Object meaning(String text) {
    Object meaning = known.get(text);
    if (meaning == null) {
      meaning = meanings.get(key(text));
      if (meaning != null && known.size() < REMEMBERED) {
        known.put(text, meaning);
      }
    }
    return meaning;
  }

  /**
   * Under "censored" a 1 is a survivor. Under "censor" programs disagree, so only words will do.
   */
  private void readFlagsAsCensoring(String header) {
    if (Set.of("censored", "iscensored", "suspended").contains(header)) {
      YES.forEach(flag -> meanings.put(flag, "suspended"));
      NO.forEach(flag -> meanings.put(flag, "failed"));
    } else if (header.startsWith("cens")) {
      meanings.keySet().removeAll(YES);
      meanings.keySet().removeAll(NO);
    }
  }

  private String listChoices() {
    return String.join(", ", new TreeSet<>(place.column().choices().keySet()));
  }

  /** 1.0 is the code 1, but -1 and 0.1 are not. */
  static String key(String code) {
    Matcher whole = WHOLE.matcher(code);
    if (whole.matches()) {
      return whole.group(1);
    }
    return SIGNED.matcher(code).matches() ? code : Words.key(code);
  }
}
