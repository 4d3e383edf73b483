package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;

/** The columns that are read from a layout, in the file's order, and the headers left over. */
final class Selection {
  private final Layout layout;
  private final Map<String, Integer> cells;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> unused = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** Refuses a header that lacks a column, or has one twice. */
  Selection(Layout layout, List<Column> wanted, boolean otherColumns, ReadOptions options) {
    this.layout = layout;
    cells = new HashMap<>(layout.cells());
    for (Column column : wanted) {
      String chosen = options.header(column.name());
      if (cells.containsKey(column.name()) || options.fixedValue(column.name()) != null) {
        columns.add(column);
        String header = layout.header().text(cell(column));
        if (column.type() == Column.Type.NUMBER
            && HeaderNames.unit(header)
                .filter(unit -> !Measures.suits(column.name(), unit))
                .isPresent()) {
          refuse(
              column.name(),
              Words.quote(header)
                  + " is not in hours, as this column must be. Convert it in the file.");
        }
      } else if (chosen != null && !chosen.equals(ReadOptions.IGNORE)) {
        refuse(
            column.name(),
            "The file has no column " + Words.quote(chosen) + " for it. " + headers());
      } else if (column.required()) {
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
    Refusal.throwIfAny(problems);
    columns.sort(Comparator.comparingInt(this::cell));
  }

  List<Column> columns() {
    return columns;
  }

  /** A column's index in a row; beyond every row if it has only a fixed value. */
  int cell(Column column) {
    return cells.getOrDefault(column.name(), Integer.MAX_VALUE);
  }

  List<String> warnings() {
    return unused.isEmpty()
        ? List.of()
        : List.of("These columns were not read: " + list(unused) + ".");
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
        unused.add(text);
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
