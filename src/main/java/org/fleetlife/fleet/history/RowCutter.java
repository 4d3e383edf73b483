package org.fleetlife.fleet.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fleetlife.fleet.EventKind;

/** Cuts timelines into rows at each failure and renewal of one component, or of the whole unit. */
final class RowCutter {
  final List<LifeRow> rows = new ArrayList<>();
  final List<String> deadOnArrival = new ArrayList<>();

  /** The places of the rows that lie before a late unit's first renewal on record. */
  final BitSet beforeAnyRenewal = new BitSet();

  /** Failures from which a unit's age counts, for want of a date in service. */
  int clockStarts;

  boolean anyRenewal;

  private final long subject;

  RowCutter(long subject) {
    this.subject = subject;
  }

  void cut(Timeline timeline) {
    UnitLog unit = timeline.unit();
    int firstRow = rows.size();
    boolean renewedYet = false;
    double renewal = 0;
    double cycleStart = 0;
    double watchedTo = timeline.start();
    for (Timeline.Moment moment : inOrder(timeline)) {
      LoggedEvent event = moment.event();
      double entry = Timeline.difference(watchedTo, renewal);
      double age = Timeline.difference(moment.usage(), renewal);
      boolean fails = event.fails(subject) && timeline.watched(moment);
      boolean renews = event.renews(subject);
      if (fails && age == 0) {
        if (!renewedYet && !unit.metered() && unit.inService() == null) {
          clockStarts++;
        } else {
          deadOnArrival.add(unit.serial());
        }
      } else if (fails || age > entry) {
        beforeAnyRenewal.set(rows.size(), !renewedYet && timeline.startsLate());
        boolean renewed = renews && (fails || event.kind() != EventKind.FAILURE);
        rows.add(
            new LifeRow(
                unit.serial(),
                Math.min(entry, age),
                age,
                fails,
                unit.siteId(),
                renewed,
                Timeline.difference(renewal, cycleStart)));
      } else if (renews && age > 0 && rows.size() > firstRow) {
        // A renewal at the reading of a failure is that failure's repair.
        rows.set(rows.size() - 1, rows.get(rows.size() - 1).asRenewed());
      }
      watchedTo = Math.max(watchedTo, moment.usage());
      if (renews) {
        renewedYet = true;
        renewal = moment.usage();
        cycleStart = event.fails(subject) ? cycleStart : renewal;
      }
    }
    anyRenewal |= renewedYet;
    double entry = Timeline.difference(watchedTo, renewal);
    double age = Timeline.difference(timeline.end(), renewal);
    if (age > entry) {
      beforeAnyRenewal.set(rows.size(), !renewedYet && timeline.startsLate());
      rows.add(
          new LifeRow(
              unit.serial(),
              entry,
              age,
              false,
              unit.siteId(),
              false,
              Timeline.difference(renewal, cycleStart)));
    }
  }

  /** The failures and renewals by usage. At one reading, whatever renews comes after what fails. */
  private List<Timeline.Moment> inOrder(Timeline timeline) {
    List<Timeline.Moment> moments = new ArrayList<>(timeline.moments());
    moments.removeIf(
        moment ->
            !moment.event().renews(subject)
                && !(moment.event().fails(subject) && timeline.watched(moment)));
    moments.sort(
        Comparator.comparingDouble(Timeline.Moment::usage)
            .thenComparingInt(
                moment ->
                    !moment.event().fails(subject) ? 2 : moment.event().renews(subject) ? 1 : 0));
    return moments;
  }
}
