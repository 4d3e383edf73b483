package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apiguardian.api.API;
import org.fleetlife.exchange.file.Grid;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.Source;
import org.fleetlife.exchange.file.TableFile;
import org.fleetlife.web.Texts;

/**
 * Rows from all over the first part of a file, column by column, to guess from.
 *
 * @param sheets the names of all its sheets; none for text
 * @param sheetsRead how many of them the rows are from
 * @param cells by header, a text for each row; of several sheets, also their names under {@link
 *     ReadOptions#SHEET_NAME}
 * @param matched for each column that the options or the headers' names find, its header
 */
@API(status = INTERNAL)
public record FileSample(
    List<String> sheets,
    int sheetsRead,
    Map<String, List<String>> cells,
    Map<String, String> matched) {
  private static final int ROWS_READ = 50_000;
  private static final int MOST_CELLS = 100_000;
  private static final int MOST_ROWS = 4_000;
  private static final int LONGEST_TEXT = 80;

  /** Where the options name no sheet, it is taken from all that hold the same table. */
  public static FileSample of(Path path, List<Column> columns, Map<String, String> parameters) {
    Map<String, String> widened = new HashMap<>(parameters);
    widened.putIfAbsent(ReadOptions.SHEET, ReadOptions.ALL_SHEETS);
    ReadOptions options = ReadOptions.of(widened);
    try (TableFile file = options.open(Source.of(path))) {
      Sheets sheets = Sheets.of(file, columns, false, options);
      RawRow header = sheets.first().header();
      List<String> headers =
          new ArrayList<>(header.filled().stream().distinct().limit(Limits.COLUMNS).toList());
      List<String> names =
          file.isWorkbook() ? file.grids().stream().map(Grid::name).toList() : List.of();
      if (names.size() > 1 || sheets.first().cells().containsValue(RawRow.SHEET)) {
        headers.add(ReadOptions.SHEET_NAME);
      }
      List<List<String>> rows = spread(sheets, headers);
      Map<String, List<String>> cells = new LinkedHashMap<>();
      for (int i = 0; i < headers.size(); i++) {
        int place = i;
        cells.put(headers.get(i), rows.stream().map(row -> row.get(place)).toList());
      }
      Map<String, String> matched = new HashMap<>();
      sheets.first().cells().forEach((column, cell) -> matched.put(column, header.text(cell)));
      return new FileSample(names, sheets.layouts().size(), cells, matched);
    }
  }

  /** Keeps every row until there are too many, then every second, and so on. */
  private static List<List<String>> spread(Sheets sheets, List<String> headers) {
    int most = Math.min(MOST_ROWS, MOST_CELLS / headers.size());
    NavigableMap<Integer, List<String>> kept = new TreeMap<>();
    AtomicInteger read = new AtomicInteger();
    AtomicInteger stride = new AtomicInteger(1);
    sheets.whileRows(
        layout -> {
          List<Integer> cells =
              headers.stream().map(each -> HeaderNames.find(layout.header(), each)).toList();
          return row -> {
            int number = read.getAndIncrement();
            if (number % stride.get() == 0) {
              kept.put(number, cells.stream().map(cell -> text(row, cell)).toList());
            }
            if (kept.size() > most) {
              int doubled = stride.updateAndGet(old -> 2 * old);
              kept.keySet().removeIf(each -> each % doubled != 0);
            }
            return number < ROWS_READ;
          };
        });
    return List.copyOf(kept.values());
  }

  private static String text(RawRow row, int cell) {
    return cell < 0 ? "" : Texts.shorten(row.spelled(cell), LONGEST_TEXT);
  }
}
