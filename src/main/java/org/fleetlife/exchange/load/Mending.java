package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Recognises in a file the rows that earlier imports left out, so that studies stop counting them.
 * The mended row equals it in every column that was not at fault. So may other work, and in doubt a
 * row goes on counting.
 */
final class Mending {
  /** Each further set of faulty columns costs every row of the file another key. */
  private static final int MOST_SHAPES = 20;

  private static final int MOST_MATCHES = 200_000;

  /** Of the missing rows that all look the same, for each row of the file. */
  private static final int MOST_TRIED = 100;

  /** How many rows of the same cells an import has brought mended. */
  private static final String MENDED =
      """
      select cells_key, settled_by, max(alike) from (
        select r.cells_key, r.settled_by, count(*) alike from left_out_row r
        join import s on s.id = r.settled_by and s.undone_at is null and s.table_id = ?
        where not exists (select 1 from left_out_row again
          where again.import_id = s.id and again.cells_key = r.cells_key)
        group by r.cells_key, r.settled_by, r.import_id) counted
      group by cells_key, settled_by
      """;

  /** An import that still misses rows. */
  private static final class Origin {
    private final long id;
    private final @Nullable LocalDate lastDate;
    private long missing;

    /** The present file's rows that add or change something, and lie within that import's dates. */
    private long changedWithin;

    /** Whether the present file is known to be its rows, mended. */
    private boolean sentAgain;

    Origin(long id, @Nullable LocalDate lastDate) {
      this.id = id;
      this.lastDate = lastDate;
    }

    boolean covers(@Nullable LocalDate date) {
      return date == null || lastDate == null || !date.isAfter(lastDate);
    }
  }

  private record Missing(long id, Origin origin, boolean faulty, boolean identified) {}

  /** A row of the file, with the missing rows that it looks like. */
  private record Match(@Nullable LocalDate date, boolean changes, List<Deque<Missing>> alike) {}

  private final Sql sql;
  private final RecordTable table;
  private final List<Column> columns;
  private final @Nullable String dateColumn;

  /** By the columns that could be read, and then by their values, the rows still missing. */
  private final Map<List<Column>, Map<Long, Deque<Missing>>> open = new LinkedHashMap<>();

  private final Map<Long, Deque<Long>> openByCells = new HashMap<>();
  private final Map<Long, Origin> origins = new HashMap<>();
  private final List<Match> matches = new ArrayList<>();
  private final Set<Long> settled = new HashSet<>();
  private @Nullable Map<Long, Deque<Long>> mendersByCells;
  private @Nullable LocalDate lastDate;
  private long rows;
  private boolean overlaps;

  Mending(Sql sql, RecordTable table, String fileName) {
    this.sql = sql;
    this.table = table;
    columns = table.columns();
    dateColumn =
        columns.stream()
            .filter(column -> column.required() && column.type() == Column.Type.DATE)
            .map(Column::name)
            .findFirst()
            .orElse(null);
    sql.stream(
        "select id, readable, readable_key, cells_key, import_id, last_date, faulty, identified"
            + " from "
            + LeftOutRows.MISSING
            + "where table_id = ? order by id",
        row -> {
          List<String> names = List.of(row.getString(2).split(",", -1));
          List<Column> shape =
              columns.stream().filter(column -> names.contains(column.name())).toList();
          LocalDate last = row.getObject(6, LocalDate.class);
          Origin origin = origins.computeIfAbsent(row.getLong(5), id -> new Origin(id, last));
          origin.missing++;
          openByCells
              .computeIfAbsent(row.getLong(4), key -> new ArrayDeque<>())
              .add(row.getLong(1));
          if (!shape.isEmpty() && (open.size() < MOST_SHAPES || open.containsKey(shape))) {
            open.computeIfAbsent(shape, key -> new HashMap<>())
                .computeIfAbsent(row.getLong(3), key -> new ArrayDeque<>())
                .add(new Missing(row.getLong(1), origin, row.getBoolean(7), row.getBoolean(8)));
          }
        },
        table.info().id());
    for (Origin origin : origins.values()) {
      origin.sentAgain = fileName.matches(LeftOutRows.fileName(origin.id) + "\\D.*");
    }
  }

  /** The key of what could be read of a row, in the order of the table's columns. */
  static long key(List<Column> columns, Map<String, String> values) {
    return RowKeys.hash(
        columns.stream()
            .map(column -> values.get(column.name()))
            .filter(Objects::nonNull)
            .toArray());
  }

