package org.fleetlife.kind.decision;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;
import static org.fleetlife.fleet.history.ScopedFailures.events;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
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
  /** Summed as decimals, so that the order of the rows cannot change a mean. */
  private static final String SUMS =
      "select count(*), count(e.cost), avg(e.cost), count(e.downtime_hours),"
          + " avg(e.downtime_hours::numeric), var_samp(e.downtime_hours::numeric),"
          + " count(*) filter (where e.cost = 0), max(e.downtime_hours)";

  private static final String FROM = " from event e join unit u on u.id = e.unit_id";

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

  /** As {@link #failures}, by the id of a component, from one pass over a type's events. */
  @API(status = INTERNAL)
  public LongFunction<JobTally> failuresByComponent(RecordScope type) {
    return byComponent("failure", () -> ScopedFailures.where(sql, type));
  }

  /** The same for {@link #renewals}. */
  @API(status = INTERNAL)
  public LongFunction<JobTally> renewalsByComponent(RecordScope type) {
    return byComponent(
        "planned renewal",
        () -> events(type, EventKind.MAINTENANCE).always("e.restoration = 'renewed'"));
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
    Where jobs =
        events(scope, EventKind.MAINTENANCE).and("e.component_id = ?", id(scope.component()));
    return scope.component() == null ? jobs.always("e.component_id is null") : jobs;
  }

  private static @Nullable Long id(RecordScope.@Nullable Named named) {
    return named == null ? null : named.id();
  }

  private JobTally tally(String noun, Where events) {
    return sql.first(SUMS + FROM + events.sql(), row -> Sums.of(noun, row), events.arguments())
        .map(sums -> doubted(sums, events))
        .orElseThrow();
  }

  private LongFunction<JobTally> byComponent(String noun, Supplier<Where> events) {
    Where all = events.get();
    Map<Long, Sums> sums = new HashMap<>();
    sql.stream(
        SUMS + ", e.component_id" + FROM + all.sql() + " group by e.component_id",
        row -> sums.put(row.getLong("component_id"), Sums.of(noun, row)),
        all.arguments());
    Sums none = new Sums(new JobTally(noun, 0, 0, 0, 0, 0, 0), 0);
    return id -> doubted(sums.getOrDefault(id, none), events.get().and("e.component_id = ?", id));
  }

  /** Under two days no downtime can be told to be wrong, which spares most logs a second pass. */
  private JobTally doubted(Sums sums, Where events) {
    return sums.longestHours() < 48
        ? sums.tally()
        : sums.tally().doubting(Suspect.warnings(logs.suspectDowntimes(events)));
  }

  private record Sums(JobTally tally, double longestHours) {
    static Sums of(String noun, ResultSet row) throws SQLException {
      return new Sums(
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
          row.getDouble(8));
    }
  }
}
