package org.fleetlife.exchange.table;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.SheetValue;
import org.jspecify.annotations.Nullable;

/** Reads the filled cells of one column. */
interface CellReader {
  /** Stands for a cell that could not be read; its problem has been noted. */
  Object UNREADABLE = new Object();

  /** Stands for a code whose rows are left out. */
  Object LEFT_OUT = new Object();

  /** A String, a BigDecimal or a LocalDate, by the column's type; or one of the two above. */
  Object read(int line, String text, @Nullable SheetValue value);

  /** The unit of the number that was read last, by its usual sign; empty if none is named. */
  default String unit() {
    return "";
  }

  /**
   * The column being read.
   *
   * @param cell its index in a row; beyond every row if the column has only a fixed value
   * @param numberCells the indexes of all the columns that hold numbers
   */
  record Place(
      Column column, int cell, List<Integer> numberCells, Layout layout, Findings findings) {
    String header() {
      return layout.header().text(cell);
    }

    Place at(int otherCell) {
      return new Place(column, otherCell, numberCells, layout, findings);
    }

    Place withoutProblems() {
      return new Place(column, cell, numberCells, layout, findings.warningsOnly());
    }

    void warn(int line, String sentence) {
      findings.warn(line, sentence);
    }

    Object unreadable(int line, String text, String cause) {
      findings.problem(line, column.name(), Words.quote(text) + " " + cause);
      return UNREADABLE;
    }

    /** Shows the texts of some cells of every data row to a test, until it holds for one. */
    boolean anyText(Collection<Integer> cells, Predicate<String> test) {
      Predicate<RawRow> holds =
          row -> cells.stream().anyMatch(at -> row.value(at) == null && test.test(row.text(at)));
      return layout.grid().anyRow(row -> row.line() > layout.header().line() && holds.test(row));
    }
  }
}
