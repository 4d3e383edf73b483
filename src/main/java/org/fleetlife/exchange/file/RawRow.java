package org.fleetlife.exchange.file;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line of a file, split into cells but not yet understood. */
public final class RawRow {
  private final int line;
  private final List<String> texts;
  private final List<@Nullable SheetValue> values;

  private final Set<Integer> copies;

  RawRow(int line, List<String> texts, List<@Nullable SheetValue> values) {
    this(line, texts, values, Set.of());
  }

  RawRow(int line, List<String> texts, List<@Nullable SheetValue> values, Set<Integer> copies) {
    this.copies = copies;
    this.line = line;
    this.texts = texts;
    this.values = values;
  }

  public int line() {
    return line;
  }

  public int width() {
    return texts.size();
  }

  /** The cell as a person sees it, without the space around it; empty beyond the row's end. */
  public String text(int index) {
    if (index >= texts.size()) {
      return "";
    }
    String text = texts.get(index);
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** What a workbook knows of a cell that is not text. */
  public @Nullable SheetValue value(int index) {
    return index < values.size() ? values.get(index) : null;
  }

  /** Whether the cell has its value from a merged cell that began in a row above. */
  public boolean isCopy(int index) {
    return !copies.isEmpty() && copies.contains(index);
  }

  public boolean hasCopies() {
    return !copies.isEmpty();
  }

  /** The index of the first cell that holds anything, or -1. */
  public int firstFilled() {
    for (int i = 0; i < width(); i++) {
      if (!text(i).isEmpty()) {
        return i;
      }
    }
    return -1;
  }

  /** The texts of the cells that hold anything. */
  public List<String> filled() {
    return IntStream.range(0, width()).mapToObj(this::text).filter(t -> !t.isEmpty()).toList();
  }

  /**
   * White space of any kind, a zero-width space, a byte-order mark left by joining files, and DOS's
   * end of file.
   */
  public static boolean isSpace(char c) {
    return (c <= ' ' || c >= 0x7f)
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == 0x200b
            || c == 0xfeff
            || c == 0x1a);
  }
}
