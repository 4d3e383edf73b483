package org.fleetlife.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.web.Field;

/**
 * The data rows of a kind's input, as a table. The same mapping reads a pasted or uploaded table
 * and the study's frozen rows, so {@link #withRows} must undo {@link #write} exactly.
 */
public interface Dataset<I> {
  /** The columns that a table may bring. */
  List<Column> columns();

  /** Whether every further column is read too, as numbers under its own header. */
  default boolean takesOtherColumns() {
    return false;
  }

  /** Whether a study that draws on a parent needs rows of its own too. */
  default boolean neededBesideParent() {
    return false;
  }

  /** A sentence for the form on what the columns mean. */
  String hint();

  /** The input's field that holds the rows, named when there are none. */
  String field();

  boolean hasRows(I input);

  I withRows(I input, Rows rows);

  I withoutRows(I input);

  /** Writes the header, then the rows. */
  void write(I input, RowWriter out);

  /** Writes the header and the first so many rows. Gives the number of all the rows. */
  default long writeTop(I input, int rows, RowWriter out) {
    AtomicLong lines = new AtomicLong();
    write(
        input,
        cells -> {
          if (lines.getAndIncrement() <= rows) {
            out.row(cells);
          }
        });
    return lines.get() - 1;
  }

  /** The columns that a person's file may have, where it has other ways to say the same. */
  default List<Column> fileColumns() {
    return columns();
  }

  /** A few words on each of those whose name does not say enough. */
  default Map<String, String> columnHints() {
    return Map.of();
  }

  /** What a person may have to say about such a file, beside how any file is read. */
  default List<Field> settings() {
    return List.of();
  }

  /**
   * A file's rows in {@link #columns}.
   *
   * @param asks whether a person can be asked; else the usual reading is taken, with a warning
   */
  default Rows understood(Rows file, ReadOptions options, boolean asks) {
    return file;
  }

  /** The input's field that names the unit of its times, for a kind that has one of its own. */
  default Optional<String> timeUnitField() {
    return Optional.empty();
  }

  /** Warnings on rows that a program gave, which it may not have meant as they are read. */
  default List<String> doubts(I input) {
    return List.of();
  }
}
