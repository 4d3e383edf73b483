package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The units of a scope with their events, and where the watch of each starts. */
public final class FleetLog {
  private static final String ASK =
      " Give that date as “Records complete from” (since), or set it on the units.";

  private final RecordScope scope;
  private final List<UnitLog> units;
  private final double usagePerDay;
  private final @Nullable LogStart start;
  private final boolean fromStart;
  private final long subject;

  /** Needed only where the scope keeps to one failure mode. */
  private final @Nullable EventModes modes;

  private FleetLog(
      RecordScope scope,
      List<UnitLog> units,
      double usagePerDay,
      @Nullable LogStart start,
      boolean fromStart,
      @Nullable EventModes modes) {
    this.modes = modes;
    subject = HistoryFindings.subject(scope);
    this.scope = scope;
    this.units = units;
    this.usagePerDay = usagePerDay;
    this.start = start;
    this.fromStart = fromStart;
  }

  /** From all of a type's units, since one site's few failures cannot tell where the log begins. */
  public static FleetLog of(List<UnitLog> ofType, RecordScope scope) {
    double usagePerDay = meanUsagePerDay(ofType);
    LogStart start = scope.since() == null ? LogStart.of(ofType, scope.until(), usagePerDay) : null;
    RecordScope.Named site = scope.site();
    List<UnitLog> units =
        site == null
            ? ofType
            : ofType.stream().filter(unit -> Objects.equals(unit.siteId(), site.id())).toList();
    return new FleetLog(scope, units, usagePerDay, start, start != null && start.late(), null);
  }

  /**
   * Null unless much of these units' usage lies before their first event, and nobody has said why.
   */
  public static @Nullable LogStart startOf(List<UnitLog> units) {
    return LogStart.of(units, null, meanUsagePerDay(units));
  }

  /** A scope alone, with no guess at a start that nobody has stated. */
  static FleetLog asStated(RecordScope scope) {
    return new FleetLog(scope, List.of(), 0, null, false, null);
  }

  /** The same log, about another component or, for null, the whole unit. */
  public FleetLog about(RecordScope.@Nullable Named part) {
    return new FleetLog(scope.about(part), units, usagePerDay, start, fromStart, modes);
  }

  FleetLog knowing(EventModes known) {
    return new FleetLog(scope, units, usagePerDay, start, fromStart, known);
  }

  /** Whether an event is a failure of what is studied: of its component, and of its mode if any. */
  public boolean fails(LoggedEvent event) {
    String mode = scope.failureMode();
    return event.fails(subject) && (mode == null || requireNonNull(modes).has(event.id(), mode));
  }

  public RecordScope scope() {
    return scope;
  }

  public List<UnitLog> units() {
    return units;
  }

  public long eventCount() {
    return units.stream().mapToLong(unit -> unit.events().size()).sum();
  }

  /** Set where nobody has stated the start, and much of the usage lies before the first event. */
  public @Nullable LogStart start() {
    return start;
  }

  /** Where the records cannot tell whether the log is complete: the same, from its first event. */
  public Optional<FleetLog> otherWay() {
    return start == null || fromStart
        ? Optional.empty()
        : Optional.of(new FleetLog(scope, units, usagePerDay, start, true, modes));
  }

  /** Where the records cannot tell, the warning that gives a study's answer both ways. */
  public String question(String ifFromNew, String ifFromStart) {
    LogStart open = requireNonNull(start);
    return "The start of the log is not known. Its first event is on %s, and %s of all usage lies before that day. If the log is complete from new: %s If it begins on that day: %s From which date were all failures written down?"
            .formatted(open.date(), Numbers.percent(open.unloggedShare()), ifFromNew, ifFromStart)
        + ASK;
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
    return List.of(
        "Only failures of the mode %s count, and the others are suspensions. So the figures describe the equipment as if it could fail in no other way."
                .formatted(Texts.quoted(mode))
            + (unnamed == 0
                ? ""
                : " Not counted, since they name no mode: "
                    + Numbers.count(unnamed, "failure")
                    + "."));
  }

  private List<String> startWarning() {
    return start == null || !fromStart
        ? List.of()
        : List.of(
            "The log seems to start on %s, so units are watched from that day: %s of all usage lies before it, with no failure where there should have been many. Were all failures written down from another date?"
                    .formatted(start.date(), Numbers.percent(start.unloggedShare()))
                + ASK);
  }

  Timeline timeline(UnitLog unit) {
    LocalDate since =
        start != null && fromStart && !unit.statesItsStart() ? start.date() : scope.since();
    return unit.timeline(scope.until(), since, usagePerDay);
  }

  /** Between the first and the last reading of each unit's first meter. */
  private static double meanUsagePerDay(List<UnitLog> units) {
    double usage = 0;
    double days = 0;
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
      if (first != null && last != null && last.day() > first.day()) {
        usage += Math.max(0, last.meter() - first.meter());
        days += last.day() - first.day();
      }
    }
    return days == 0 ? 0 : usage / days;
  }
}
