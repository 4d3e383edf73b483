package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.fleetlife.fleet.EventKind;
import org.jspecify.annotations.Nullable;

/** Cuts timelines into rows at each failure and renewal of one component, or of the whole unit. */
final class RowCutter {
  final List<String> deadOnArrival = new ArrayList<>();

  /** Failures from which a unit's age counts, for want of a date in service. */
  int clockStarts;

  boolean anyRenewal;

  long unknownRows;
  long unknownFailures;
  long knownFailures;

  private final FleetLog log;
  private final long subject;
  private final LifeRows.Sink sink;

  /** Where set, it takes the rows in place of the sink, with those that a fit has no use for. */
  private final @Nullable Consumer<DatedRow> dated;

  /** The unit's latest row, held back as the next event may turn out to be its repair. */
  private @Nullable LifeRow last;

  private boolean lastIsFirstLife;
  private Timeline.@Nullable Moment lastEnd;

  /** The epoch day on which the row that is held back begins. */
  private int day;

  /** Those of the unit that is being cut; empty if it has never moved. */
  private List<Stay> stays = List.of();

  RowCutter(FleetLog log, LifeRows.Sink sink, @Nullable Consumer<DatedRow> dated) {
    this.log = log;
    subject = HistoryFindings.subject(log.scope());
    this.sink = sink;
    this.dated = dated;
  }

  void cut(Timeline timeline) {
    UnitLog unit = timeline.unit();
    stays = unit.departures().isEmpty() ? List.of() : Stay.of(timeline);
    boolean renewedYet = false;
    double renewal = dated == null ? timeline.birth() : 0;
    double cycleStart = renewal;
    double watchedTo = Math.max(renewal, timeline.start());
    day = dated == null ? 0 : timeline.startDay();
    for (Timeline.Moment moment : inOrder(timeline)) {
      LoggedEvent event = moment.event();
      double entry = Timeline.difference(watchedTo, renewal);
      double age = Timeline.difference(moment.usage(), renewal);
      boolean fails = log.fails(event) && timeline.watched(moment);
      boolean renews = event.renews(subject);
      boolean planned = renews && event.kind() != EventKind.FAILURE;
      if (fails && age == 0) {
        if (!renewedYet && !unit.metered() && unit.inService() == null) {
          clockStarts++;
        } else {
          deadOnArrival.add(unit.serial());
        }
      }
      boolean furtherOrder =
          planned && timeline.watched(moment) && (last == null || !last.failed());
      if ((fails ? age > 0 : age > entry) || (dated != null && (fails || furtherOrder))) {
        follow(
            timeline,
            !renewedYet,
            moment,
            new LifeRow(
                unit.serial(),
                Math.min(entry, age),
                age,
                fails,
                unit.siteId(),
                fails ? renews : planned,
                Timeline.difference(renewal, cycleStart)));
      } else if (renews && age > 0 && last != null) {
        // A renewal at the reading of a failure is that failure's repair.
        last = last.asRenewed();
      }
      watchedTo = Math.max(watchedTo, moment.usage());
      if (renews) {
        renewedYet = true;
        renewal = moment.usage();
        cycleStart = log.fails(event) ? cycleStart : renewal;
      }
    }
    anyRenewal |= renewedYet;
    double entry = Timeline.difference(watchedTo, renewal);
    double age = Timeline.difference(timeline.end(), renewal);
    if (age > entry) {
      follow(
          timeline,
          !renewedYet,
          null,
          new LifeRow(
              unit.serial(),
              entry,
              age,
              false,
              unit.siteId(),
              false,
              Timeline.difference(renewal, cycleStart)));
    }
    follow(timeline, false, null, null);
  }

  /** Hands on the row that was held back, and holds this one. */
  private void follow(
      Timeline timeline, boolean firstLife, Timeline.@Nullable Moment end, @Nullable LifeRow row) {
    if (last != null) {
      handOnBySite(timeline, last);
    }
    last = row;
    lastIsFirstLife = firstLife;
    lastEnd = end;
  }

  private void handOnBySite(Timeline timeline, LifeRow row) {
    double end = lastEnd == null ? timeline.end() : lastEnd.usage();
    LifeRow rest = row;
    for (Stay stay : stays) {
      double age = stay.to() >= end ? row.time() : Timeline.difference(row.time(), end - stay.to());
      if (age >= row.time()) {
        rest = row.part(rest.entry(), row.time(), stay.siteId());
        break;
      }
      if (age > rest.entry()) {
        handOn(
            timeline, row.part(rest.entry(), age, stay.siteId()), stay.to(), stay.lastDay(), null);
        rest = row.part(age, row.time(), null);
      }
    }
    int lastDay =
        lastEnd == null
            ? (int) requireNonNullElse(timeline.endDate(), LocalDate.EPOCH).toEpochDay()
            : lastEnd.event().day();
    handOn(timeline, rest, end, lastDay, lastEnd == null ? null : lastEnd.event());
  }

  private void handOn(
      Timeline timeline, LifeRow row, double usage, int lastDay, @Nullable LoggedEvent event) {
    int firstDay = Math.min(day, lastDay);
    day = lastDay;
    if (!log.covers(row.siteId())) {
      return;
    }
    boolean unknown = lastIsFirstLife && timeline.startsLate();
    if (dated != null) {
      UnitLog unit = timeline.unit();
      boolean midLife = unknown || (lastIsFirstLife && (unit.start() > 0 || unit.undated()));
      dated.accept(new DatedRow(row, timeline, firstDay, lastDay, usage, event, midLife));
      return;
    }
    int failures = row.failed() ? 1 : 0;
    unknownRows += unknown ? 1 : 0;
    unknownFailures += unknown ? failures : 0;
    knownFailures += unknown ? 0 : failures;
    sink.add(row, unknown, lastIsFirstLife, event == null ? 0 : event.id());
  }

  /** The failures and renewals by usage. At one reading, whatever renews comes after what fails. */
  private List<Timeline.Moment> inOrder(Timeline timeline) {
    List<Timeline.Moment> moments = new ArrayList<>(timeline.moments().size());
    boolean rising = true;
    double reached = -1;
    for (Timeline.Moment moment : timeline.moments()) {
      if (moment.event().renews(subject)
          || (log.fails(moment.event()) && timeline.watched(moment))) {
        moments.add(moment);
        rising &= moment.usage() > reached;
        reached = moment.usage();
      }
    }
    if (!rising) {
      moments.sort(
          Comparator.comparingDouble(Timeline.Moment::usage)
              .thenComparingInt(
                  moment ->
                      !log.fails(moment.event()) ? 2 : moment.event().renews(subject) ? 1 : 0));
    }
    return moments;
  }
}
