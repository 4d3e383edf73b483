package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlife.exchange.file.Grid;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** One reading of one sheet, or of a text, from its header to its end. */
final class SheetReading {
  private final boolean workbook;
  private final Layout layout;
  private final Selection selection;
  private final ReadOptions options;
  private final SheetLines lines;
  private final Findings findings;
  private final Clutter clutter;
  private final RowFilter filter;
  private final int width;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<ColumnReader> readers;
  private final List<ColumnCodes> filters;

  /** A second set, whose findings are not told. */
  private final List<ColumnReader> unheard;

  private final List<LooseRow.Heading> headings = new ArrayList<>();

  SheetReading(Sheets sheets, Layout layout, Findings findings) {
    this.layout = layout;
    this.findings = findings;
    workbook = sheets.file().isWorkbook();
    options = sheets.options();
    lines = sheets.lines();
    clutter = new Clutter(layout, sheets.wanted());
    selection = new Selection(sheets, layout, clutter);
    filter = new RowFilter(layout.header(), options, false);
    width = layout.width();
    selection.columns().forEach(column -> positions.put(column.name(), positions.size()));
    readers = readers(findings);
    unheard = readers(Findings.unheard());
    filters = readers.stream().map(ColumnReader::codes).filter(ColumnCodes::mayLeaveOut).toList();
    if (readsItsName()) {
      headings.add(new LooseRow.Heading(ReadOptions.SHEET_NAME, ""));
    }
    for (int cell = 0; cell < layout.header().width(); cell++) {
      headings.add(new LooseRow.Heading(layout.header().text(cell), clutter.unit(cell).orElse("")));
    }
  }

  Selection selection() {
    return selection;
  }

  List<String> warnings() {
    return selection.warnings(filter);
  }

  /** Hands over the rows that are read, sound or not, and those that the mapping leaves out. */
  void run(@Nullable Sieve sieve, Consumer<RawRow> kept, Consumer<Row> leftOut) {
    try (Grid.Cursor cursor = layout.grid().open()) {
      for (RawRow row = next(cursor); row != null; row = next(cursor)) {
        if (!isData(row)) {
          continue;
        }
        // A line with too many cells is refused, as its cell under the filter may be another.
        String reason = isTooWide(row) ? null : reasonToLeaveOut(row);
        if (sieve != null && sieve.takesOut(new LooseRow(row, this), reason != null)) {
          continue;
        }
        if (!isTooWide(row)) {
          filter.check(row, findings);
        }
        if (noted(row, reason)) {
          leftOut.accept(new LooseRow(row, this));
        } else {
          kept.accept(row);
        }
      }
    }
  }

  void read(RawRow row, Consumer<Row> action) {
    if (isTooWide(row)) {
      findings.problem(
          row.line(),
          "",
          "The line has %d cells, but the header has %d. A value that holds the separator needs quotation marks around it."
              .formatted(row.width(), width));
      return;
    }
    if (!workbook && !layout.header().text(row.width()).isEmpty()) {
      findings.warn(
          row.line(), "A line has fewer cells than the header; the rest are read as empty.");
    }
    if (row.isHidden()) {
      findings.warn(
          row.line(),
          "Rows that a filter or the sheet hides are read like all others. To leave them out,"
              + " choose rows by a column, or delete them.");
    }
    Row parsed = ParsedRow.read(row, this, readers);
    if (parsed != null) {
      try {
        action.accept(parsed);
      } catch (Refusal refusal) {
        findings.refused(row.line(), refusal);
      }
    }
  }

  boolean isTooWide(RawRow row) {
    return !workbook && row.width() > width;
  }

  /**
   * Any cell of a line that is too wide may be the one that was split. Of the splits that leave the
   * fewest cells unreadable, this gives the values on which all agree.
   */
  Map<String, String> inPlace(RawRow row) {
    Map<String, String> agreed = new HashMap<>();
    int fewest = Integer.MAX_VALUE;
    for (int cell = 0; cell < width; cell++) {
      RawRow joined = row.joined(cell, row.width() - width);
      Map<String, String> values = new HashMap<>();
      int unreadable = 0;
      for (Column column : selection.columns()) {
        int split = cell;
        boolean isSplit =
            selection.sources(column).stream().anyMatch(source -> source.cell() == split);
        if (CellReader.UNREADABLE.equals(peek(joined, column.name()))) {
          // The pieces of 12,5 make no number, and yet are the likeliest split.
          unreadable += isSplit && column.type() == Column.Type.NUMBER ? 0 : 1;
        } else if (!isSplit) {
          values.put(
              column.name(), requireNonNullElse(new LooseRow(joined, this).plain(column), ""));
        }
      }
      if (unreadable < fewest) {
        fewest = unreadable;
        agreed = values;
      } else if (unreadable == fewest) {
        agreed.entrySet().retainAll(values.entrySet());
      }
    }
    return agreed;
  }

  boolean readsItsName() {
    return layout.cells().containsValue(RawRow.SHEET);
  }

  List<LooseRow.Heading> headings() {
    return headings;
  }

  SheetLines.Spot spot(RawRow row) {
    return lines.spot(row.line());
  }

  @Nullable Integer position(String column) {
    return positions.get(column);
  }

  /** A column's value or one of the marks of {@link CellReader}, with no word on any fault. */
  @Nullable Object peek(RawRow row, String column) {
    Integer position = positions.get(column);
    return position == null ? null : unheard.get(position).read(row);
  }

  @Nullable Row unformatted(RawRow row) {
    return workbook && readers.stream().anyMatch(reader -> reader.dependsOnFormat(row))
        ? ParsedRow.read(row.unformatted(), this, unheard)
        : null;
  }

  private List<ColumnReader> readers(Findings told) {
    List<Integer> numberCells =
        selection.columns().stream()
            .filter(column -> column.type() == Column.Type.NUMBER)
            .flatMap(column -> selection.sources(column).stream())
            .map(ColumnReader.Source::cell)
            .toList();
    return selection.columns().stream()
        .map(
            column ->
                new ColumnReader(
                    new CellReader.Place(column, selection.cell(column), numberCells, layout, told),
                    selection,
                    options,
                    !workbook))
        .toList();
  }

  /** Damage ends the reading, and is reported with what was found before it. */
  private @Nullable RawRow next(Grid.Cursor cursor) {
    try {
      return cursor.next();
    } catch (Refusal damage) {
      throw findings.with(damage);
    }
  }

  /** A row that only continues the merged cells above it is no row of its own. */
  private boolean isData(RawRow row) {
    if (row.line() <= layout.header().line() || row.firstFilled() < 0) {
      return false;
    }
    boolean continued =
        row.hasCopies() && readers.stream().noneMatch(reader -> reader.hasOwnCell(row));
    return !noted(
        row,
        continued
            ? "A row that only continues the merged cells above it is left out."
            : clutter.reason(row));
  }

  private @Nullable String reasonToLeaveOut(RawRow row) {
    for (ColumnCodes coded : filters) {
      String reason = coded.reasonToLeaveOut(row);
      if (reason != null) {
        return reason;
      }
    }
    return filter.reason(row);
  }

  private boolean noted(RawRow row, @Nullable String reason) {
    if (reason != null) {
      findings.warn(row.line(), reason);
    }
    return reason != null;
  }
}
