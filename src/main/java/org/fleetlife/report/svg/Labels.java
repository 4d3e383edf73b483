package org.fleetlife.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.report.Quantities;

/** Measures and fits text. Widths are those of DejaVu Sans, the widest font that may draw it. */
final class Labels {
  static final double SIZE = 12;
  static final double LINE = 15;

  /** No label is drawn longer than this, so no more is measured. */
  private static final int LONGEST = 400;

  private Labels() {}

  static double width(String text) {
    return SIZE * text.codePoints().mapToDouble(Labels::ems).sum();
  }

  static double widest(Stream<String> texts) {
    return texts.mapToDouble(Labels::width).max().orElse(0);
  }

  /** The text on one line, cut with an ellipsis if it is wider than the room. */
  static String shorten(String text, double room) {
    String line = oneLine(text);
    return width(line) <= room ? line : head(line, room - width("…")).stripTrailing() + "…";
  }

  /** The text in at most so many lines, broken between words where it can be. */
  static List<String> wrap(String text, double room, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = oneLine(text);
    while (lines.size() < mostLines - 1 && width(rest) > room) {
      int fits = head(rest, room).length();
      int between = Quantities.lastBreak(rest, fits);
      int space = between > 0 ? between : rest.lastIndexOf(' ', fits);
      int end = space > 0 ? space : fits;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    if (!rest.isEmpty()) {
      lines.add(shorten(rest, room));
    }
    return lines;
  }

  private static String oneLine(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("\\s+", " ").strip();
  }

  private static String head(String text, double room) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      int letter = text.codePointAt(end);
      used += SIZE * ems(letter);
      if (used > room) {
        break;
      }
      end += Character.charCount(letter);
    }
    return text.substring(0, end);
  }

  private static double ems(int letter) {
    if (" .,:;'|/ijlIJ".indexOf(letter) >= 0) {
      return 0.32;
    }
    if ("ftr()[]-!⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(letter) >= 0) {
      return 0.41;
    }
    if ("mwMW%@…—→жшщюфЖШЩЮМФ".indexOf(letter) >= 0 || letter >= 0x2e80) {
      return 1;
    }
    if ("+−×=<>≤≥±#&ω".indexOf(letter) >= 0) {
      return 0.84;
    }
    return Character.isUpperCase(letter) ? 0.74 : 0.64;
  }
}
