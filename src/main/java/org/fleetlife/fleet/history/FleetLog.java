package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.jspecify.annotations.Nullable;

/** The units of a scope with their events, and where the watch of each starts and ends. */
public final class FleetLog {
  private final RecordScope scope;
  private final List<UnitLog> units;
  private final OfType type;

  /** Whether a start that the records cannot settle is taken to be the later one. */
  private final boolean otherWay;

  private final long subject;

  /** Needed only where the scope keeps to one failure mode. */
  private final @Nullable EventModes modes;

  /**
   * What is decided from all of a type's units, since one site's few events cannot tell.
   *
   * @param start set where much usage lies before the first event, and nobody has said why
   * @param failuresStart the same for the first failure
   */
  private record OfType(
      List<UnitLog> units,
      LogSpan span,
      double usagePerDay,
      @Nullable LogStart start,
      @Nullable LogStart failuresStart) {}

  private FleetLog(
      RecordScope scope,
      List<UnitLog> units,
      OfType type,
      boolean otherWay,
      @Nullable EventModes modes) {
    this.modes = modes;
    subject = HistoryFindings.subject(scope);
    this.scope = scope;
    this.units = units;
    this.type = type;
    this.otherWay = otherWay;
  }

  /** From all of a type's units, since one site's few failures cannot tell where the log begins. */
  public static FleetLog of(List<UnitLog> ofType, RecordScope scope) {
    double usagePerDay = meanUsagePerDay(ofType);
    LogSpan span = new LogSpan(ofType, scope.until());
    boolean stated = scope.since() != null;
    LogStart start = stated ? null : LogStart.of(ofType, span, usagePerDay);
    LogStart failures = stated ? null : LogStart.ofFailures(ofType, span, start, usagePerDay);
    RecordScope.Named site = scope.site();
    List<UnitLog> units =
        site == null ? ofType : ofType.stream().filter(unit -> unit.wasEverAt(site.id())).toList();
    return new FleetLog(
        scope, units, new OfType(ofType, span, usagePerDay, start, failures), false, null);
  }

  /**
   * Null unless much of these units' usage lies before their first event, and nobody has said why.
   */
  public static @Nullable LogStart startOf(List<UnitLog> units) {
    return LogStart.of(units, new LogSpan(units, null), meanUsagePerDay(units));
  }

  /** A scope alone, with no guess at a start that nobody has stated. */
  static FleetLog asStated(RecordScope scope) {
    return new FleetLog(
        scope,
        List.of(),
        new OfType(List.of(), new LogSpan(List.of(), scope.until()), 0, null, null),
        false,
        null);
  }

  /** The same log, about another component or, for null, the whole unit. */
  public FleetLog about(RecordScope.@Nullable Named part) {
    return new FleetLog(scope.about(part), units, type, otherWay, modes);
  }

  /** The same log with only so many events, from units that are spread evenly over it. */
  @API(status = INTERNAL)
  public FleetLog sample(long events) {
    long stride = 1 + (eventCount() - 1) / events;
    return stride <= 1
        ? this
        : new FleetLog(
            scope,
            IntStream.range(0, units.size())
                .filter(i -> i % stride == 0)
                .mapToObj(units::get)
                .toList(),
            type,
            otherWay,
            modes);
  }

  /** The same units, with what they did at other sites too. */
  FleetLog wherever() {
    RecordScope anySite =
        new RecordScope(
            scope.types(),
            scope.usageUnit(),
            scope.component(),
            null,
            scope.until(),
            scope.repairKind(),
            scope.since(),
            scope.failureMode());
    return new FleetLog(anySite, units, type, otherWay, modes);
  }

  /** Whether what happened at this site is studied. */
  @API(status = INTERNAL)
  public boolean covers(@Nullable Long siteId) {
    RecordScope.Named site = scope.site();
    return site == null || Objects.equals(siteId, site.id());
  }

  /** The parts of a unit's timeline that are studied: all of it, or each stay at the site. */
  @API(status = INTERNAL)
  public List<Timeline> covered(Timeline timeline) {
    RecordScope.Named site = scope.site();
    return site == null || timeline.unit().departures().isEmpty()
        ? List.of(timeline)
        : Stay.at(site.id(), timeline);
  }

  FleetLog knowing(EventModes known) {
    return new FleetLog(scope, units, type, otherWay, known);
  }

  /** Whether an event is a failure of what is studied: of its component, and of its mode if any. */
  public boolean fails(LoggedEvent event) {
    String mode = scope.failureMode();
    return event.fails(subject) && (mode == null || requireNonNull(modes).has(event.id(), mode));
  }

  public RecordScope scope() {
    return scope;
  }

  /** For one site, all that were ever there. */
  public List<UnitLog> units() {
    return units;
  }

  public long eventCount() {
    return units.stream().mapToLong(unit -> unit.events().size()).sum();
  }

  /** Set where nobody has stated the start, and much of the usage lies before the first event. */
  public @Nullable LogStart start() {
    return type.start;
  }

