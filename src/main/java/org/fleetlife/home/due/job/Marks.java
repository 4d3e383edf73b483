package org.fleetlife.home.due.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.sql.Sql;

/**
 * The jobs and the verdicts that events carry, by the event's id. Most events have neither, and no
 * study needs them, so they are read apart from the log.
 *
 * @param jobs as {@link FixedSchedule#key keys}
 */
public record Marks(Map<Long, String> jobs, Map<Long, Double> extensions) {
  public static final Marks NONE = new Marks(Map.of(), Map.of());

  public static Marks read(Sql sql, List<UnitLog> units) {
    Marks marks = new Marks(new HashMap<>(), new HashMap<>());
    Map<String, String> keys = new HashMap<>();
    sql.stream(
        "select id, job, extension from event where (job is not null or extension is not null) and"
            + " void_reason is null and unit_id = any (?)",
        row -> {
          String job = row.getString(2);
          Double extension = Sql.nullableDouble(row, 3);
          if (job != null) {
            marks.jobs.put(row.getLong(1), keys.computeIfAbsent(job, FixedSchedule::key));
          }
          if (extension != null) {
            marks.extensions.put(row.getLong(1), extension);
          }
        },
        (Object) units.stream().mapToLong(UnitLog::id).toArray());
    return marks;
  }

  /** Whether it logs this job, or one that includes it. */
  boolean names(LoggedEvent event, FixedJob job) {
    String named = jobs.isEmpty() ? null : jobs.get(event.id());
    return named != null && job.loggedAs().contains(named);
  }

  /**
   * Whether it is an inspection of exactly this component, or of the whole unit, with its verdict.
   */
  boolean isVerdict(LoggedEvent event, long subject) {
    return event.kind() == EventKind.CHECK
        && event.componentId() == subject
        && extensions.containsKey(event.id());
  }
}
