package org.fleetlife.exchange.file;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A line of a file, split into cells but not yet understood. */
public final class RawRow {
  /** In place of a cell's index, stands for the name of the row's sheet. */
  @API(status = INTERNAL)
  public static final int SHEET = Integer.MAX_VALUE - 1;

  /**
   * What only a workbook or a web page knows of a row.
   *
   * @param copies the cells that have their value from a merged cell above
   * @param withUnseen the whole text of each cell of which a web page hides a part
   */
  record Marks(Set<Integer> copies, Map<Integer, String> withUnseen, boolean hidden) {
    static final Marks NONE = new Marks(Set.of(), Map.of(), false);
  }

  private final int line;
  private final List<String> texts;
  private final List<@Nullable SheetValue> values;

  private final Marks marks;
  private final String sheet;

  RawRow(int line, List<String> texts, List<@Nullable SheetValue> values) {
    this(line, texts, values, Marks.NONE, "");
  }

  RawRow(
      int line, List<String> texts, List<@Nullable SheetValue> values, Marks marks, String sheet) {
    this.line = line;
    this.texts = texts;
    this.values = values;
    this.marks = marks;
    this.sheet = sheet;
  }

  /** The same row under another number, knowing the name of its sheet. */
  @API(status = INTERNAL)
  public RawRow on(String sheetName, int number) {
    return new RawRow(number, texts, values, marks, sheetName);
  }

  /** A line of text as if the separators after one of its cells had been inside that cell. */
  @API(status = INTERNAL)
  public RawRow joined(int cell, int separators) {
    List<String> fewer = new ArrayList<>(texts);
    List<String> pieces = fewer.subList(cell, cell + separators + 1);
    String whole = String.join(", ", pieces);
    pieces.clear();
    pieces.add(whole);
    return new RawRow(line, fewer, List.of(), marks, sheet);
  }

  /** The row with what a web page hides in its cells, and without the words of their formats. */
  @API(status = INTERNAL)
  public RawRow unformatted() {
    List<String> whole = new ArrayList<>(texts);
    marks.withUnseen().forEach(whole::set);
    List<@Nullable SheetValue> bare = new ArrayList<>(values);
    bare.replaceAll(
        value ->
            value == null
                ? null
                : new SheetValue(
                    value.text(),
                    value.number(),
                    value.date(),
                    value.error(),
                    value.time(),
                    value.label()));
    return new RawRow(line, whole, bare, marks, sheet);
  }

  /** The cell as a name, with the letters and zeros that its format adds. */
  @API(status = INTERNAL)
  public String name(int index) {
    SheetValue value = value(index);
    return value == null || value.shown().equals(value.text()) ? text(index) : value.shown();
  }

  /** The cell as text that means the same in a CSV file: with its time of day, or its unit. */
  @API(status = INTERNAL)
  public String spelled(int index) {
    SheetValue value = value(index);
    if (value == null || !name(index).equals(text(index))) {
      return name(index);
    }
    return value.number() == null && value.time() != null
        ? value.text() + " " + value.time()
        : (value.text() + " " + value.label()).strip();
  }

  /** Whether a web page hides a part of the cell. */
  @API(status = INTERNAL)
  public boolean hidesText(int index) {
    return marks.withUnseen().containsKey(index);
  }

  /** Whether the sheet does not show the row, as under a filter. */
  @API(status = INTERNAL)
  public boolean isHidden() {
    return marks.hidden();
  }

  Marks marks() {
    return marks;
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
      return index == SHEET ? sheet : "";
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
    return hasCopies() && marks.copies().contains(index);
  }

  public boolean hasCopies() {
    return !marks.copies().isEmpty();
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
