package org.fleetlife.home.cache;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.ChangedUnits;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Derivation} in memory, and level with the database. Each use first looks at the
 * log of changes, so it also sees what another copy of the application wrote. A change to one unit
 * reads that unit again; a bulk change, or a new basis, reads its type.
 *
 * <p>Never use it inside a transaction that writes: it would keep what may yet be rolled back.
 */
public final class FleetCache<B, V, S> {
  private final Sql sql;
  private final RecordChanges changes;
  private final Derivation<B, V, S> derivation;

  /** By type, then by unit. Used only under this object's lock. */
  private final Map<Long, Map<Long, V>> values = new HashMap<>();

  private volatile State<B, S> state = new State<>(0, Map.of(), Map.of());

  public FleetCache(Sql sql, RecordChanges changes, Derivation<B, V, S> derivation) {
    this.sql = sql;
    this.changes = changes;
    this.derivation = derivation;
  }

  private record State<B, S>(long lastChange, Map<Long, B> bases, Map<Long, S> summaries) {
    boolean holds(long change, Map<Long, B> wanted) {
      return lastChange >= change && bases.equals(wanted);
    }
  }

  /**
   * A summary for each type that has a basis, holding every change committed before the call.
   *
   * @param bases reads the present basis of each type, by the type's id
   */
  public Map<Long, S> summaries(Supplier<Map<Long, B>> bases) {
    long change = changes.last();
    Map<Long, B> wanted = bases.get();
    State<B, S> seen = state;
    if (seen.holds(change, wanted)) {
      return seen.summaries();
    }
    synchronized (this) {
      // While this request waited, another may have caught up for it, or moved to a newer basis.
      if (!state.holds(change, wanted)) {
        catchUp(state.bases().equals(wanted) ? wanted : bases.get());
      }
      return state.summaries();
    }
  }

  private void catchUp(Map<Long, B> bases) {
    State<B, S> before = state;
    long last = changes.last();
    ChangedUnits changed =
        new ChangedUnits(
            sql,
            before.bases().isEmpty() ? last : before.lastChange(),
            derivation.ofLots() ? RecordTopic.STORAGE : RecordTopic.EVENTS);
    Map<Long, S> summaries = new HashMap<>();
    // Nothing is kept until all is read, so a failed query leaves the earlier state whole.
    List<Runnable> keep = new ArrayList<>();
    bases.forEach(
        (type, basis) -> {
          Set<Long> units = changed.of(type);
          S summary = before.summaries().get(type);
          if (summary == null || units == null || !basis.equals(before.bases().get(type))) {
            Map<Long, V> fresh = read(type, basis, null);
            summary = derivation.summarise(fresh.values());
            keep.add(() -> values.put(type, fresh));
          } else if (!units.isEmpty()) {
            Map<Long, V> held = requireNonNull(values.get(type));
            Map<Long, V> fresh = read(type, basis, units.toArray(Long[]::new));
            List<V> removed = units.stream().filter(held::containsKey).map(held::get).toList();
            summary = derivation.amend(summary, removed, List.copyOf(fresh.values()));
            keep.add(() -> units.forEach(held::remove));
            keep.add(() -> held.putAll(fresh));
          }
          summaries.put(type, summary);
        });
    keep.forEach(Runnable::run);
    values.keySet().retainAll(bases.keySet());
    state = new State<>(last, bases, Map.copyOf(summaries));
  }

  private Map<Long, V> read(long type, B basis, Long @Nullable [] only) {
    Where where =
        new Where()
            .always("void_reason is null")
            .and("type_id = ?", type)
            .and("id = any (?)", only);
    List<Long> ids =
        sql.list(
            "select id from "
                + (derivation.ofLots() ? "storage_lot" : "unit")
                + where.sql()
                + "order by id",
            row -> row.getLong(1),
            where.arguments());
    Map<Long, V> found = new HashMap<>();
    int step = Math.min(ids.size(), derivation.unitsPerRead());
    for (int from = 0; from < ids.size(); from += step) {
      found.putAll(derivation.read(basis, ids.subList(from, Math.min(ids.size(), from + step))));
    }
    return found;
  }
}
