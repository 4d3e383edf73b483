package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.fleet.spelling.Spelling;

/**
 * What a person has said that one column's codes mean. A {@code *} in a code stands for any text.
 */
final class Codes {
  private static final Pattern WILDCARD = Pattern.compile("(?<!\\\\)\\*");
  private static final Pattern MARK = Pattern.compile("[*+]");
  private static final int REMEMBERED = 10_000;

  /**
   * A code as it was given.
   *
   * @param pieces the text around its wildcards, in lower case
   */
  record Code(String text, String meaning, List<String> pieces) {
    boolean isPattern() {
      return pieces.size() > 1;
    }

    boolean isAllOthers() {
      return isPattern() && letters() == 0;
    }

    boolean leavesOut() {
      return meaning.equals(ReadOptions.IGNORE);
    }

    private int letters() {
      return pieces.stream().mapToInt(String::length).sum();
    }

    private boolean matches(String folded) {
      int at = pieces.get(0).length();
      if (!folded.startsWith(pieces.get(0))) {
        return false;
      }
      for (String piece : pieces.subList(1, pieces.size() - 1)) {
        at = folded.indexOf(piece, at);
        if (at < 0) {
          return false;
        }
        at += piece.length();
      }
      String last = pieces.get(pieces.size() - 1);
      return folded.endsWith(last) && folded.length() - last.length() >= at;
    }
  }

  private final UnaryOperator<String> key;
  private final Map<String, Code> exact = new HashMap<>();
  private final Map<String, Code> unmarked = new HashMap<>();
  private final List<Code> patterns = new ArrayList<>();
  private final Map<String, Optional<Code>> known = new HashMap<>();

  /** A name keeps its punctuation, since the serials 1-23 and 12-3 are two. */
  Codes(Column column, Map<String, String> given) {
    key = column.type() == Column.Type.CHOICE ? ChoiceCells::key : Codes::fold;
    given.forEach(
        (text, meaning) -> {
          List<String> pieces =
              Stream.of(WILDCARD.split(fold(text), -1))
                  .map(piece -> piece.replace("\\*", "*"))
                  .toList();
          Code code = new Code(text, meaning, pieces);
          if (code.isPattern()) {
            patterns.add(code);
          } else {
            String own = text.replace("\\*", "*");
            exact.put(marked(key.apply(own), own), code);
            unmarked.put(key.apply(own), code);
          }
        });
    patterns.sort(Comparator.comparingInt(Code::letters).reversed());
  }

  /** The code that means exactly this text, also if the text has a star. */
  static String literal(String text) {
    return text.replace("*", "\\*");
  }

  /** A key has no punctuation, but PM* and A+ may be other codes than PM and A. */
  static String marked(String key, String text) {
    return MARK.matcher(key).find()
        ? key
        : key + MARK.matcher(text).results().map(MatchResult::group).collect(Collectors.joining());
  }

  /** The exact code, or else the longest pattern that fits. */
  Optional<Code> find(String text) {
    if (exact.isEmpty() && patterns.isEmpty()) {
      return Optional.empty();
    }
    return known.size() < REMEMBERED || known.containsKey(text)
        ? known.computeIfAbsent(text, this::search)
        : search(text);
  }

  private Optional<Code> search(String text) {
    String folded = fold(text);
    String bare = key.apply(text);
    return Optional.ofNullable(exact.get(marked(bare, text)))
        .or(() -> Optional.ofNullable(exact.getOrDefault(bare, unmarked.get(bare))))
        .or(() -> patterns.stream().filter(code -> code.matches(folded)).findFirst());
  }

  private static String fold(String text) {
    return Words.fold(Spelling.plain(text));
  }
}
