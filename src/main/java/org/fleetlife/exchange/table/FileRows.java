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
      pass.layout
          .cells()
          .forEach(
              (column, cell) ->
                  HeaderNames.unit(pass.layout.header().text(cell))
                      .ifPresent(unit -> units.put(column, unit)));
    }
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public void forEach(Consumer<Row> action) {
    try (TableFile file = options.open(source)) {
      warnings = new Pass(file).run(action);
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
    private final int width;

    Pass(TableFile file) {
      this.file = file;
      layout = Layout.find(file, new HeaderNames(wanted, options), options);
      selection = new Selection(layout, wanted, otherColumns, options);
      clutter = new Clutter(layout, wanted);
      width = layout.width();
      List<Integer> numberCells =
          selection.columns().stream()
              .filter(column -> column.type() == Column.Type.NUMBER)
              .map(selection::cell)
              .toList();
      for (Column column : selection.columns()) {
        var place =
            new CellReader.Place(column, selection.cell(column), numberCells, layout, findings);
        ColumnReader reader = new ColumnReader(place, options, !file.isWorkbook());
        positions.put(column.name(), readers.size());
        readers.add(reader);
        if (options.codes(column.name()).containsValue(ReadOptions.IGNORE)) {
          filters.add(reader);
        }
      }
    }

    List<String> run(Consumer<Row> action) {
      latest = findings;
      int count = 0;
      try (Grid.Cursor cursor = layout.grid().open()) {
        for (RawRow row = next(cursor); row != null; row = next(cursor)) {
          if (row.line() > layout.header().line() && row.firstFilled() >= 0 && isData(row)) {
            if (++count > mostRows) {
              throw new Refusal("The table has more than " + Numbers.count(mostRows, "row") + ".");
            }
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
      all.addAll(selection.warnings());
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

    private boolean isData(RawRow row) {
      String reason = clutter.reason(row);
      for (ColumnReader filter : filters) {
        if (filter.leavesOut(row)) {
          reason =
              "Rows with " + Words.quote(filter.text(row)) + " are left out, as the mapping says.";
        }
      }
      if (reason != null) {
        findings.warn(row.line(), reason);
      }
      return reason == null;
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
      @Nullable Object[] values = new Object[readers.size()];
      boolean sound = true;
      for (int i = 0; i < values.length; i++) {
        values[i] = readers.get(i).read(row);
        sound &= !CellReader.UNREADABLE.equals(values[i]) && !CellReader.LEFT_OUT.equals(values[i]);
      }
      if (sound) {
        try {
          action.accept(new ParsedRow(row.line(), positions, values));
        } catch (Refusal refusal) {
          findings.refused(row.line(), refusal);
        }
      }
    }
  }
}
