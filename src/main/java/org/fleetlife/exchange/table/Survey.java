package org.fleetlife.exchange.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
 * @param codes for each choice found, the codes in the file that are not among its usual words, the
 *     commonest first
 * @param addends for each column that comes in parts, the headers after the first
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

  /**
   * A code of the file's own.
   *
   * @param parameter the option that gives its meaning
   * @param meaning what the options say of it, or empty
   * @param settled it has a meaning, of its own or by a pattern
   */
  public record Code(String text, long rows, String parameter, String meaning, boolean settled) {
    /** A code that no pattern fits. */
    public Code(String text, long rows, String parameter, String meaning) {
      this(text, rows, parameter, meaning, !meaning.isEmpty());
    }
  }

  /** The names of a workbook's sheets; none for text. */
  public static List<String> sheets(Path path, ReadOptions options) {
    try (TableFile file = options.open(Source.of(path))) {
      return file.isWorkbook() ? file.grids().stream().map(Grid::name).toList() : List.of();
    }
  }

  public static Survey of(Path path, List<Column> columns, ReadOptions options) {
    try (TableFile file = options.open(Source.of(path))) {
      Sheets sheets = Sheets.of(file, columns, false, options);
      Layout layout = sheets.first();
      RawRow header = layout.header();
      List<Integer> named =
          IntStream.range(0, Math.min(header.width(), Limits.COLUMNS))
              .filter(i -> !header.text(i).isEmpty())
              .boxed()
              .toList();
      Map<String, String> matched = new HashMap<>();
      Map<String, List<String>> addends = new HashMap<>();
      for (Column column : columns) {
        List<String> all = layout.cellsOf(column.name()).stream().map(header::text).toList();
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
          CodeCounts.of(sheets),
          addends,
          FilterValues.of(sheets));
    }
  }
}
