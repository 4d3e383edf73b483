package org.fleetlife.kind.decision;

import static java.util.Objects.requireNonNullElse;
import static org.fleetlife.fleet.history.ScopedFailures.events;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.fleet.Discovery;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.ScopedFailures;
import org.fleetlife.fleet.history.Suspect;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.jspecify.annotations.Nullable;

/** What failures, overhauls, maintenance and checks have cost and taken, by the fleet's records. */
@ApplicationScoped
public class RecordedJobs {
  private final Sql sql;

  private final UnitLogs logs;

  RecordedJobs(Sql sql, UnitLogs logs) {
    this.logs = logs;
    this.sql = sql;
  }

  /** The failures of the scope's component and mode, or every failure. */
  public JobTally failures(RecordScope scope) {
    return tally("failure", ScopedFailures.where(sql, scope));
  }

  /** The failures that came to light in this way. */
  public JobTally failuresFound(RecordScope scope, Discovery found) {
    Where failures = ScopedFailures.where(sql, scope);
    return tally("failure", failures.and("e.found = ?", found.code()));
  }

  public JobTally overhauls(RecordScope scope) {
    String noun = scope.component() == null ? "overhaul" : "whole-unit overhaul";
    return tally(noun, events(scope, EventKind.OVERHAUL));
  }

  /** The maintenance that made exactly the scope's component, or the whole unit, as new. */
  public JobTally renewals(RecordScope scope) {
    return tally(
        "planned renewal", maintenanceOf(scope).always(ScopedFailures.renewsExactly(scope)));
  }

  /** The maintenance of exactly the scope's component, or of the whole unit, renewing or not. */
  public JobTally maintenance(RecordScope scope) {
    return tally("maintenance job", maintenanceOf(scope));
  }

  /** The checks of the whole unit, and of the scope's component. */
  public JobTally checks(RecordScope scope) {
    return tally(
        "check",
        events(scope, EventKind.CHECK)
            .and("e.component_id is null or e.component_id = ?", id(scope.component())));
  }

  /** The checks of exactly the scope's component, or of the whole unit, that gave an extension. */
  public JobTally inspections(RecordScope scope) {
    return tally(
        "inspection",
        events(scope, EventKind.CHECK)
            .always("e.extension is not null")
            .and("coalesce(e.component_id, 0) = ?", requireNonNullElse(id(scope.component()), 0L)));
  }

  /**
   * As {@link #checks}, without the inspections before overhaul and the jobs of fixed schedules.
   */
  public JobTally routineChecks(RecordScope scope) {
    return tally(
        "check",
        events(scope, EventKind.CHECK)
            .always("e.extension is null and e.job is null")
            .and(
                "coalesce(e.component_id, 0) in (0, ?)",
                requireNonNullElse(id(scope.component()), 0L)));
  }

  /**
   * The events of the scope's type that log a job under one of these names, given in lower case.
   */
  public JobTally named(RecordScope scope, Set<String> names) {
    return tally(
        "job",
        new Where()
            .always("e.void_reason is null and u.void_reason is null and e.job is not null")
            .and("u.type_id = ?", scope.type().id())
            .and("lower(e.job) = any (?)", names.toArray(String[]::new)));
  }

  private static Where maintenanceOf(RecordScope scope) {
    Where jobs = ofSubject(scope, events(scope, EventKind.MAINTENANCE));
    return scope.component() == null ? jobs.always("e.component_id is null") : jobs;
  }

  private static Where ofSubject(RecordScope scope, Where events) {
    return events.and("e.component_id = ?", id(scope.component()));
  }

  private static @Nullable Long id(RecordScope.@Nullable Named named) {
    return named == null ? null : named.id();
  }

  /** Summed as decimals, so that the order of the rows cannot change a mean. */
  private JobTally tally(String noun, Where events) {
    return sql.first(
            "select count(*), count(e.cost), avg(e.cost), count(e.downtime_hours),"
                + " avg(e.downtime_hours::numeric), var_samp(e.downtime_hours::numeric),"
                + " count(*) filter (where e.cost = 0), max(e.downtime_hours)"
                + " from event e join unit u on u.id = e.unit_id"
                + events.sql(),
            row ->
                Map.entry(
                    new JobTally(
                        noun,
                        row.getLong(1),
                        row.getLong(2),
                        row.getDouble(3),
                        row.getLong(4),
                        row.getDouble(5),
                        row.getDouble(6),
                        row.getLong(7),
                        List.of()),
                    row.getDouble(8)),
            events.arguments())
        // Under two days no downtime can be told to be wrong, which spares most logs a second pass.
        .map(
            found ->
                found.getValue() < 48
                    ? found.getKey()
                    : found.getKey().doubting(Suspect.warnings(logs.suspectDowntimes(events))))
        .orElseThrow();
  }
}