  /** Whether these values of a row tell it from other work. */
  boolean identifies(Map<String, String> values) {
    return !values.getOrDefault("reference", "").isEmpty()
        || columns.stream()
            .filter(Column::required)
            .allMatch(column -> values.containsKey(column.name()));
  }

  /** Takes a sound row. {@code changes}: it adds or changes something. */
  void see(Row row, boolean changes) {
    rows++;
    overlaps |= !changes;
    LocalDate date = dateColumn == null ? null : row.date(dateColumn);
    if (date != null && (lastDate == null || date.isAfter(lastDate))) {
      lastDate = date;
    }
    if (origins.isEmpty()) {
      return;
    }
    for (Origin origin : origins.values()) {
      origin.changedWithin += changes && origin.covers(date) ? 1 : 0;
    }
    List<Deque<Missing>> alike = new ArrayList<>();
    open.forEach(
        (shape, byKey) -> {
          Deque<Missing> found =
              byKey.get(
                  RowKeys.hash(
                      shape.stream()
                          .map(column -> requireNonNullElse(row.plain(column), ""))
                          .toArray()));
          if (found != null) {
            alike.add(found);
          }
        });
    if (!alike.isEmpty() && matches.size() < MOST_MATCHES) {
      matches.add(new Match(date, changes, alike));
    }
  }

  @Nullable LocalDate lastDate() {
    return lastDate;
  }

  /**
   * Takes a row that is left out, and so counts for the present import and no earlier one. Gives
   * the import that has already brought it mended, if there is one.
   */
  @Nullable Long seeAgain(long cellsKey, Map<String, String> values) {
    // With no date, the same cells in a file of other months are further work.
    boolean same =
        overlaps || dateColumn == null || values.containsKey(dateColumn) || identifies(values);
    Long mender = same ? poll(menders(), cellsKey) : null;
    Long earlier = mender == null ? poll(openByCells, cellsKey) : null;
    if (earlier != null) {
      settled.add(earlier);
    }
    return mender;
  }

  /** Marks the rows that the file has settled. The surest matches are taken first. */
  void record(long importId) {
    settle((match, row) -> row.identified() && (match.changes() || !row.faulty()));
    settle(
        (match, row) ->
            match.changes()
                && row.origin().covers(match.date())
                && row.origin().changedWithin <= row.origin().missing);
    settle((match, row) -> row.origin().sentAgain && match.changes());
    settle((match, row) -> rows <= row.origin().missing && row.origin().covers(match.date()));
    settle((match, row) -> row.origin().sentAgain);
    if (!settled.isEmpty()) {
      sql.update(
          "update left_out_row set settled_by = ? where id = any (?)",
          importId,
          settled.toArray(Long[]::new));
    }
  }

  private void settle(BiPredicate<Match, Missing> same) {
    matches.removeIf(match -> match.alike().stream().anyMatch(alike -> take(match, alike, same)));
  }

  /** A file of no more rows than were missing, one of which is surely mended, is their download. */
  private boolean take(Match match, Deque<Missing> alike, BiPredicate<Match, Missing> same) {
    while (!alike.isEmpty() && settled.contains(alike.getFirst().id())) {
      alike.removeFirst();
    }
    Missing row =
        alike.stream()
            .limit(MOST_TRIED)
            .filter(each -> !settled.contains(each.id()) && same.test(match, each))
            .findFirst()
            .orElse(null);
    if (row == null) {
      return false;
    }
    alike.remove(row);
    row.origin().sentAgain |= rows <= row.origin().missing;
    return settled.add(row.id());
  }

  private Map<Long, Deque<Long>> menders() {
    if (mendersByCells == null) {
      Map<Long, Deque<Long>> found = new HashMap<>();
      sql.stream(
          MENDED,
          row ->
              found
                  .computeIfAbsent(row.getLong(1), key -> new ArrayDeque<>())
                  .addAll(Collections.nCopies(row.getInt(3), row.getLong(2))),
          table.info().id());
      mendersByCells = found;
    }
    return mendersByCells;
  }

  private static @Nullable Long poll(Map<Long, Deque<Long>> byCells, long cellsKey) {
    Deque<Long> same = byCells.get(cellsKey);
    return same == null ? null : same.poll();
  }
}
