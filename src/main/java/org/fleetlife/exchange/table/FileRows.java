package org.fleetlife.exchange.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
  private final @Nullable Sieve sieve;
  private final SheetLines lines;

  /** For each column that is read, the first header over it. */
  private final Map<String, String> headers = new LinkedHashMap<>();

  private final Map<String, String> units = new HashMap<>();
  private List<String> warnings = List.of();
  private Findings latest = new Findings();
  private int count;

  FileRows(
      Source source,
      List<Column> wanted,
      boolean otherColumns,
      ReadOptions options,
      int mostRows,
      @Nullable Sieve sieve) {
    this.source = source;
    this.wanted = wanted;
    this.otherColumns = otherColumns;
    this.options = options;
    this.mostRows = mostRows;
    this.sieve = sieve;
    try (TableFile file = options.open(source)) {
      Sheets sheets = Sheets.of(file, wanted, otherColumns, options);
      lines = sheets.lines();
      for (Layout layout : sheets.layouts()) {
        Selection selection = new SheetReading(sheets, layout, latest).selection();
        for (Column column : selection.columns()) {
          headers.putIfAbsent(column.name(), layout.header().text(selection.cell(column)));
          String unit = selection.sources(column).get(0).unit();
          if (!unit.isEmpty()) {
            units.putIfAbsent(column.name(), CellUnits.target(column, unit));
          }
        }
      }
    }
  }

  @Override
  public List<String> columns() {
    return List.copyOf(headers.keySet());
  }

  @Override
  public void forEach(Consumer<Row> action) {
    forEach(action, row -> {});
  }

  @Override
  public void forEach(Consumer<Row> action, Consumer<Row> leftOut) {
    try (TableFile file = options.open(source)) {
      Sheets sheets = Sheets.of(file, wanted, otherColumns, options);
      Set<String> told = new LinkedHashSet<>(sheets.warnings());
      latest = new Findings(lines, sieve != null);
      count = 0;
      for (Layout layout : sheets.layouts()) {
        SheetReading sheet = new SheetReading(sheets, layout, latest);
        sheet.run(sieve, row -> sheet.read(counted(row), action), leftOut);
        told.addAll(sheet.warnings());
      }
      latest.throwIfAny();
      told.addAll(latest.warnings());
      warnings = List.copyOf(told);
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
  public String header(String column) {
    return headers.getOrDefault(column, "");
  }

  @Override
  public SheetLines lines() {
    return lines;
  }

  @Override
  public boolean hasProblems() {
    return latest.hasProblems();
  }

  private RawRow counted(RawRow row) {
    if (++count > mostRows) {
      throw new Refusal("The table has more than " + Numbers.count(mostRows, "row") + ".");
    }
    return row;
  }
}
