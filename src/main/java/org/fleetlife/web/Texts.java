package org.fleetlife.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Tidies the text that people give, and fits it into messages. */
public final class Texts {
  public static final int LONGEST_NAME = 200;
  public static final int LONGEST_NOTE = 10_000;

  private Texts() {}

  /** The text without outer spaces, or null where nothing is left. */
  public static @Nullable String trimmed(@Nullable String text) {
    return text == null || text.isBlank() ? null : text.strip();
  }

  public static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** The text as PostgreSQL can keep it: with no NUL and no half of a surrogate pair. */
  public static String storable(String text) {
    return new String(text.replace('\0', '?').getBytes(UTF_8), UTF_8);
  }

  /** "3, 8, 9 and 40 more": the first few of so many things. */
  public static String firstOf(long total, List<String> first) {
    long rest = total - first.size();
    return String.join(", ", first) + (rest > 0 ? " and " + Numbers.count(rest) + " more" : "");
  }

  public static String quoted(String text) {
    return "“" + shorten(text, 80) + "”";
  }
}
