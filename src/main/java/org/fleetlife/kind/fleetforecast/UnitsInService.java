package org.fleetlife.kind.fleetforecast;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.study.report.Sentences;
import org.jspecify.annotations.Nullable;

/**
 * The units that are not retired, each brought to one date at its own recent usage. That date is
 * the cut-off or the fleet's last record, so the same records always give the same forecast.
 */
final class UnitsInService {
  private static final double DAYS_PER_MONTH = 365.25 / 12;
  private static final int YEAR = 365;

  /** What a forecast needs of a timeline. The day is that on which it has this age. */
  private record Known(
      String serial,
      double age,
      @Nullable LocalDate day,
      @Nullable Double usagePerDay,
      List<LoggedEvent> events) {}

  private final List<Known> units = new ArrayList<>();
  private final HistoryFindings findings;
  private final LocalDate start;
  private final double typicalUsage;
  private final int retired;
  private final int later;
  private final long plannedRenewals;
  private final int ofUnknownAge;

  UnitsInService(FleetLog fleet) {
    List<UnitLog> logs = fleet.units().stream().filter(log -> fleet.covers(log.siteId())).toList();
    RecordScope scope = fleet.scope();
    long subject = HistoryFindings.subject(scope);
    findings = new HistoryFindings(fleet);
    List<UnitLog> entered = logs.stream().filter(log -> !entersLater(log, scope.until())).toList();
    later = logs.size() - entered.size();
    Require.that(
        logs.isEmpty() || !entered.isEmpty(),
        "records.until",
        "No unit had entered service by this date.");
    int neverRenewed = 0;
    for (UnitLog log : entered) {
      Timeline timeline = findings.timeline(log);
      if (log.retirement().isEmpty()) {
        neverRenewed += timeline.startsLate() && timeline.lastRenewal(subject) == 0 ? 1 : 0;
        units.add(
            new Known(
                log.serial(),
                timeline.age(subject),
                timeline.endDate(),
                log.metered() && timeline.moments().isEmpty() ? null : timeline.usagePerDay(),
                log.events()));
      }
    }
    findings.refuseUnsound();
    ofUnknownAge = events(logs).anyMatch(event -> event.renews(subject)) ? neverRenewed : 0;
    retired = entered.size() - units.size();
    Require.that(
        !units.isEmpty(), "records", "Every unit of " + scope.describe() + " has been retired.");
    double[] rates =
        units.stream()
            .flatMap(unit -> Stream.ofNullable(unit.usagePerDay()))
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    Require.that(
        rates.length > 0,
        "records",
        "No unit has readings on two dates, so its usage is unknown. Log present meter readings, or"
            + " give a table of ages and usage.");
    typicalUsage = (rates[(rates.length - 1) / 2] + rates[rates.length / 2]) / 2;
    start =
        scope.until() != null
            ? scope.until()
            : events(logs)
                .map(LoggedEvent::date)
                .max(Comparator.naturalOrder())
                .orElse(Dates.today());
    plannedRenewals =
        events(logs)
            .filter(event -> event.day() > start.toEpochDay() - YEAR)
            .filter(event -> event.renews(subject) && !event.fails(subject))
            .count();
  }

  LocalDate start() {
    return start;
  }

  List<FleetForecastInput.UnitOutlook> outlooks(int months, UnitPlans plans) {
    return units.stream()
        .map(
            unit -> {
              double rate = requireNonNullElse(unit.usagePerDay(), typicalUsage);
              return plans.outlook(
                  unit.serial(),
                  rounded(unit.age() + rate * (double) silentDays(unit)),
                  rounded(rate * months * DAYS_PER_MONTH),
                  rate);
            })
        .toList();
  }

  List<String> notes() {
    return new Sentences()
        .add(findings.notes().get(0))
        .add(
            "The forecast starts on %s. Each unit's usage is that of the last year of its own records, and also carries its age from its last record to that day."
                .formatted(start))
        .addCount(retired, "unit", "Left out as retired: %s.")
        .addCount(later, "unit", "Left out as entering service after the cut-off date: %s.")
        .toList();
  }

  /** Under a plan, planned renewals in the log are no cause for a warning. */
  List<String> warnings(boolean underPlan) {
    long unknown = units.stream().filter(unit -> unit.usagePerDay() == null).count();
    long silent =
        units.stream()
            .map(Known::events)
            .filter(
                events ->
                    !events.isEmpty()
                        && events.get(events.size() - 1).day() < start.toEpochDay() - YEAR)
            .count();
    return new Sentences()
        .addAll(findings.warnings())
        .addCount(
            ofUnknownAge,
            "unit",
            "With no renewal since the log began, so that age counts from new and may be too high:"
                + " %s.")
        .addCount(unknown, "unit", "Given the fleet's median usage, for want of readings: %s.")
        .addCount(
            silent,
            "unit",
            "With no record for over a year, but taken to be in use: %s. Log a reading or a"
                + " retirement for each.")
        .addCount(
            underPlan ? 0 : plannedRenewals,
            "planned renewal",
            "The last year had %s (overhauls or replacements). The forecast assumes none. Give"
                + " their interval, or put their plan in force. If they go on, equipment that wears"
                + " will fail less often than this, and their parts come on top of this stock.")
        .toList();
  }

  private long silentDays(Known unit) {
    LocalDate day = unit.day();
    return day == null ? 0 : Math.max(0, start.toEpochDay() - day.toEpochDay());
  }

  private static boolean entersLater(UnitLog log, @Nullable LocalDate until) {
    LocalDate inService = log.inService();
    return until != null && inService != null && inService.isAfter(until);
  }

  private static Stream<LoggedEvent> events(List<UnitLog> logs) {
    return logs.stream().flatMap(log -> log.events().stream());
  }

  private static double rounded(double usage) {
    return Math.rint(usage * 100) / 100;
  }
}
