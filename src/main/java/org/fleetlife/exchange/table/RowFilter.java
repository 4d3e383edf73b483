package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.SheetValue;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** Keeps the rows that have one of the chosen values under each of some headers. */
final class RowFilter {
  private static final int VALUES_NAMED = 10;

  private record Condition(String header, int cell, Set<String> keys) {}

  private final List<Condition> conditions = new ArrayList<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Map<List<String>, String> reasons = new HashMap<>();

  /** {@code lenient}: a header that the file lacks is passed over, and not refused. */
  RowFilter(RawRow headers, ReadOptions options, boolean lenient) {
    options
        .filters()
        .forEach(
            (header, values) -> {
              int cell = HeaderNames.find(headers, header);
              if (cell < 0 && lenient) {
                return;
              }
              Require.that(
                  cell >= 0,
                  ReadOptions.ONLY + header,
                  "The file has no column " + Words.quote(header) + " to choose rows by.");
              conditions.add(
                  new Condition(
                      headers.text(cell),
                      cell,
                      values.stream().map(RowFilter::key).collect(Collectors.toSet())));
            });
  }

  /** Values match as codes do, whatever their case and punctuation. */
  static String key(String value) {
    return value.isEmpty() || value.equals(ReadOptions.EMPTY) ? "" : ChoiceCells.key(value);
  }

  boolean reads(int cell) {
    return conditions.stream().anyMatch(condition -> condition.cell() == cell);
  }

  /** A formula's error is no status, and must not take its row's order off the record. */
  void check(RawRow row, Findings findings) {
    for (Condition condition : conditions) {
      SheetValue value = row.value(condition.cell());
      String text = row.text(condition.cell());
      if (TextCells.isError(text) || (value != null && value.error())) {
        findings.problem(
            row.line(), condition.header(), Words.quote(text) + " " + TextCells.FORMULA_ERROR);
      }
    }
  }

  /** Why a row is left out, as a sentence; null if it is kept. */
  @Nullable String reason(RawRow row) {
    for (Condition condition : conditions) {
      String text = row.text(condition.cell());
      String key = keys.size() < 1_000 ? keys.computeIfAbsent(text, RowFilter::key) : key(text);
      if (!condition.keys().contains(key)) {
        List<String> place = List.of(condition.header(), key);
        String shown = text.isEmpty() ? "nothing" : Words.quote(text);
        return reasons.size() < VALUES_NAMED
            ? reasons.computeIfAbsent(place, first -> sentence(shown, condition))
            : reasons.getOrDefault(place, "Rows with further values are left out by the filter.");
      }
    }
    return null;
  }

  private static String sentence(String shown, Condition condition) {
    return "Rows with %s under %s are left out by the filter."
        .formatted(shown, Words.quote(condition.header()));
  }
}
