package org.fleetlife.fleet.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

  /** The unit's latest row, held back as the next event may turn out to be its repair. */
  private @Nullable LifeRow last;

  private boolean lastIsUnknown;
  private boolean lastIsFirstLife;
  private long lastEventId;

  RowCutter(FleetLog log, LifeRows.Sink sink) {
    this.log = log;
    subject = HistoryFindings.subject(log.scope());
    this.sink = sink;
  }

  void cut(Timeline timeline) {
    UnitLog unit = timeline.unit();
    boolean renewedYet = false;
    double renewal = 0;
    double cycleStart = 0;
    double watchedTo = timeline.start();
    for (Timeline.Moment moment : inOrder(timeline)) {
      LoggedEvent event = moment.event();
      double entry = Timeline.difference(watchedTo, renewal);
      double age = Timeline.difference(moment.usage(), renewal);
      boolean fails = log.fails(event) && timeline.watched(moment);
      boolean renews = event.renews(subject);
      if (fails && age == 0) {
        if (!renewedYet && !unit.metered() && unit.inService() == null) {
          clockStarts++;
        } else {
          deadOnArrival.add(unit.serial());
        }
      } else if (fails || age > entry) {

        boolean renewed = renews && (fails || event.kind() != EventKind.FAILURE);
        follow(
            timeline,
            !renewedYet,
            event.id(),
            new LifeRow(
                unit.serial(),
                Math.min(entry, age),
                age,
                fails,
                unit.siteId(),
                renewed,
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
          0,
          new LifeRow(
              unit.serial(),
              entry,
              age,
              false,
              unit.siteId(),
              false,
              Timeline.difference(renewal, cycleStart)));
    }
    follow(timeline, false, 0, null);
  }

  /** Hands on the row that was held back, and holds this one. */
  private void follow(Timeline timeline, boolean firstLife, long eventId, @Nullable LifeRow row) {
    if (last != null) {
      int failures = last.failed() ? 1 : 0;
      unknownRows += lastIsUnknown ? 1 : 0;
      unknownFailures += lastIsUnknown ? failures : 0;
      knownFailures += lastIsUnknown ? 0 : failures;
      sink.add(last, lastIsUnknown, lastIsFirstLife, lastEventId);
    }
    last = row;
    lastIsUnknown = firstLife && timeline.startsLate();
    lastIsFirstLife = firstLife;
    lastEventId = eventId;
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
