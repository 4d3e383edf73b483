package org.fleetlife.exchange.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.SheetValue;
import org.jspecify.annotations.Nullable;

/** Finds in a row the code that the mapping gives for one column, before any cell is checked. */
final class ColumnCodes {
  private final Column column;
  private final List<Integer> cells;
  private final CellReader reader;
  private final Codes names;
  private final boolean mayLeaveOut;

  /** {@code reader}: that of the first of the cells. */
  ColumnCodes(Column column, List<Integer> cells, CellReader reader, ReadOptions options) {
    this.column = column;
    this.cells = cells;
    this.reader = reader;
    Map<String, String> given = options.codes(column.name());
    names = new Codes(column, column.isName() ? given : Map.of());
    mayLeaveOut = given.containsValue(ReadOptions.IGNORE);
  }

  static Object meaning(Codes.Code code) {
    return code.leavesOut() ? CellReader.LEFT_OUT : code.meaning();
  }

  boolean mayLeaveOut() {
    return mayLeaveOut;
  }

  /** What a code makes of a name, or else the name itself. */
  Object rename(String name) {
    return names.find(name).map(ColumnCodes::meaning).orElse(name);
  }

  /** A sentence, if the row has a code here whose rows are left out. */
  @Nullable String reasonToLeaveOut(RawRow row) {
    Codes.Code code = in(row).filter(Codes.Code::leavesOut).orElse(null);
    if (code == null) {
      return null;
    }
    return code.isAllOthers()
        ? "Rows with any other " + column.name() + " are left out, as the mapping says."
        : "Rows with "
            + Words.quote(code.isPattern() ? code.text() : written(row))
            + " are left out, as the mapping says.";
  }

  /** A formula's error fits no pattern, and so cannot take its row's order off the record. */
  Optional<Codes.Code> in(RawRow row) {
    String text = written(row);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    SheetValue value = row.value(cells.get(0));
    boolean error = TextCells.isError(text) || (value != null && value.error());
    return (reader instanceof ChoiceCells choice ? choice.code(text) : names.find(text))
        .filter(code -> !error || !code.isPattern());
  }

  /** The text that codes are matched with. */
  String written(RawRow row) {
    if (!(reader instanceof TextCells texts)) {
      return row.text(cells.get(0));
    }
    return cells.stream()
        .map(cell -> texts.clean(row.name(cell)))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("-"));
  }
}
