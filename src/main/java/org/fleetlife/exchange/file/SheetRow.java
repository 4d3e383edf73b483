package org.fleetlife.exchange.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Gathers a workbook's cells into a row. */
final class SheetRow {
  private final List<String> texts = new ArrayList<>();
  private final List<@Nullable SheetValue> values = new ArrayList<>();

  private final Set<Integer> copies = new HashSet<>();
  private final Map<Integer, String> withUnseen = new HashMap<>();
  private boolean hidden;

  /** What stopped the reading of a workbook: a refusal as it is, and anything else as damage. */
  static Refusal refusal(Exception cause) {
    if (cause instanceof Refusal own) {
      return own;
    }
    Refusal refusal =
        new Refusal(
            "The workbook is damaged or incomplete, and cannot be read. Open it in your"
                + " spreadsheet and save it again as xlsx or CSV.");
    refusal.initCause(cause);
    return refusal;
  }

  void put(int column, String text) {
    put(column, text, (SheetValue) null);
  }

  void put(int column, String text, CellFormat format) {
    put(column, text, format.worded(text));
  }

  /** A cell of a web page, which shows only a part of its whole text. */
  void putPartlyHidden(int column, String shown, String whole) {
    put(column, whole);
    put(column, shown);
    if (column < texts.size()) {
      withUnseen.put(column, whole);
    }
  }

  void hide(boolean isHidden) {
    hidden = isHidden;
  }

  void put(int column, SheetValue value) {
    put(column, value.text(), value);
  }

  /** One cell beyond the limit is kept, so that a table that is too wide is seen to be. */
  void put(int column, String text, @Nullable SheetValue value) {
    if (column > Limits.COLUMNS || (column >= texts.size() && text.isEmpty() && value == null)) {
      return;
    }
    while (texts.size() <= column) {
      texts.add("");
      values.add(null);
    }
    texts.set(column, text);
    values.set(column, value);
  }

  /** Takes the cell that another row has in this column. */
  void take(int column, RawRow other) {
    String whole = other.marks().withUnseen().get(column);
    if (whole == null) {
      put(column, other.text(column), other.value(column));
    } else {
      putPartlyHidden(column, other.text(column), whole);
    }
  }

  /** Repeats the cell that a row above has in this column. */
  void copy(int column, RawRow above) {
    take(column, above);
    copies.add(column);
  }

  RawRow at(int line) {
    return new RawRow(line, texts, values, new RawRow.Marks(copies, withUnseen, hidden), "");
  }
}
