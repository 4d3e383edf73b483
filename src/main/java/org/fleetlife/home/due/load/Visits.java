package org.fleetlife.home.due.load;

import java.util.Comparator;
import java.util.List;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Carries one unit's jobs through the year, where doing one restarts another. A job that falls due
 * on the day of one that restarts it is part of that visit, and is not counted.
 */
final class Visits {
  /** Dates are whole days, so jobs that are due at one reading may lie up to a day apart. */
  private static final double SAME_VISIT = 1;

  /** A job that comes round faster would take too long to follow visit by visit. */
  private static final double SHORTEST_STEP = 1.0 / 24;

  private Visits() {}

  static void count(List<Round> rounds, long end) {
    List<Round> leaders =
        rounds.stream()
            .filter(round -> rounds.stream().anyMatch(other -> restarts(round, other)))
            .toList();
    for (Round visit = next(leaders); visit != null && visit.next() < end; visit = next(leaders)) {
      double time = visit.next();
      visit.runOnce();
      for (Round other : rounds) {
        if (restarts(visit, other)) {
          other.runUntil(time - slack(other));
          other.restart(time);
        }
      }
    }
    rounds.forEach(round -> round.runUntil((double) end));
  }

  /** The earliest job, or the largest of those in whose visit it is done. */
  private static @Nullable Round next(List<Round> leaders) {
    Round first = leaders.stream().min(Comparator.comparingDouble(Round::next)).orElse(null);
    if (first == null) {
      return null;
    }
    Round largest = first;
    for (Round other : leaders) {
      if (other.next() <= first.next() + slack(first)
          && restarts(other, largest)
          && !restarts(largest, other)) {
        largest = other;
      }
    }
    return largest;
  }

  private static double slack(Round round) {
    return Math.min(SAME_VISIT, round.step() / 2);
  }

  /** A plan's own later inspections keep step with it by themselves. */
  private static boolean restarts(Round done, Round other) {
    return done.work != Plan.Work.INSPECTION
        && done.step() >= SHORTEST_STEP
        && !done.schedule.isSameJob(other.schedule)
        && done.schedule.restarts(other.schedule);
  }
}
