package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What must be read again of records that are kept in memory. It comes from the log of changes, and
 * so holds what other copies of the application wrote too.
 */
@API(status = INTERNAL)
public final class ChangedUnits {
  /** In the log, in place of a type's or a unit's id. */
  private static final long ANY = 0;

  private final Map<Long, Set<Long>> byType = new HashMap<>();

  /** The changes after the one with this id that can touch records of this topic. */
  public ChangedUnits(Sql sql, long lastSeen, RecordTopic topic) {
    // The log names no single lot, so any change to storage is one to its whole type.
    sql.stream(
        "select distinct type_id, case when ? then unit_id end from record_change where id > ? and"
            + " (topic is null or topic = ?)",
        row -> byType.computeIfAbsent(row.getLong(1), type -> new HashSet<>()).add(row.getLong(2)),
        topic != RecordTopic.STORAGE,
        lastSeen,
        topic.code());
  }

  /**
   * The ids of those that are, or were, of this type. Null after a change that names no single
   * unit, such as an import: the whole type must then be read.
   */
  public @Nullable Set<Long> of(long type) {
    Set<Long> units = byType.getOrDefault(type, Set.of());
    return byType.containsKey(ANY) || units.contains(ANY) ? null : units;
  }

  /** The same for all types together. */
  @Nullable Set<Long> all() {
    Set<Long> units = new HashSet<>();
    byType.values().forEach(units::addAll);
    return byType.containsKey(ANY) || units.contains(ANY) ? null : units;
  }
}
