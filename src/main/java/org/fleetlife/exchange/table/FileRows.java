package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Grid;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.Source;
import org.fleetlife.exchange.file.TableFile;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** The rows of a person's file. The file is open only while it is being read. */
final class FileRows implements Rows {
  private final Source source;
  private final List<Column> wanted;
  private final boolean otherColumns;
  private final ReadOptions options;
  private final int mostRows;
  private final List<String> columns;
  private final Map<String, String> units = new HashMap<>();
  private List<String> warnings = List.of();
  private Findings latest = new Findings();

  FileRows(
      Source source, List<Column> wanted, boolean otherColumns, ReadOptions options, int mostRows) {
    this.source = source;
    this.wanted = wanted;
    this.otherColumns = otherColumns;
    this.options = options;
    this.mostRows = mostRows;
    try (TableFile file = options.open(source)) {
      Pass pass = new Pass(file);
      columns = pass.selection.columns().stream().map(Column::name).toList();
      for (Column column : pass.selection.columns()) {
        String unit = pass.selection.sources(column).get(0).unit();
        if (!unit.isEmpty()) {
          units.put(column.name(), CellUnits.target(column, unit));
        }
      }
    }
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public void forEach(Consumer<Row> action) {
    forEach(action, row -> {});
  }

  @Override
  public void forEach(Consumer<Row> action, Consumer<Row> leftOut) {
    try (TableFile file = options.open(source)) {
      warnings = new Pass(file).run(action, leftOut);
    }
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public @Nullable String unit(String column) {
    return units.get(column);
  }

  @Override
  public boolean hasProblems() {
    return latest.hasProblems();
  }

  /** One reading, from the header to the end. */
  private final class Pass {
    private final TableFile file;
    private final Layout layout;
    private final Selection selection;
    private final Findings findings = new Findings();
    private final List<ColumnReader> readers = new ArrayList<>();
    private final List<ColumnReader> filters = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Clutter clutter;
    private final RowFilter filter;
    private final int width;

    Pass(TableFile file) {
      this.file = file;
      layout = Layout.find(file, new HeaderNames(wanted, options), options);
      clutter = new Clutter(layout, wanted);
      selection = new Selection(layout, clutter, wanted, otherColumns, options);
      filter = new RowFilter(layout.header(), options, false);
      width = layout.width();
      List<Integer> numberCells =
          selection.columns().stream()
              .filter(column -> column.type() == Column.Type.NUMBER)
              .flatMap(column -> selection.sources(column).stream())
              .map(ColumnReader.Source::cell)
              .toList();
      for (Column column : selection.columns()) {
        var place =
            new CellReader.Place(column, selection.cell(column), numberCells, layout, findings);
        ColumnReader reader =
            new ColumnReader(place, selection.sources(column), options, !file.isWorkbook());
        positions.put(column.name(), readers.size());
        readers.add(reader);
        if (options.codes(column.name()).containsValue(ReadOptions.IGNORE)) {
          filters.add(reader);
        }
      }
    }

    List<String> run(Consumer<Row> action, Consumer<Row> leftOut) {
      latest = findings;
      int count = 0;
      try (Grid.Cursor cursor = layout.grid().open()) {
        for (RawRow row = next(cursor); row != null; row = next(cursor)) {
          if (!isData(row)) {
            continue;
          }
          if (isLeftOut(row)) {
            leftOut.accept(ParsedRow.texts(row, positions, readers));
          } else if (++count > mostRows) {
            throw new Refusal("The table has more than " + Numbers.count(mostRows, "row") + ".");
          } else {
            read(row, action);
          }
        }
      }
      findings.throwIfAny();
      List<String> all = new ArrayList<>(file.warnings());
      if (file.isWorkbook() && file.grids().size() > 1 && options.sheet() == null) {
        all.add(
            "Of the workbook's sheets, only " + Words.quote(layout.grid().name()) + " was read.");
      }
      all.addAll(selection.warnings(filter));
      all.addAll(findings.warnings());
      return all;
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

    /** A line with too many cells is refused, as its cell under the filter may be another. */
    private boolean isLeftOut(RawRow row) {
      if (!file.isWorkbook() && row.width() > width) {
        return false;
      }
      filter.check(row, findings);
      String reason = filter.reason(row);
      for (ColumnReader coded : filters) {
        if (coded.leavesOut(row)) {
          reason =
              "Rows with " + Words.quote(coded.text(row)) + " are left out, as the mapping says.";
        }
      }
      return noted(row, reason);
    }

    private boolean noted(RawRow row, @Nullable String reason) {
      if (reason != null) {
        findings.warn(row.line(), reason);
      }
      return reason != null;
    }

    private void read(RawRow row, Consumer<Row> action) {
      if (!file.isWorkbook() && row.width() > width) {
        findings.problem(
            row.line(),
            "",
            "The line has %d cells, but the header has %d. A value that holds the separator needs quotation marks around it."
                .formatted(row.width(), width));
        return;
      }
      if (!file.isWorkbook() && !layout.header().text(row.width()).isEmpty()) {
        findings.warn(
            row.line(), "A line has fewer cells than the header; the rest are read as empty.");
      }
      Row parsed = ParsedRow.read(row, positions, readers);
      if (parsed != null) {
        try {
          action.accept(parsed);
        } catch (Refusal refusal) {
          findings.refused(row.line(), refusal);
        }
      }
    }
  }
}
