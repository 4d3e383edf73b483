package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;

/** Gives each unit's timeline, and gathers what a study must say about them. */
public final class HistoryFindings {
  private static final int SERIALS_NAMED = 5;

  private static final int FEWEST_FAILURES_KEPT = 10;

  private final FleetLog log;
  private final RecordScope scope;
  private final long subject;
  private final List<Problem> unsound = new ArrayList<>();
  private final List<String> outOfStep = new ArrayList<>();
  private final List<String> unwatched = new ArrayList<>();
  private final List<String> withoutServiceDate = new ArrayList<>();
  private final List<String> goneQuiet = new ArrayList<>();
  private final List<String> boughtUsed = new ArrayList<>();
  private final List<String> outsideService = new ArrayList<>();
  private final List<Suspect> suspects = new ArrayList<>();
  private int units;
  private long events;
  private long readings;
  private long estimated;
  private int lateStarts;
  private long beforeTheWatch;
  private String unknownAgeWarning = "";
  private String unknownAgeNote = "";

  /** Obeys only the starts that are stated. */
  public HistoryFindings(RecordScope scope) {
    this(FleetLog.asStated(scope));
  }

  public HistoryFindings(FleetLog log) {
    this.log = log;
    scope = log.scope();
    subject = subject(scope);
  }

  /** The id of the scope's component, or {@link LoggedEvent#WHOLE_UNIT}. */
  public static long subject(RecordScope scope) {
    RecordScope.Named component = scope.component();
    return component == null ? LoggedEvent.WHOLE_UNIT : component.id();
  }

  public Timeline timeline(UnitLog packed) {
    // Unpacked once, for the several passes that follow.
    UnitLog unit = packed.withEvents(new ArrayList<>(packed.events()));
    Timeline timeline = log.timeline(unit);
    String serial = unit.serial();
    units++;
    events += unit.events().size();
    for (Timeline.Moment moment : timeline.moments()) {
      estimated += moment.estimated() ? 1 : 0;
      readings += moment.event().hasReading() ? 1 : 0;
      beforeTheWatch += moment.event().fails(subject) && !timeline.watched(moment) ? 1 : 0;
    }
    lateStarts += timeline.start() > 0 ? 1 : 0;
    if (suspects.size() <= SERIALS_NAMED) {
      suspects.addAll(unit.suspects());
    }
    if (!timeline.falls().isEmpty()) {
      timeline.falls().forEach(fall -> outOfStep.add(serial));
      timeline.falls().stream()
          .filter(MeterFall::severe)
          .limit(1)
          .forEach(fall -> unsound.add(new Problem("records", fall.message())));
    }
    if (timeline.end() <= timeline.start()) {
      unwatched.add(serial);
    }
    if (unit.undated()) {
      withoutServiceDate.add(serial);
    }
    if (log.span().wentQuiet(unit)) {
      goneQuiet.add(serial);
    }
    if (unit.metered() && timeline.start() > 0 && BoughtUsed.meterInService(unit) > 0) {
      boughtUsed.add(serial);
    }
    for (LoggedEvent event : timeline.unplaced()) {
      if ((event.fails(subject) || event.renews(subject))
          && (timeline.from() == null || !event.date().isBefore(timeline.from()))) {
        unplaced(unit, event);
      }
    }
    return timeline;
  }

  /**
   * The rows without those of unknown age: a part that gets renewed may have been renewed before
   * the log began. They stay, with a warning, where too few failures would be left.
   *
   * @param unknown the places of the rows that lie before a late unit's first renewal on record
   */
  public <T> List<T> ofKnownAge(List<T> rows, BitSet unknown, ToLongFunction<T> failures) {
    if (unknown.isEmpty()) {
      return rows;
    }
    List<T> known =
        IntStream.range(0, rows.size()).filter(i -> !unknown.get(i)).mapToObj(rows::get).toList();
    long left = known.stream().mapToLong(failures).sum();
    long all = rows.stream().mapToLong(failures).sum();
    return keepsUnknownAges(unknown.cardinality(), all - left, left) ? rows : known;
  }

  /** Decides on so many rows of unknown age with their failures, given the failures of the rest. */
  boolean keepsUnknownAges(long rows, long failures, long left) {
    if (rows == 0) {
      return true;
    }
    String these = Numbers.count(rows, "row") + " with " + Numbers.count(failures, "failure");
    if (left < FEWEST_FAILURES_KEPT) {
      unknownAgeWarning =
          "The age is not known in %s: there may have been a renewal before the log began. Too few failures would remain without them, so their age counts from new, and lives may look longer than they are."
              .formatted(these);
      return true;
    }
    unknownAgeNote =
        "Left out, as the age is unknown until the first renewal on record: " + these + ".";
    return false;
  }

