package org.fleetlife.exchange.load.event;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Names;
import org.fleetlife.exchange.load.RowKeys;
import org.jspecify.annotations.Nullable;

/** The imported events that the orders of a file may replace or adopt, fetched as units come up. */
final class StoredLines {
  private static final String SELECT =
      "select "
          + String.join(", ", EventRow.STORED)
          + ", id, version, reference, import_key, void_reason is null, order_unit_id from event"
          + " where ";
  private static final int ID = EventRow.STORED.size() + 1;
  private static final Comparator<Line> BY_GROUP =
      Comparator.<Line>comparingLong(line -> line.group).thenComparingLong(line -> line.id);

  /** An imported event. A million may be held at once, so it has keys in place of values. */
  static final class Line {
    final long id;
    final int version;

    /** The key of its order; or, for an event of none, that of its outline. */
    final long group;

    /** The key of the row that it was last imported as. */
    final long imported;

    /** The key of what it says now; 0 once it is voided. */
    final long present;

    /** The key of what it says now in the file's columns; 0 once it is voided. */
    final long visible;

    final int day;
    final long componentId;
    final boolean costed;

    /** A row of the file has come to its place in the order. */
    boolean reached;

    boolean paired;

    /** The file has a row of its order. */
    boolean mentioned;

    private Line(ResultSet row, long group, long present, long visible) throws SQLException {
      this.visible = visible;
      day = (int) row.getObject(2, LocalDate.class).toEpochDay();
      this.group = group;
      this.present = present;
      id = row.getLong(ID);
      version = row.getInt(ID + 1);
      imported = row.getLong(ID + 3);
      componentId = row.getLong(EventRow.COMPONENT + 1);
      costed = row.getDouble(EventRow.COST + 1) != 0;
    }

    /** Whether somebody has corrected or voided it since it was imported. */
    boolean isRevised() {
      return present != imported;
    }

    boolean standsFor(long key) {
      return key == imported || says(key);
    }

    boolean says(long key) {
      return key == present || key == visible;
    }
  }

  private final Batch batch;
  private final Appender events;
  private final Silence silence;
  private final Map<Long, List<Line>> byUnit = new HashMap<>();
  private final Set<Long> fetched = new HashSet<>();
  private final Set<Long> unitsWithEvents = new HashSet<>();

  /** Events of no order that were corrected by hand, by the key of the row they came from. */
  private final Map<Long, List<Line>> revisedLoose = new HashMap<>();

  private final Map<Long, Line> revisedById = new HashMap<>();

  StoredLines(Batch batch, Appender events, Silence silence) {
    this.silence = silence;
    this.batch = batch;
    this.events = events;
  }

  static long orderKey(String reference) {
    return RowKeys.hash(new Object[] {Names.key(reference)});
  }

  /** A unit's lines of one order, or its events of no order with one outline; the oldest first. */
  List<Line> of(long unitId, long group) {
    List<Line> all = ofUnit(unitId);
    int from = 0;
    for (int to = all.size(); from < to; ) {
      int middle = (from + to) >>> 1;
      if (all.get(middle).group < group) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    int to = from;
    while (to < all.size() && all.get(to).group == group) {
      to++;
    }
    return from == to ? List.of() : all.subList(from, to);
  }

  /** The events of no order that a row may adopt, the likeliest first. */
  List<Line> adoptable(long unitId, long outline, long key) {
    List<Line> alike = of(unitId, outline);
    List<Line> moved = revisedLoose.getOrDefault(key, List.of());
    if (alike.isEmpty() && moved.isEmpty()) {
      return List.of();
    }
    return Stream.concat(alike.stream(), moved.stream())
        .sorted(
            Comparator.<Line, Boolean>comparing(line -> !line.standsFor(key))
                .thenComparing(line -> line.present == 0))
        .toList();
  }

  /** What some lines say now, by their ids. */
  Map<Long, @Nullable Object[]> values(List<Line> lines) {
    Map<Long, @Nullable Object[]> values = new HashMap<>();
    batch.sql().stream(
        SELECT + "id = any (?)",
        row -> values.put(row.getLong(ID), events.values(row)),
        lines.stream().mapToLong(line -> line.id).toArray());
    return values;
  }

  boolean hadEvents(long unitId) {
    return unitsWithEvents.contains(unitId);
  }

  private List<Line> ofUnit(long unitId) {
    long first = unitId - unitId % Appender.OWNERS_PER_FETCH;
    if (fetched.isEmpty()) {
      batch.sql().stream(SELECT + "version > 0 and import_key is not null", this::takeRevised);
    }
    if (fetched.add(first)) {
      long last = first + Appender.OWNERS_PER_FETCH - 1;
      batch.sql().stream(
          SELECT + "unit_id between ? and ? and import_id is distinct from ?",
          this::take,
          first,
          last,
          batch.id());
      LongStream.rangeClosed(first, last)
          .mapToObj(byUnit::get)
          .filter(Objects::nonNull)
          .forEach(lines -> lines.sort(BY_GROUP));
    }
    return byUnit.getOrDefault(unitId, List.of());
  }

  /** A correction may have moved an event from where its row would look for it. */
  private void takeRevised(ResultSet row) throws SQLException {
    Line line = line(row);
    long orderUnit = row.getLong(ID + 5);
    if (line.isRevised()) {
      revisedById.put(line.id, line);
      if (orderUnit == 0) {
        revisedLoose.computeIfAbsent(line.imported, key -> new ArrayList<>()).add(line);
      } else if (orderUnit != row.getLong(1)) {
        byUnit.computeIfAbsent(orderUnit, id -> new ArrayList<>()).add(line);
      }
    }
  }

  private void take(ResultSet row) throws SQLException {
    unitsWithEvents.add(row.getLong(1));
    if (row.getLong(ID + 3) != 0) {
      Line known = revisedById.get(row.getLong(ID));
      byUnit
          .computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
          .add(known == null ? line(row) : known);
    }
  }

  private Line line(ResultSet row) throws SQLException {
    @Nullable Object[] values = events.values(row);
    String reference = row.getString(ID + 2);
    return new Line(
        row,
        reference == null ? EventRow.outline(values) : orderKey(reference),
        row.getBoolean(ID + 4) ? events.key(values) : 0,
        row.getBoolean(ID + 4) ? events.key(silence.blank(values)) : 0);
  }
}
