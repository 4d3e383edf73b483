package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNull;

import org.fleetlife.model.advice.Routine;
import org.fleetlife.model.advice.Routines;

/**
 * Whether the planned jobs on record each renewed all of a unit's several parts, or only one.
 *
 * @param ofSingleParts whether nothing shows that they were of the whole set
 * @param toSet the cost of renewing the set, in jobs on record
 */
record SetJobs(boolean ofSingleParts, double toSet) {
  private static final int FEWEST_FOR_A_SCHEDULE = 10;

  /** The orders are counted before those of one job were joined. */
  static SetJobs in(Examination log, long orders) {
    Routines routines = log.routines();
    Routine routine = routines.fleet();
    long jobs = log.plannedJobs();
    // Parts that each keep their own count would not bring the unit in at regular ages.
    boolean scheduled =
        routine.followed()
            && !routines.showHabit()
            && (!routine.restarts() || routines.jobs() >= FEWEST_FOR_A_SCHEDULE);
    if (!log.renewsSets() || jobs == 0 || scheduled) {
      return new SetJobs(false, 1);
    }
    int positions = requireNonNull(log.brief().answers().positions());
    double byOrders = Math.max(1, positions * (double) jobs / (double) orders);
    Prices prices = log.prices();
    double byCost =
        prices == null || prices.planned().recorded()
            ? byOrders
            : prices.planned().amount()
                / Prices.onRecord(log.watched(), Stretch::planned).average().orElse(0);
    // The root lies as far from a job of the set, 1, as from one of a single part.
    return new SetJobs(Math.min(byOrders, byCost) > Math.sqrt(positions), byOrders);
  }
}
