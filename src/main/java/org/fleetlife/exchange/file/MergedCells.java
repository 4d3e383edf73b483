package org.fleetlife.exchange.file;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * Gives every row of a merged cell its value. Across columns the value stays in the first, so that
 * a title over a table is still one cell.
 */
final class MergedCells implements Grid.Cursor {
  /** A merged cell. Lines count from 1, and columns from 0. */
  record Range(int firstLine, int lastLine, int firstColumn, int lastColumn) {
    static Range of(CellRangeAddress area) {
      return new Range(
          area.getFirstRow() + 1,
          area.getLastRow() + 1,
          Math.max(0, area.getFirstColumn()),
          area.getLastColumn());
    }
  }

  private record Open(Range range, RawRow top) {}

  private final Grid.Cursor rows;
  private final PriorityQueue<Range> ahead =
      new PriorityQueue<>(Comparator.comparingInt(Range::firstLine));

  /** By first column: sound ranges do not overlap, so a column has one at a time. */
  private final Map<Integer, Open> open = new HashMap<>();

  private MergedCells(Grid.Cursor rows, List<Range> ranges) {
    this.rows = rows;
    ahead.addAll(ranges);
  }

  static Grid.Cursor over(Grid.Cursor rows, List<Range> ranges) {
    return ranges.isEmpty() ? rows : new MergedCells(rows, ranges);
  }

  @Override
  public @Nullable RawRow next() {
    RawRow row = rows.next();
    if (row == null) {
      return null;
    }
    open.values().removeIf(each -> each.range().lastLine() < row.line());
    while (!ahead.isEmpty() && ahead.element().firstLine() <= row.line()) {
      Range range = ahead.remove();
      if (range.lastLine() >= row.line() && range.firstColumn() <= Limits.COLUMNS) {
        RawRow top = range.firstLine() == row.line() ? row : new SheetRow().at(range.firstLine());
        open.put(range.firstColumn(), new Open(range, top));
      }
    }
    return open.isEmpty() ? row : filled(row);
  }

  /** Some programs keep old values under a merged cell, where nobody sees them. */
  private RawRow filled(RawRow row) {
    SheetRow cells = new SheetRow();
    cells.hide(row.isHidden());
    for (int column = 0; column < row.width(); column++) {
      cells.take(column, row);
    }
    for (Open each : open.values()) {
      Range range = each.range();
      int last = Math.min(range.lastColumn(), row.width() - 1);
      for (int column = range.firstColumn() + 1; column <= last; column++) {
        cells.put(column, "");
      }
      if (row.line() > range.firstLine()) {
        cells.copy(range.firstColumn(), each.top());
      }
    }
    return cells.at(row.line());
  }

  @Override
  public void close() {
    rows.close();
  }
}
