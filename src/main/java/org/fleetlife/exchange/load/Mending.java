package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;

/**
 * Recognises in a file the rows that earlier imports left out, so that studies stop counting them.
 * A new row is the mended one if it equals it in every column that was not at fault.
 */
final class Mending {
  /** Each further set of faulty columns costs every row of the file another key. */
  private static final int MOST_SHAPES = 20;

  private final Sql sql;
  private final List<Column> columns;

  /** By the columns that could be read, and then by their values, the rows still missing. */
  private final Map<List<Column>, Map<Long, Deque<Long>>> open = new LinkedHashMap<>();

  private final Map<Long, Deque<Long>> openByCells = new HashMap<>();
  private final List<Long> mended = new ArrayList<>();

  /** Matches of rows that had no date. Any later event of the same unit might look like them. */
  private final List<Long> perhapsMended = new ArrayList<>();

  /** The import of each row that has no date, and how many rows of each import are missing. */
  private final Map<Long, Long> undated = new HashMap<>();

  private final Map<Long, Long> missingByImport = new HashMap<>();

  Mending(Sql sql, RecordTable table) {
    this.sql = sql;
    columns = table.columns();
    sql.stream(
        "select r.id, r.readable, r.readable_key, r.cells_key, r.import_id from "
            + LeftOutRows.MISSING
            + "where r.table_id = ? order by r.id",
        row -> {
          long id = row.getLong(1);
          List<String> names = List.of(row.getString(2).split(",", -1));
          List<Column> shape =
              columns.stream().filter(column -> names.contains(column.name())).toList();
          missingByImport.merge(row.getLong(5), 1L, Long::sum);
          openByCells.computeIfAbsent(row.getLong(4), key -> new ArrayDeque<>()).add(id);
          if (!shape.isEmpty() && (open.size() < MOST_SHAPES || open.containsKey(shape))) {
            open.computeIfAbsent(shape, key -> new HashMap<>())
                .computeIfAbsent(row.getLong(3), key -> new ArrayDeque<>())
                .add(id);
          }
          if (columns.stream()
              .anyMatch(
                  column ->
                      column.required()
                          && column.type() == Column.Type.DATE
                          && !shape.contains(column))) {
            undated.put(id, row.getLong(5));
          }
        },
        table.info().id());
  }

  /** The key of what could be read of a row, in the order of the table's columns. */
  static long key(List<Column> columns, Map<String, String> values) {
    return RowKeys.hash(
        columns.stream()
            .map(column -> values.get(column.name()))
            .filter(Objects::nonNull)
            .toArray());
  }

  /** Takes a row that adds or changes something. */
  void see(Row row) {
    for (Map.Entry<List<Column>, Map<Long, Deque<Long>>> shape : open.entrySet()) {
      long key =
          RowKeys.hash(
              shape.getKey().stream()
                  .map(column -> requireNonNullElse(row.plain(column), ""))
                  .toArray());
      Deque<Long> alike = shape.getValue().get(key);
      if (alike != null && !alike.isEmpty()) {
        long id = alike.remove();
        (undated.containsKey(id) ? perhapsMended : mended).add(id);
        return;
      }
    }
  }

  /** Takes a row that is left out again, and from now on counts for the present import. */
  void seeAgain(long cellsKey) {
    Deque<Long> same = openByCells.get(cellsKey);
    if (same != null && !same.isEmpty()) {
      mended.add(same.remove());
    }
  }

  /** Rows without a date count as mended only by a file that brings no more than were missing. */
  void record(long importId, long rowsChanged) {
    perhapsMended.stream()
        .filter(id -> rowsChanged <= missingByImport.getOrDefault(undated.get(id), 0L))
        .forEach(mended::add);
    if (!mended.isEmpty()) {
      sql.update(
          "update left_out_row set settled_by = ? where id in (select value::bigint from"
              + " jsonb_array_elements_text(?::jsonb))",
          importId,
          Json.write(mended));
    }
  }
}
