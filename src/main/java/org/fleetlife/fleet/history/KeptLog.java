package org.fleetlife.fleet.history;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Status;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The large type that was read last, so that the next study of it need not read a million events
 * again. Each use first reads the {@link ChangedUnits}. Java drops it when memory runs short.
 */
final class KeptLog {

  /** Beyond this, reading the whole type is as quick. */
  private static final int MOST_UNITS_READ_AGAIN = 2000;

  private final Sql sql;
  private final long fewestEvents;
  private volatile SoftReference<@Nullable Kept> kept = new SoftReference<>(null);

  /** Units by serial, which hold every change and every event up to those with these ids. */
  private record Kept(long type, long lastChange, long lastEvent, List<UnitLog> units) {}

  KeptLog(Sql sql, long fewestEvents) {
    this.sql = sql;
    this.fewestEvents = fewestEvents;
  }

  /**
   * A type's units as they are now.
   *
   * @param read gives the units that a condition on {@code u} chooses, by serial
   */
  List<UnitLog> of(long type, Function<String, List<UnitLog>> read) {
    // Taken before any unit, so that a change made meanwhile is read again next time.
    long lastChange = sql.number("select max(id) from record_change");
    long lastEvent = sql.number("select max(id) from event");
    String ofType = "u.type_id = " + type;
    Kept before = kept.get();
    // A log of changes that has grown shorter means that the database was put back.
    List<UnitLog> units =
        before == null || before.type() != type || before.lastChange() > lastChange
            ? null
            : caughtUp(before, ofType, read);
    if (units == null) {
      units = read.apply(ofType);
    }
    long events = units.stream().mapToLong(unit -> unit.events().size()).sum();
    // What a transaction sees may yet be rolled back.
    if (events >= fewestEvents
        && events <= EventLimits.ofThisHeap().asRows()
        && QuarkusTransaction.getStatus() == Status.STATUS_NO_TRANSACTION) {
      kept = new SoftReference<>(new Kept(type, lastChange, lastEvent, List.copyOf(units)));
    }
    return units;
  }

  /** Null where the whole type must be read. */
  private @Nullable List<UnitLog> caughtUp(
      Kept before, String ofType, Function<String, List<UnitLog>> read) {
    // Of any type, since a study must not rest on an import having named every type that it
    // reached.
    Set<Long> changed = new ChangedUnits(sql, before.lastChange(), RecordTopic.EVENTS).all();
    if (changed == null) {
      return null;
    }
    // Events that were added by SQL are in no log.
    changed.addAll(
        sql.list(
            "select distinct unit_id from event where id > ? limit ?",
            row -> row.getLong(1),
            before.lastEvent(),
            MOST_UNITS_READ_AGAIN + 1));
    if (changed.size() > MOST_UNITS_READ_AGAIN) {
      return null;
    }
    List<UnitLog> units = new ArrayList<>(before.units());
    if (changed.isEmpty()) {
      return units;
    }
    // One unit is read in any case, since it brings the type's present pace.
    changed.add(units.get(0).id());
    List<UnitLog> fresh = read.apply(ofType + " and " + UnitLogs.among(changed));
    if (fresh.isEmpty()) {
      return null;
    }
    units.removeIf(unit -> changed.contains(unit.id()));
    units.replaceAll(unit -> unit.withPace(fresh.get(0).pace()));
    units.addAll(fresh);
    units.sort(Comparator.comparing(UnitLog::serial));
    return units;
  }
}
