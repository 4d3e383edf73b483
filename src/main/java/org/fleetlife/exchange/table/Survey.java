package org.fleetlife.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.exchange.file.Grid;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.Source;
import org.fleetlife.exchange.file.TableFile;

/**
 * What a file holds, for a person who is to map it to a table.
 *
 * @param headers the header's cells that are not empty
 * @param sample the first rows, with a text under each of those headers
 * @param matched for each column found, its header
 * @param codes for each choice found, the codes in the file that are not among its usual words
 * @param addends for each column that is a sum, the headers after the first
 * @param filters the columns that rows are chosen by, or are offered for it
 */
public record Survey(
    List<String> headers,
    List<List<String>> sample,
    Map<String, String> matched,
    Map<String, List<Code>> codes,
    Map<String, List<String>> addends,
    List<FilterValues> filters) {
  /** A survey that has neither sums nor filters. */
  public Survey(
      List<String> headers,
      List<List<String>> sample,
      Map<String, String> matched,
      Map<String, List<Code>> codes) {
    this(headers, sample, matched, codes, Map.of(), List.of());
  }

  private static final int SAMPLE_ROWS = 4;

  /** Past this many, the column is hardly one of codes. */
  private static final int MOST_CODES = 60;

  private static final int LONGEST_CODE = 100;

  /**
   * A code of the file's own.
   *
   * @param parameter the option that gives its meaning
   * @param meaning what the options say of it, or empty
   */
  public record Code(String text, long rows, String parameter, String meaning) {}

  /** The names of a workbook's sheets; none for text. */
  public static List<String> sheets(Path path, ReadOptions options) {
    try (TableFile file = options.open(Source.of(path))) {
      return file.isWorkbook() ? file.grids().stream().map(Grid::name).toList() : List.of();
    }
  }

  public static Survey of(Path path, List<Column> columns, ReadOptions options) {
    try (TableFile file = options.open(Source.of(path))) {
      Layout layout = Layout.find(file, new HeaderNames(columns, options), options);
      RawRow header = layout.header();
      List<Integer> named =
          IntStream.range(0, Math.min(header.width(), Limits.COLUMNS))
              .filter(i -> !header.text(i).isEmpty())
              .boxed()
              .toList();
      Map<String, String> matched = new HashMap<>();
      Map<String, List<String>> addends = new HashMap<>();
      for (Column column : columns) {
        List<String> all =
            Stream.iterate(0, place -> place + 1)
                .map(place -> layout.cells().get(HeaderNames.addend(column.name(), place)))
                .takeWhile(Objects::nonNull)
                .map(header::text)
                .toList();
        if (!all.isEmpty()) {
          matched.put(column.name(), all.get(0));
          addends.put(column.name(), all.subList(1, all.size()));
        }
      }
      return new Survey(
          named.stream().map(header::text).toList(),
          layout.sample().stream()
              .limit(SAMPLE_ROWS)
              .map(row -> named.stream().map(row::text).toList())
              .toList(),
          matched,
          codes(layout, columns, options),
          addends,
          FilterValues.of(layout, new Clutter(layout, columns), options));
    }
  }

  private static Map<String, List<Code>> codes(
      Layout layout, List<Column> columns, ReadOptions options) {
    List<Tally> tallies = new ArrayList<>();
    for (Column column : columns) {
      Integer cell = layout.cells().get(column.name());
      if (column.type() == Column.Type.CHOICE && cell != null) {
        tallies.add(
            new Tally(new CellReader.Place(column, cell, List.of(), layout, new Findings())));
      }
    }
    Clutter clutter = new Clutter(layout, columns);
    RowFilter filter = new RowFilter(layout.header(), options, true);
    try (Grid.Cursor cursor = layout.grid().open()) {
      for (RawRow row = cursor.next(); row != null && !tallies.isEmpty(); row = cursor.next()) {
        for (Tally tally : tallies) {
          if (row.line() > layout.header().line()
              && tally.isOwnCode(row)
              && clutter.reason(row) == null
              && filter.reason(row) == null) {
            tally.count(row);
          }
        }
      }
    }
    Map<String, List<Code>> codes = new LinkedHashMap<>();
    tallies.forEach(tally -> codes.put(tally.place.column().name(), tally.codes(options)));
    return codes;
  }

  /** Counts the unknown codes of one column. */
  private static final class Tally {
    private final CellReader.Place place;
    private final ChoiceCells usual;
    private final Map<String, String> spellings = new TreeMap<>();
    private final Map<String, Long> counts = new HashMap<>();

    Tally(CellReader.Place place) {
      this.place = place;
      usual = new ChoiceCells(place, Map.of());
    }

    boolean isOwnCode(RawRow row) {
      String text = row.text(place.cell());
      return !text.isEmpty()
          && text.length() <= LONGEST_CODE
          && usual.meaning(text) == null
          && (place.column().required() || !ColumnReader.isNoValue(text));
    }

    void count(RawRow row) {
      String text = row.text(place.cell());
      String key = ChoiceCells.key(text);
      if (spellings.size() < MOST_CODES || spellings.containsKey(key)) {
        spellings.putIfAbsent(key, text);
        counts.merge(key, 1L, Long::sum);
      }
    }

    List<Code> codes(ReadOptions options) {
      String column = place.column().name();
      Map<String, String> meanings = new HashMap<>();
      options
          .codes(column)
          .forEach((code, meaning) -> meanings.put(ChoiceCells.key(code), meaning));
      return spellings.entrySet().stream()
          .map(
              code ->
                  new Code(
                      code.getValue(),
                      counts.getOrDefault(code.getKey(), 0L),
                      ReadOptions.CODE + column + "." + code.getKey(),
                      meanings.getOrDefault(code.getKey(), "")))
          .toList();
    }
  }
}