  /**
   * The epoch day of the type's last event, or that on which its log breaks off before a few stray
   * ones.
   */
  @API(status = INTERNAL)
  public int lastDay() {
    return type.span.lastDay();
  }

  /** The epoch days on which any unit of the type had a failure or a job, in rising order. */
  @API(status = INTERNAL)
  public int[] daysWorked() {
    return type.span.daysWorked().clone();
  }

  /** All of the type's units, whatever their site. */
  @API(status = INTERNAL)
  public List<UnitLog> unitsOfType() {
    return type.units;
  }

  /** Whether somebody has stated a day for the start that leaves out the first part of the log. */
  @API(status = INTERNAL)
  public boolean statesLaterStart() {
    Predicate<@Nullable LocalDate> later =
        date -> date != null && date.toEpochDay() > type.span.firstDay();
    return later.test(scope.since())
        || units.stream().anyMatch(unit -> later.test(unit.recordsFrom()));
  }

  /** The day of the first failure, where much of the log lies before it and nobody has said why. */
  @API(status = INTERNAL)
  public @Nullable LocalDate lateFirstFailure() {
    return type.failuresStart == null ? null : type.failuresStart.date();
  }

  /**
   * Where the records cannot tell whether the log is complete: the same, from its first event or
   * its first failure.
   */
  public Optional<FleetLog> otherWay() {
    LogStart latest = type.failuresStart == null ? type.start : type.failuresStart;
    return latest == null || obeys(latest)
        ? Optional.empty()
        : Optional.of(new FleetLog(scope, units, type, true, modes));
  }

  /**
   * Whether a study asks about the start even where both ways agree. Whatever wears out has a late
   * first failure, so that alone is worth a question only where the answer depends on it.
   */
  @API(status = INTERNAL)
  public boolean alwaysAsks() {
    return type.start != null && !type.start.late();
  }

  /** Where the records cannot tell, the warning that gives a study's answer both ways. */
  public String question(String ifFromNew, String ifFromStart) {
    LogStart open = type.failuresStart == null ? requireNonNull(type.start) : type.failuresStart;
    return LogWarnings.openStart(open, type.failuresStart != null, ifFromNew, ifFromStart);
  }

  /** What a study says first: that it has moved the start by itself, or keeps to one mode. */
  List<String> warnings() {
    return Stream.concat(startWarning().stream(), modeWarning().stream()).toList();
  }

  private List<String> modeWarning() {
    String mode = scope.failureMode();
    if (mode == null || modes == null) {
      return List.of();
    }
    long unnamed =
        units.stream()
            .flatMap(unit -> unit.events().stream())
            .filter(event -> event.fails(subject) && modes.of(event.id()) == null)
            .count();
    return List.of(LogWarnings.oneMode(mode, unnamed));
  }

  private List<String> startWarning() {
    boolean failures = obeys(type.failuresStart);
    LogStart moved = failures ? type.failuresStart : type.start;
    return moved == null || !obeys(moved)
        ? List.of()
        : List.of(LogWarnings.movedStart(moved, failures));
  }

  private boolean obeys(@Nullable LogStart start) {
    return start != null && (start.late() || otherWay);
  }

  LogSpan span() {
    return type.span;
  }

  Timeline timeline(UnitLog unit) {
    LogStart start = type.start;
    LogStart failures = type.failuresStart;
    if (unit.statesItsStart() || !(obeys(start) || obeys(failures))) {
      return unit.timeline(type.span, scope.since(), type.usagePerDay);
    }
    if (failures == null || !obeys(failures)) {
      return unit.timeline(type.span, requireNonNull(start).date(), type.usagePerDay);
    }
    // From the day before, so that the first failure has some usage before it.
    LocalDate from = failures.date().minusDays(1);
    Timeline timeline = unit.timeline(type.span, from, type.usagePerDay);
    return obeys(start) || BoughtUsed.meterInService(unit) > 0
        ? timeline
        : timeline.withRenewalsKnown();
  }

  /**
   * Between the first and the last reading of each unit's first meter. Where no unit has two, from
   * the dates in service.
   */
  private static double meanUsagePerDay(List<UnitLog> units) {
    double usage = 0;
    double days = 0;
    double usageFromNew = 0;
    double daysFromNew = 0;
    for (UnitLog unit : units) {
      LoggedEvent first = null;
      LoggedEvent last = null;
      for (LoggedEvent event : unit.events()) {
        if (event.hasReading()) {
          first = first == null ? event : first;
          last = event;
        }
        if (event.kind() == EventKind.METER_REPLACED) {
          break;
        }
      }
      LocalDate inService = unit.inService();
      if (first != null && last != null && last.day() > first.day()) {
        usage += Math.max(0, last.meter() - first.meter());
        days += last.day() - first.day();
      } else if (last != null && inService != null && last.day() > inService.toEpochDay()) {
        usageFromNew += last.meter();
        daysFromNew += (double) (last.day() - inService.toEpochDay());
      }
    }
    return days > 0 ? usage / days : usageFromNew / Math.max(1, daysFromNew);
  }
}
