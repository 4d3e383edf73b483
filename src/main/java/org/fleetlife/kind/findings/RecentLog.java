package org.fleetlife.kind.findings;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Pace;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.kind.examination.LoggedStretches;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** The last two years of a type's log, unit by unit. Findings need nothing else. */
@API(status = INTERNAL)
public final class RecentLog {
  /** Whole weeks, so that both years have the same weekdays. */
  static final int YEAR = 364;

  /** Failures this close together are one stop. */
  static final int SAME_STOP = 3;

  /** Without this limit, a unit that fails every day would have one stop. */
  private static final int LONGEST_STOP = 7;

  final List<Watched> units = new ArrayList<>();
  final int lastDay;

  /** The day before the first that counts. */
  final int after;

  final UsageUnit usageUnit;
  final boolean anyRenewal;

  /** Whether weeks of the two years seem to be missing from the log. */
  final boolean hasGap;

  private final EventDetails details;

  /**
   * One unit's part of it.
   *
   * @param rows its watch as a whole unit
   * @param work its failures and planned jobs, by date
   */
  record Watched(UnitLog log, Stretch.Owner owner, List<Stretch> rows, List<LoggedEvent> work) {
    int lastDay() {
      return rows.stream().mapToInt(Stretch::to).max().orElseThrow();
    }

    double usage(int after, int to) {
      return rows.stream().mapToDouble(row -> row.ageOn(to) - row.ageOn(after)).sum();
    }

    /** The first day of each stop, of a component or of the whole unit. */
    int[] stops(long subject) {
      IntStream.Builder stops = IntStream.builder();
      int first = Integer.MIN_VALUE / 2;
      int last = first;
      for (LoggedEvent event : work) {
        if (event.fails(subject)) {
          if (event.day() - last > SAME_STOP || event.day() - first >= LONGEST_STOP) {
            first = event.day();
            stops.add(first);
          }
          last = event.day();
        }
      }
      return stops.build().toArray();
    }
  }

  /** Where the meters cannot be trusted, or have no readings, usage is counted in days. */
  public RecentLog(FleetLog given, Map<Long, String> sites, EventDetails details) {
    this.details = details;
    FleetLog log = given.about(null);
    LoggedStretches logged;
    try {
      logged = new LoggedStretches(log, sites, details);
    } catch (Refusal unsound) {
      log = byCalendar(log);
      logged = new LoggedStretches(log, sites, details);
    }
    usageUnit = log.scope().usageUnit();
    lastDay =
        Math.min(
            Math.max(log.lastDay(), Integer.MIN_VALUE / 2),
            logged.rows().stream().mapToInt(Stretch::to).max().orElse(0));
    LocalDate firstFailure = log.lateFirstFailure();
    int begins = logged.rows().stream().mapToInt(Stretch::from).min().orElse(0);
    after =
        Math.max(
            lastDay - 2 * YEAR,
            firstFailure == null ? begins : (int) firstFailure.toEpochDay() - 1);
    anyRenewal = logged.rows().stream().anyMatch(Stretch::renewed);
    hasGap =
        logged.silences().stream()
            .anyMatch(
                silence ->
                    silence.before().toEpochDay() > after
                        && silence.before().toEpochDay() <= lastDay
                        && ChronoUnit.WEEKS.between(silence.after(), silence.before()) >= 4);
    List<UnitLog> all = log.units();
    Stretch.between(after, lastDay, logged.rows())
        .collect(
            Collectors.groupingBy(row -> row.owner().unit(), TreeMap::new, Collectors.toList()))
        .forEach((unit, rows) -> units.add(watched(given, all.get(unit), rows)));
  }

  double years() {
    return (lastDay - after) / 365.25;
  }

  /** "the last two years", or less where the log is shorter. */
  String period() {
    return lastDay - after >= 2 * YEAR - 7
        ? "in the two years to " + LocalDate.ofEpochDay(lastDay)
        : "from %s to %s"
            .formatted(LocalDate.ofEpochDay(after + 1L), LocalDate.ofEpochDay(lastDay));
  }

  /**
   * The mean of the failures that give a cost, where one of 0 was not filled in; null if none does.
   */
  @Nullable Double failureCost(long subject) {
    double mean =
        failures(subject)
            .mapToDouble(event -> details.cost(event.id()))
            .filter(cost -> !Double.isNaN(cost) && cost != 0)
            .average()
            .orElse(0);
    return mean > 0 ? mean : null;
  }

  double failuresPerStop(long subject) {
    return (double) failures(subject).count()
        / Math.max(1, units.stream().mapToInt(unit -> unit.stops(subject).length).sum());
  }

  Stream<LoggedEvent> failures(long subject) {
    return units.stream()
        .flatMap(unit -> unit.work().stream())
        .filter(event -> event.fails(subject));
  }

  private Watched watched(FleetLog log, UnitLog unit, List<Stretch> rows) {
    int from = Math.max(after + 1, rows.stream().mapToInt(Stretch::from).min().orElseThrow());
    int to = rows.stream().mapToInt(Stretch::to).max().orElseThrow();
    List<LoggedEvent> work =
        unit.events().stream()
            .filter(event -> event.day() >= from && event.day() <= to)
            .filter(event -> log.covers(unit.siteOn(event.day())))
            .filter(event -> event.kind().isWork())
            .toList();
    return new Watched(unit, rows.get(rows.size() - 1).owner(), rows, work);
  }

  private static FleetLog byCalendar(FleetLog log) {
    RecordScope scope = log.scope();
    return FleetLog.of(
        log.unitsOfType().stream()
            .map(
                unit ->
                    new UnitLog(
                        unit.id(),
                        unit.serial(),
                        false,
                        unit.siteId(),
                        unit.inService(),
                        0,
                        unit.events(),
                        false,
                        unit.recordsFrom(),
                        Pace.UNKNOWN,
                        unit.departures()))
            .toList(),
        new RecordScope(
            scope.types(), UsageUnit.DAYS, null, scope.site(), scope.until(), null, scope.since()));
  }
}
