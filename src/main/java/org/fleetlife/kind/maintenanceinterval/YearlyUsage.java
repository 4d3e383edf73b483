package org.fleetlife.kind.maintenanceinterval;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.Departure;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.SoundLog;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.RecordSource;

/** How much a unit is used in a year, by the meter readings. */
@ApplicationScoped
class YearlyUsage {
  /** So many units give the mean closely, and keep a large fleet's form quick. */
  private static final int MOST_UNITS = 500;

  private final Sql sql;
  private final UnitLogs logs;

  YearlyUsage(Sql sql, UnitLogs logs) {
    this.sql = sql;
    this.logs = logs;
  }

  /** Between each unit's first and last sound reading. */
  Optional<RecordSource.Suggestion> suggest(RecordScope scope) {
    if (!scope.usageUnit().metered()) {
      return Optional.empty();
    }
    RecordScope.Named site = scope.site();
    List<Long> ids =
        sql.list(
            "select id from unit u where void_reason is null and type_id = ? and %s order by id limit ?"
                .formatted(site == null ? "true" : Departure.everAt(site.id())),
            row -> row.getLong(1),
            scope.type().id(),
            MOST_UNITS);
    double used = 0;
    long days = 0;
    int units = 0;
    for (UnitLog unit : logs.ofUnits(ids)) {
      List<Timeline.Moment> read =
          SoundLog.of(unit).log().timeline(null).moments().stream()
              .filter(moment -> !moment.estimated() && isWithin(scope, unit, moment.event()))
              .toList();
      IntSummaryStatistics dates =
          read.stream().mapToInt(moment -> moment.event().day()).summaryStatistics();
      if (dates.getMax() > dates.getMin()) {
        used += read.get(read.size() - 1).usage() - read.get(0).usage();
        days += dates.getMax() - dates.getMin();
        units++;
      }
    }
    return used > 0
        ? Optional.of(
            JobTally.suggestion(
                Discount.USAGE_PER_YEAR,
                365.25 * used / (double) days,
                "Mean of the readings of " + Numbers.count(units, "unit")))
        : Optional.empty();
  }

  private static boolean isWithin(RecordScope scope, UnitLog unit, LoggedEvent event) {
    RecordScope.Named site = scope.site();
    return !event.date().isBefore(requireNonNullElse(scope.since(), LocalDate.MIN))
        && !event.date().isAfter(requireNonNullElse(scope.until(), LocalDate.MAX))
        && (site == null || Objects.equals(unit.siteOn(event.day()), site.id()));
  }
}
