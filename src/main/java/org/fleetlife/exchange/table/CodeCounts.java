package org.fleetlife.exchange.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts the file's own codes in one column of choices. */
final class CodeCounts {
  /** Any beyond these are left to a pattern. */
  private static final int MOST = 20_000;

  private static final int LONGEST = 100;

  private final Column column;
  private final ChoiceCells usual;
  private final Codes given;
  private final Map<String, Long> counts = new LinkedHashMap<>();

  private CodeCounts(Column column, Sheets sheets) {
    this.column = column;
    Layout first = sheets.first();
    int cell = first.cellOf(column.name());
    usual =
        new ChoiceCells(
            new CellReader.Place(column, cell, List.of(), first, Findings.unheard()), Map.of());
    given = new Codes(column, sheets.options().codes(column.name()));
  }

  /** By column, the commonest first. Rows that a filter leaves out do not count. */
  static Map<String, List<Survey.Code>> of(Sheets sheets) {
    List<CodeCounts> columns =
        sheets.wanted().stream()
            .filter(column -> column.type() == Column.Type.CHOICE)
            .filter(
                column ->
                    sheets.layouts().stream()
                        .anyMatch(layout -> layout.cells().containsKey(column.name())))
            .map(column -> new CodeCounts(column, sheets))
            .toList();
    sheets.whileRows(
        layout -> {
          RowFilter filter = new RowFilter(layout.header(), sheets.options(), true);
          return row -> {
            if (filter.reason(row) == null) {
              columns.forEach(each -> each.count(row.text(layout.cellOf(each.column.name()))));
            }
            return !columns.isEmpty();
          };
        });
    Map<String, List<Survey.Code>> codes = new LinkedHashMap<>();
    columns.forEach(each -> codes.put(each.column.name(), each.codes()));
    return codes;
  }

  private void count(String text) {
    if (!text.isEmpty()
        && text.length() <= LONGEST
        && (counts.size() < MOST || counts.containsKey(text))) {
      counts.merge(text, 1L, Long::sum);
    }
  }

  private List<Survey.Code> codes() {
    Map<String, Survey.Code> byKey = new TreeMap<>();
    counts.forEach(
        (text, rows) -> {
          if (!usual.isUsual(text) && (column.required() || !ColumnReader.isNoValue(text))) {
            byKey.merge(
                key(text),
                code(text, rows),
                (first, more) ->
                    new Survey.Code(
                        first.text(),
                        first.rows() + rows,
                        first.parameter(),
                        first.meaning(),
                        first.settled() && more.settled()));
          }
        });
    return byKey.values().stream()
        .sorted(Comparator.comparingLong(Survey.Code::rows).reversed())
        .toList();
  }

  private Survey.Code code(String text, long rows) {
    Optional<Codes.Code> found = given.find(text);
    return new Survey.Code(
        text,
        rows,
        ReadOptions.CODE + column.name() + "." + Codes.literal(key(text)),
        found.filter(code -> !code.isPattern()).map(Codes.Code::meaning).orElse(""),
        found.isPresent());
  }

  private static String key(String text) {
    return Codes.marked(ChoiceCells.key(text), text);
  }
}
