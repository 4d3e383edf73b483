package org.fleetlife.kind.fleetforecast;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.ScopedFailures;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.RecordSource.Suggestion;

/** Gives a forecast the units in service, and what past failures say of repairs and components. */
@Singleton
class FleetForecastRecords extends KindSource<FleetForecastInput> {

  private final UnitLogs logs;
  private final Sql sql;
  private final PlansInForce inForce;

  FleetForecastRecords(UnitLogs logs, Sql sql, PlansInForce inForce) {
    super(FleetForecastKind.ID, RecordTopic.EVENTS);
    this.inForce = inForce;
    this.logs = logs;
    this.sql = sql;
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    Where failures = ScopedFailures.where(sql, scope);
    String renews = ScopedFailures.renewsExactly(scope);
    return sql.first(
            "select count(*), count(*) filter (where "
                + renews
                + ")"
                + ScopedFailures.FROM
                + failures.sql(),
            row -> restoration(row.getLong(1), row.getLong(2)),
            failures.arguments())
        .orElse(List.of());
  }

  @Override
  public Drawn<FleetForecastInput> draw(FleetForecastInput input, RecordScope scope) {
    FleetLog log = logs.watched(scope);
    UnitsInService fleet = new UnitsInService(log);
    Double stated = input.plannedInterval();
    UnitPlans plans =
        new UnitPlans(stated == null ? inForce.of(scope, log.units(), fleet.start()) : Map.of());
    List<FleetForecastInput.ComponentHistory> components =
        input.components() != null || scope.component() != null
            ? input.components()
            : components(scope);
    return new Drawn<>(
        input.with(fleet.outlooks(input.checkedMonths(), plans), components),
        Stream.concat(fleet.notes().stream(), plans.notes().stream()).toList(),
        Stream.concat(
                fleet.warnings(plans.any() || (stated != null && stated > 0)).stream(),
                plans.warnings().stream())
            .toList());
  }

  private static List<Suggestion> restoration(long failures, long renewing) {
    if (failures == 0) {
      return List.of();
    }
    String source =
        "%s of %s led to a renewal"
            .formatted(Numbers.count(renewing), Numbers.count(failures, "recorded failure"));
    return List.of(
        new Suggestion("restoration", 2 * renewing > failures ? "renewed" : "minimal", source));
  }

  /** Empty where no failure names a component. */
  private List<FleetForecastInput.ComponentHistory> components(RecordScope scope) {
    Where failures = ScopedFailures.where(sql, scope);
    List<FleetForecastInput.ComponentHistory> counts =
        sql.list(
            "select c.name, count(*)"
                + ScopedFailures.FROM
                + failures.sql()
                + "group by 1 order by 2 desc, 1",
            row -> new FleetForecastInput.ComponentHistory(row.getString(1), row.getLong(2)),
            failures.arguments());
    if (counts.stream().allMatch(count -> count.name() == null)) {
      return List.of();
    }
    return counts.stream()
        .map(
            count ->
                new FleetForecastInput.ComponentHistory(
                    requireNonNullElse(count.name(), "Not recorded"), count.failures()))
        .toList();
  }
}
