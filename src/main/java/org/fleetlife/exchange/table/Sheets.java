package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.TableFile;
import org.fleetlife.web.Texts;

/**
 * The parts of an open file that are read as one table: a text, one sheet, or all that fit.
 *
 * @param otherColumns whether every further column is read as numbers under its own header
 */
record Sheets(
    TableFile file,
    List<Column> wanted,
    boolean otherColumns,
    ReadOptions options,
    List<Layout> layouts) {
  private static final int SHEETS_NAMED = 15;

  static Sheets of(TableFile file, List<Column> wanted, boolean otherColumns, ReadOptions options) {
    HeaderNames names = new HeaderNames(wanted, options);
    return new Sheets(
        file,
        wanted,
        otherColumns,
        options,
        file.isWorkbook() && options.readsAllSheets()
            ? Layout.findAll(file, names, options)
            : List.of(Layout.find(file, names, options)));
  }

  Layout first() {
    return layouts.get(0);
  }

  SheetLines lines() {
    return file.isWorkbook() && options.readsAllSheets()
        ? new SheetLines(names())
        : SheetLines.PLAIN;
  }

  /** Whether any of them has a column under this header. */
  boolean have(String header) {
    return layouts.stream().anyMatch(layout -> HeaderNames.find(layout.header(), header) >= 0);
  }

  /** Shows each row of data to the test for its sheet, until one fails. */
  void whileRows(Function<Layout, Predicate<RawRow>> tests) {
    for (Layout layout : layouts) {
      Clutter clutter = new Clutter(layout, wanted);
      Predicate<RawRow> isData =
          row ->
              row.line() > layout.header().line()
                  && row.firstFilled() >= 0
                  && clutter.reason(row) == null;
      if (layout.grid().anyRow(isData.and(tests.apply(layout).negate()))) {
        return;
      }
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(file.warnings());
    if (file.isWorkbook() && options.readsAllSheets()) {
      warnings.add("These sheets were read: " + list(names()) + ".");
      List<String> others =
          new ArrayList<>(file.grids().stream().map(grid -> grid.name().strip()).toList());
      others.removeAll(names());
      if (!others.isEmpty()) {
        warnings.add(
            "These sheets lack a required column, and were not read: " + list(others) + ".");
      }
    } else if (file.isWorkbook() && file.grids().size() > 1 && options.sheet() == null) {
      warnings.add(
          "Of the workbook's sheets, only " + Words.quote(first().grid().name()) + " was read.");
    }
    return warnings;
  }

  private List<String> names() {
    return layouts.stream().map(layout -> layout.grid().name().strip()).toList();
  }

  private static String list(List<String> names) {
    return Texts.firstOf(
        names.size(), names.stream().limit(SHEETS_NAMED).map(Words::quote).toList());
  }
}
