package org.fleetlife.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Codes codes;
  private final Map<String, Object> known = new HashMap<>();

  ChoiceCells(Place place, Map<String, String> given) {
    this.place = place;
    codes = new Codes(place.column(), given);
    Map<String, List<String>> choices = place.column().choices();
    choices.forEach(
        (value, aliases) ->
            Vocabulary.values(value, aliases).forEach(word -> meanings.putIfAbsent(word, value)));
    choices.forEach((value, aliases) -> aliases.forEach(word -> meanings.put(key(word), value)));
    choices.keySet().forEach(value -> meanings.put(key(value), value));
    if (choices.containsKey("failed") && choices.containsKey("suspended")) {
      readFlagsAsCensoring(Words.key(place.layout().header().text(place.cell())));
    }
    given.forEach(
        (code, meaning) ->
            Require.that(
                meaning.equals(ReadOptions.IGNORE) || choices.containsKey(meaning),
                ReadOptions.CODE + place.column().name() + "." + code,
                "Must be one of: " + listChoices() + "."));
  }

  @Override
  public Object read(int line, String text, @Nullable SheetValue value) {
    Object meaning = meaning(text);
    return meaning != null
        ? meaning
        : place.unreadable(line, text, "is not one of: " + listChoices() + ".");
  }

  private @Nullable Object meaning(String text) {
    Object meaning = known.get(text);
    if (meaning == null) {
      meaning =
          code(text)
              .map(code -> code.leavesOut() ? LEFT_OUT : code.meaning())
              .orElse(meanings.get(key(text)));
      if (meaning != null && known.size() < REMEMBERED) {
        known.put(text, meaning);
      }
    }
    return meaning;
  }

  /**
   * The given code that decides a text. "All others" spares the usual words, and no pattern fits an
   * error.
   */
  Optional<Codes.Code> code(String text) {
    return codes
        .find(text)
        .filter(
            code ->
                !code.isPattern()
                    || (!TextCells.isError(text) && !(code.isAllOthers() && isUsual(text))));
  }

  boolean isUsual(String text) {
    return meanings.containsKey(key(text));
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
