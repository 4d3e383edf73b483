package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.sql.Sql;

/** Marks the maintenance that renews parts through the smaller jobs that its own includes. */
final class LargeServices {
  private LargeServices() {}

  /** A unit's events stay packed, and each takes its parts as it is looked at. */
  private static final class Marked extends AbstractList<LoggedEvent> implements RandomAccess {
    private final List<LoggedEvent> events;
    private final List<Set<Long>> parts;

    Marked(List<LoggedEvent> events, Map<Long, Set<Long>> byEvent) {
      this.events = events;
      parts = events.stream().map(event -> byEvent.getOrDefault(event.id(), Set.of())).toList();
    }

    @Override
    public LoggedEvent get(int index) {
      return events.get(index).alsoRenewing(parts.get(index));
    }

    @Override
    public int size() {
      return events.size();
    }
  }

  /** The logs are those of the units that a condition on {@code u} chooses. */
  static void mark(Sql sql, String chosen, List<UnitLog> logs) {
    Map<Long, Map<String, Set<Long>>> byType = new HashMap<>();
    for (FixedJob job : FixedJob.renewingThroughOthers(sql)) {
      Map<String, Set<Long>> byName =
          byType.computeIfAbsent(job.type().id(), type -> new HashMap<>());
      job.names().forEach(name -> byName.put(name, job.alsoRenews()));
    }
    if (byType.isEmpty()) {
      return;
    }
    Map<String, String> keys = new HashMap<>();
    Map<Long, Map<Long, Set<Long>>> byUnit = new HashMap<>();
    sql.stream(
        "select u.type_id, u.id, e.id, e.job from event e join unit u on u.id = e.unit_id where"
            + " e.job is not null and e.void_reason is null and e.kind = 'maintenance' and"
            + " u.type_id = any (?) and "
            + chosen,
        row -> {
          Set<Long> parts =
              requireNonNull(byType.get(row.getLong(1)))
                  .get(keys.computeIfAbsent(row.getString(4), FixedSchedule::key));
          if (parts != null) {
            byUnit
                .computeIfAbsent(row.getLong(2), unit -> new HashMap<>())
                .put(row.getLong(3), parts);
          }
        },
        (Object) byType.keySet().toArray(Long[]::new));
    logs.replaceAll(
        unit -> {
          Map<Long, Set<Long>> byEvent = byUnit.get(unit.id());
          return byEvent == null ? unit : unit.withEvents(new Marked(unit.events(), byEvent));
        });
  }
}
