package org.fleetlife.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;

/**
 * The values in a column that rows may be chosen by.
 *
 * @param header as the filter names it
 * @param active whether the options already choose rows by it
 * @param values those in the file, and then those that the filter keeps for other files
 * @param whole false where the column has too many different values to list them all
 */
public record FilterValues(String header, boolean active, List<Value> values, boolean whole) {
  private static final int MOST = 60;

  /** A value, with the rows that have it and whether they are read. */
  public record Value(String text, long rows, boolean kept) {}

  /** The filters in force, and the column asked for, or else one that looks like a status. */
  static List<FilterValues> of(Sheets sheets) {
    ReadOptions options = sheets.options();
    Layout layout = sheets.first();
    Map<String, List<String>> filters = new TreeMap<>(options.filters());
    String asked = options.text(ReadOptions.FILTER_BY);
    RawRow headers = layout.header();
    if (asked.isEmpty() && filters.isEmpty()) {
      List<String> usual = Vocabulary.words("filter");
      IntStream.range(0, headers.width())
          .filter(cell -> !layout.cells().containsValue(cell))
          .mapToObj(headers::text)
          .filter(header -> usual.contains(Words.key(header)))
          .findFirst()
          .ifPresent(header -> filters.put(header, List.of()));
    } else if (!asked.isEmpty()
        && !asked.equals(ReadOptions.IGNORE)
        && filters.keySet().stream().noneMatch(each -> Words.key(each).equals(Words.key(asked)))) {
      filters.put(asked, List.of());
    }
    return filters.entrySet().stream()
        .map(filter -> count(sheets, filter.getKey(), filter.getValue()))
        .toList();
  }

  private static FilterValues count(Sheets sheets, String header, List<String> kept) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (sheets.have(header)) {
      sheets.whileRows(
          layout -> {
            int cell = HeaderNames.find(layout.header(), header);
            return row -> {
              if (cell >= 0) {
                counts.merge(
                    row.text(cell).isEmpty() ? ReadOptions.EMPTY : row.text(cell), 1L, Long::sum);
              }
              return counts.size() <= MOST;
            };
          });
    }
    boolean whole = counts.size() <= MOST;
    kept.forEach(value -> counts.putIfAbsent(value, 0L));
    Set<String> keptKeys = kept.stream().map(RowFilter::key).collect(Collectors.toSet());
    Map<String, Value> values = new LinkedHashMap<>();
    counts.forEach(
        (text, rows) ->
            values.merge(
                RowFilter.key(text),
                new Value(text, rows, kept.isEmpty() || keptKeys.contains(RowFilter.key(text))),
                (first, more) -> new Value(first.text(), first.rows() + rows, first.kept())));
    return new FilterValues(header, !kept.isEmpty(), List.copyOf(values.values()), whole);
  }
}
