package org.fleetlife.exchange.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.SheetValue;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes one column's value from each row. */
final class ColumnReader {
  private static final Set<String> NO_VALUE = Set.of("-", "–", "—", "n/a", "na", "null", "н/д");

  private final CellReader.Place place;
  private final CellReader cells;
  private final boolean guarded;
  private final @Nullable Object fixed;

  /** {@code guarded}: the file is text, in which a leading apostrophe may guard a formula. */
  ColumnReader(CellReader.Place place, ReadOptions options, boolean guarded) {
    this.place = place;
    this.guarded = guarded;
    cells = cells(place, options);
    String text = options.fixedValue(place.column().name());
    fixed = text == null ? null : readFixed(text, options);
  }

  /** The value, null for none, or one of the marks of {@link CellReader}. */
  @Nullable Object read(RawRow row) {
    Column column = place.column();
    String text = row.text(place.cell());
    SheetValue value = row.value(place.cell());
    if (value != null && value.error()) {
      return place.unreadable(
          row.line(), text, "is a formula's error, or a formula with no saved result.");
    }
    if (!text.isEmpty() && !standsForNothing(text)) {
      return cells.read(row.line(), text, value);
    }
    if (fixed == null && column.required()) {
      place.findings().problem(row.line(), column.name(), "A value is required.");
      return CellReader.UNREADABLE;
    }
    if (!text.isEmpty()) {
      place
          .findings()
          .warn(
              row.line(),
              Words.quote(text) + " under " + column.name() + " is read as an empty cell.");
    }
    if (value != null) {
      place
          .findings()
          .warn(
              row.line(),
              "A formula under "
                  + column.name()
                  + " has no saved value, and is read as an empty cell.");
    }
    return fixed;
  }

  String text(RawRow row) {
    return row.text(place.cell());
  }

  /** Whether this cell holds a code whose rows are left out. */
  boolean leavesOut(RawRow row) {
    return cells instanceof ChoiceCells choice
        && CellReader.LEFT_OUT.equals(choice.meaning(row.text(place.cell())));
  }

  /** Whether a text that is not empty is a usual way to say that there is no value. */
  static boolean isNoValue(String text) {
    return text.length() <= 4
        && !Character.isDigit(text.charAt(0))
        && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
  }

  private boolean standsForNothing(String text) {
    return place.column().type() != Column.Type.TEXT
        && isNoValue(text)
        && !(cells instanceof ChoiceCells choice && choice.meaning(text) != null);
  }

  private CellReader cells(CellReader.Place at, ReadOptions options) {
    return switch (at.column().type()) {
      case NUMBER -> new NumberCells(at, options.decimalMark());
      case DATE -> new DateCells(at, options.dateOrder());
      case CHOICE -> new ChoiceCells(at, options.codes(at.column().name()));
      case TEXT -> (line, text, value) -> text(at, line, text);
    };
  }

  private Object text(CellReader.Place at, int line, String text) {
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0) {
        return at.unreadable(line, text, "holds a zero byte: the file is damaged.");
      }
      ascii &= text.charAt(i) < 0x80;
    }
    String whole = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    if (guarded && whole.startsWith("=\"") && whole.matches("=\"\\d+\"")) {
      // The usual trick to keep a spreadsheet from dropping leading zeros.
      return whole.substring(2, whole.length() - 1);
    }
    return guarded ? FormulaGuard.remove(whole) : whole;
  }

  private Object readFixed(String text, ReadOptions options) {
    Findings findings = new Findings();
    CellReader.Place apart =
        new CellReader.Place(
            place.column(), Integer.MAX_VALUE, List.of(), place.layout(), findings);
    Object value = cells(apart, options).read(0, text, null);
    try {
      findings.throwIfAny();
    } catch (Refusal refusal) {
      throw new Refusal(
          ReadOptions.VALUE + place.column().name(), refusal.problems().get(0).message());
    }
    return value;
  }
}
