package org.fleetlife.exchange.file;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format that makes a name of a whole number or of a text: "T-"000, 00-000, "No "@. */
final class NameFormat {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|(?<padding>[_*].|\\[[^\\]<>=]*])|(?<place>[0#?@]|(?i:general))|(.)");
  private static final Pattern NO_NAME = Pattern.compile("[.,%/\\[eE]");
  private static final String DIGIT = "0";
  private static final String TEXT = "@";

  /** The places for digits or text, and the words around them: one more of those than of places. */
  private record Section(List<String> places, List<String> words, boolean names) {}

  private final List<Section> sections = new ArrayList<>();

  NameFormat(String code) {
    List<String> places = new ArrayList<>();
    List<String> words = new ArrayList<>(List.of(""));
    boolean names = true;
    for (Matcher token = TOKEN.matcher(code + ";"); token.find(); ) {
      String sign = requireNonNullElse(token.group(5), "");
      if (sign.equals(";")) {
        sections.add(
            new Section(List.copyOf(places), List.copyOf(words), names && !places.isEmpty()));
        places.clear();
        words.clear();
        words.add("");
        names = true;
      } else if (token.group("place") != null) {
        places.add(token.group());
        words.add("");
      } else if (token.group("padding") == null) {
        names &= !NO_NAME.matcher(sign).matches();
        String word = requireNonNullElse(token.group(1), requireNonNullElse(token.group(2), sign));
        words.set(places.size(), words.get(places.size()) + word);
      }
    }
  }

  /** The digits fill the places from the right, and the first place takes all that are left. */
  String ofNumber(String digits) {
    Section section = sections.get(0);
    if (!section.names()) {
      return digits;
    }
    int last = section.places().size();
    StringBuilder shown = new StringBuilder(section.words().get(last));
    int left = digits.length();
    for (int place = last - 1; place >= 0; place--) {
      int from = place == 0 ? 0 : Math.max(0, left - 1);
      boolean padded = left == 0 && section.places().get(place).equals(DIGIT);
      shown.insert(0, padded ? DIGIT : digits.substring(from, left));
      shown.insert(0, section.words().get(place));
      left = from;
    }
    return shown.toString().strip();
  }

  String ofText(String text) {
    Section section = sections.get(sections.size() - 1);
    return section.names() && section.places().equals(List.of(TEXT))
        ? String.join(text, section.words()).strip()
        : text;
  }
}
