package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;

/** The columns that are read from a layout, in the file's order, and the headers left over. */
final class Selection {
  private final Layout layout;
  private final ReadOptions options;
  private final Map<String, Integer> cells;
  private final List<Column> columns = new ArrayList<>();
  private final Clutter clutter;
  private final List<Integer> unused = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** Refuses a header that lacks a column, or has one twice. */
  Selection(Sheets sheets, Layout layout, Clutter clutter) {
    List<Column> wanted = sheets.wanted();
    boolean otherColumns = sheets.otherColumns();
    options = sheets.options();
    this.layout = layout;
    this.clutter = clutter;
    cells = new HashMap<>(layout.cells());
    for (Column column : wanted) {
      List<String> chosen = options.headers(column.name());
      Optional<String> absent =
          chosen.stream().filter(each -> HeaderNames.find(layout.header(), each) < 0).findFirst();
      boolean fixed = options.fixedValue(column.name()) != null;
      if (absent.isPresent()
          && chosen.size() == 1
          && !column.required()
          && sheets.have(absent.get())) {
        notes.add(
            "The sheet %s has no column %s, so its rows give no %s."
                .formatted(
                    Words.quote(layout.grid().name()), Words.quote(absent.get()), column.name()));
        if (fixed) {
          take(column);
        }
      } else if (absent.isPresent() && (!fixed || chosen.size() > 1)) {
        refuse(
            column.name(),
            "The file has no column " + Words.quote(absent.get()) + " for it. " + headers());
      } else if (chosen.size() > 1 && !column.takesParts(chosen.size())) {
        refuse(
            column.name(),
            column.type() == Column.Type.DATE
                ? "A date is in one column, or in three: the year, the month and the day."
                : "Several columns are chosen for it, but it cannot be a sum.");
      } else if (cells.containsKey(column.name()) || fixed || readsSerial(column)) {
        take(column);
      } else if (column.isNeededBeside(cells.keySet())) {
        refuse(column.name(), "The header names no such column. " + headers());
      }
    }
    if (problems.isEmpty() && columns.isEmpty() && !otherColumns) {
      String names = wanted.stream().map(Column::name).collect(Collectors.joining(", "));
      refuse("", "The header names none of the columns " + names + ". " + headers());
    }
    takeTheRest(wanted, otherColumns);
    if (!problems.isEmpty() && layout.damage() != null) {
      throw layout.damage();
    }
    Refusal.throwIfAny(sheets.lines().locate(problems));
    columns.sort(Comparator.comparingInt(this::cell));
  }

  List<Column> columns() {
    return columns;
  }

  /** A column's index in a row; beyond every row if it has only a fixed value. */
  int cell(Column column) {
    return cells.getOrDefault(column.name(), Integer.MAX_VALUE);
  }

  /** The column of the file that holds it, or those that it is made of. */
  List<ColumnReader.Source> sources(Column column) {
    List<Integer> parts = layout.cellsOf(readsSerial(column) ? "serial" : column.name());
    List<ColumnReader.Source> sources = new ArrayList<>();
    for (int cell : parts.isEmpty() ? List.of(cell(column)) : parts) {
      Optional<String> unit =
          options
              .unit(column)
              .or(() -> clutter.unit(cell))
              .or(() -> HeaderNames.unit(layout.header().text(cell), column));
      sources.add(
          new ColumnReader.Source(
              cell, column.type() == Column.Type.NUMBER ? unit.orElse("") : ""));
    }
    return sources;
  }

  /** Whether this is a type that codes take from the serial. */
  boolean readsSerial(Column column) {
    List<Integer> own = layout.cellsOf(column.name());
    List<Integer> serial = layout.cellsOf("serial");
    return options.mayComeFromSerial(column)
        && !serial.isEmpty()
        && (own.isEmpty() || own.equals(serial));
  }

  List<String> warnings(RowFilter filter) {
    List<String> warnings = new ArrayList<>(notes);
    List<String> unread =
        unused.stream().filter(cell -> !filter.reads(cell)).map(layout.header()::text).toList();
    if (!unread.isEmpty()) {
      warnings.add("These columns were not read: " + list(unread) + ".");
    }
    return warnings;
  }

  private void take(Column column) {
    columns.add(column);
    List<String> headers = new ArrayList<>();
    for (ColumnReader.Source source : sources(column)) {
      String header = layout.header().text(source.cell());
      headers.add(header);
      if (!source.unit().isEmpty() && !column.takes(source.unit())) {
        refuse(column.name(), Words.quote(header) + " " + column.otherUnit());
      }
    }
    if (headers.size() > 1 && column.is(Column.Trait.SUMMED)) {
      notes.add("The " + column.name() + " is the sum of these columns: " + list(headers) + ".");
    }
  }

  private void takeTheRest(List<Column> wanted, boolean otherColumns) {
    RawRow header = layout.header();
    if (header.filled().size() > Limits.COLUMNS) {
      throw new Refusal("The table has more than " + Numbers.count(Limits.COLUMNS, "column") + ".");
    }
    Set<String> taken = cells.values().stream().map(header::text).collect(Collectors.toSet());
    for (int cell = 0; cell < header.width(); cell++) {
      String text = header.text(cell);
      String name = FormulaGuard.remove(text);
      if (text.isEmpty() || layout.cells().containsValue(cell)) {
        continue;
      }
      if (taken.stream().anyMatch(text::equalsIgnoreCase)) {
        refuse(
            "", "Two columns are headed " + Words.quote(text) + ". Rename or remove one of them.");
      } else if (otherColumns && wanted.stream().noneMatch(column -> column.name().equals(name))) {
        taken.add(text);
        cells.put(name, cell);
        columns.add(Column.number(name).optional());
      } else {
        unused.add(cell);
      }
    }
  }

  private String headers() {
    List<String> found = layout.header().filled();
    return found.stream().anyMatch(text -> text.matches("[-\\d.,/: ]+"))
        ? "The table seems to start with data: put a line of column names above it."
        : "It has " + list(found) + ".";
  }

  private static String list(List<String> headers) {
    return headers.stream().limit(30).map(Words::quote).collect(Collectors.joining(", "));
  }

  private void refuse(String field, String message) {
    problems.add(new Problem(field, message, layout.header().line()));
  }
}