  /** Refuses where there are no units, or where ages would be wrong. */
  public void refuseUnsound() {
    Require.that(
        units > 0,
        "records",
        "There are no units of " + scope.describe() + ". Add or import some first.");
    Require.that(
        unsound.isEmpty() || readings > 0,
        "records",
        scope.type().name()
            + " is metered in "
            + scope.usageUnit().code()
            + ", but none of its events has a reading. Add readings, or correct the type to count"
            + " calendar days.");
    Refusal.throwIfAny(unsound.subList(0, Math.min(unsound.size(), 20)));
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "From "
            + Numbers.count(events, "event")
            + " of "
            + Numbers.count(units, "unit")
            + ": "
            + scope.describe()
            + ".");
    notes.add(whereTheWatchEnds());
    if (!boughtUsed.isEmpty()) {
      notes.add(
          "Taken as bought used, since their readings rise too slowly to have started from 0: %s (%s)."
              .formatted(Numbers.count(boughtUsed.size(), "unit"), some(boughtUsed)));
    }
    if (lateStarts > 0) {
      notes.add(
          "Watched from mid-life, where their records begin: "
              + Numbers.count(lateStarts, "unit")
              + ".");
    }
    if (beforeTheWatch > 0) {
      notes.add(
          "Left out as before the watch began: " + Numbers.count(beforeTheWatch, "failure") + ".");
    }
    if (!unknownAgeNote.isEmpty()) {
      notes.add(unknownAgeNote);
    }
    if (!unwatched.isEmpty()) {
      notes.add(
          "With no recorded usage: "
              + Numbers.count(unwatched.size(), "unit")
              + " ("
              + some(unwatched)
              + ").");
    }
    return notes;
  }

  private String whereTheWatchEnds() {
    LocalDate until = scope.until();
    boolean metered = scope.usageUnit().metered();
    if (log.span().saysItsEnds() && (metered || until == null)) {
      return metered
          ? "Each unit is watched up to its last meter reading."
          : "Ages are calendar days. Each unit is watched up to its last event, since for most that"
              + " is a reading or a retirement.";
    }
    return (metered
            ? "Each unit is watched up to its retirement, or else %s, %s. Its last reading is"
                + " carried forward to that day at its recent usage."
            : "Ages are calendar days. Each unit is watched up to its retirement, or else %s, %s.")
        .formatted(
            until == null ? "the end of its type's log" : "the cut-off date",
            requireNonNullElse(until, LocalDate.ofEpochDay(log.span().lastDay())));
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(log.warnings());
    warnings.addAll(Suspect.warnings(suspects));
    if (!unknownAgeWarning.isEmpty()) {
      warnings.add(unknownAgeWarning);
    }
    LocalDate until = scope.until();
    // Tomorrow passes, as it is already today in another time zone.
    if (!(scope.usageUnit().metered() && log.span().saysItsEnds())
        && until != null
        && until.isAfter(Dates.today().plusDays(1))) {
      warnings.add(
          "The cut-off date, "
              + until
              + ", lies in the future, so days that have not yet come count as days without a"
              + " failure.");
    }
    if (estimated > 0) {
      warnings.add(
          "Estimated by date: "
              + Numbers.count(estimated, "missing meter reading")
              + ", interpolated between neighbours or extrapolated at the unit's recent usage.");
    }
    if (!outOfStep.isEmpty()) {
      warnings.add(
          "Below an earlier reading: "
              + Numbers.count(outOfStep.size(), "meter reading")
              + " ("
              + ofUnits(outOfStep)
              + "). Events are taken in meter order; the type's data quality page lists them.");
    }
    if (!goneQuiet.isEmpty()) {
      warnings.add(
          "Gone quiet, and so watched only up to their last event: %s (%s). Log a retirement for each that has left, and a reading for each that is still in use."
              .formatted(Numbers.count(goneQuiet.size(), "unit"), some(goneQuiet)));
    }
    if (!withoutServiceDate.isEmpty()) {
      warnings.add(
          "With no date in service: %s (%s). Their age is not known until they are renewed, and they may be much older than the log makes them look."
              .formatted(
                  Numbers.count(withoutServiceDate.size(), "unit"), some(withoutServiceDate)));
    }
    if (!outsideService.isEmpty()) {
      warnings.add(
          "Left out as before service or after retirement: "
              + Numbers.count(outsideService.size(), "event")
              + " ("
              + ofUnits(outsideService)
              + ").");
    }
    return warnings;
  }

  /** After a count of readings or events, where a bare serial would pass for one of those. */
  static String ofUnits(List<String> serials) {
    return (serials.stream().distinct().count() == 1 ? "of unit " : "of units ") + some(serials);
  }

  /** The first few of the serials. */
  private static String some(List<String> serials) {
    List<String> first = serials.stream().distinct().limit(SERIALS_NAMED + 1).toList();
    return String.join(", ", first.subList(0, Math.min(first.size(), SERIALS_NAMED)))
        + (first.size() > SERIALS_NAMED ? " and others" : "");
  }

  private void unplaced(UnitLog unit, LoggedEvent event) {
    if (unit.metered()) {
      unsound.add(
          new Problem(
              "records",
              "The %s of %s on %s has no meter reading, and the unit has too few to estimate one. Add a reading, or its date in service and a reading."
                  .formatted(event.kind().code(), unit.serial(), event.date())));
    } else {
      outsideService.add(unit.serial());
    }
  }
}
