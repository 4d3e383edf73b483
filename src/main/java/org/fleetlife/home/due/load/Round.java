package org.fleetlife.home.due.load;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/** When one job comes round on one unit, counted by month. Times are epoch days, with fractions. */
final class Round {
  /** No job comes round more than once a minute. */
  private static final double SHORTEST = 1.0 / 1440;

  private static final double ROUNDING = 1e-9;

  final Schedule schedule;
  final Plan.Work work;
  private final long[] edges;
  private final long[] byMonth;
  private final int quantity;

  /** The days from one job to the next, and from a restart to the first; either may be infinite. */
  private final double step;

  private final double afterRestart;

  /** Where its months end before any other limit: how many, and the day that they count from. */
  private final int months;

  private @Nullable LocalDate anchor;
  private double next;

  /** Adds to the counts of the months between these edges. Work that waits is done on the first. */
  private Round(
      Window window,
      Plan.Work work,
      double step,
      double afterRestart,
      long[] edges,
      long[] byMonth) {
    schedule = window.schedule();
    this.work = work;
    this.edges = edges;
    this.byMonth = byMonth;
    this.step = Math.max(step, SHORTEST);
    this.afterRestart = afterRestart;
    quantity = window.unit().quantity();
    next =
        window.due() == Window.NO_DAY
            ? (double) edges[0]
            : (double) Math.max(edges[0], window.due());
    FixedJob fixed = schedule.fixed();
    Integer limit = fixed == null ? null : fixed.everyMonths();
    months = limit != null && Math.abs(step - limit * 365.25 / 12) < ROUNDING ? limit : 0;
    if (months > 0) {
      LocalDate first = LocalDate.ofEpochDay((long) next);
      LocalDate last =
          window.countsFrom() == Window.NO_DAY ? first : LocalDate.ofEpochDay(window.countsFrom());
      anchor = last.plusMonths(months).equals(first) ? last : first;
    }
  }

  /** An inspection's own window comes once: the later ones come round with their overhaul. */
  static Round of(Window window, long[] edges, long[] byMonth) {
    Plan.Work work = window.schedule().plan().work();
    double step = work == Plan.Work.INSPECTION ? Double.POSITIVE_INFINITY : window.daysBetween();
    return new Round(window, work, step, step, edges, byMonth);
  }

  /** The inspections before the overhauls that follow this window's own. */
  static Round laterInspections(Window overhaul, long[] edges, long[] byMonth) {
    Plan plan = overhaul.schedule().plan();
    double share = Math.max(0, 1 - requireNonNull(plan.extension()) / plan.interval());
    double between = overhaul.daysBetween();
    Round round =
        new Round(overhaul, Plan.Work.INSPECTION, between, between * share, edges, byMonth);
    round.next += round.afterRestart;
    return round;
  }

  double next() {
    return next;
  }

  double step() {
    return step;
  }

  /** Counts its jobs before this time. */
  void runUntil(double time) {
    double end = Math.min(time, (double) edges[byMonth.length]);
    while (next < end - ROUNDING) {
      int month = monthOf(next);
      double until = Math.min(end, (double) edges[month + 1]);
      long jobs =
          anchor == null ? Math.max(1, (long) Math.ceil((until - next) / step - ROUNDING)) : 1;
      byMonth[month] += quantity * jobs;
      next = anchor == null ? next + (double) jobs * step : monthsAfter(anchor, next);
    }
  }

  /** Counts its next job, and no other. */
  void runOnce() {
    runUntil(next + SHORTEST / 2);
  }

  /** Other work has started its count again. */
  void restart(double time) {
    if (anchor != null && Math.floor(time) != Math.floor(next)) {
      anchor = LocalDate.ofEpochDay((long) time);
    }
    next = anchor == null ? time + afterRestart : monthsAfter(anchor, time);
  }

  /** From the anchor, so that a short month does not move the day of all that follow. */
  private double monthsAfter(LocalDate from, double time) {
    long passed =
        ChronoUnit.MONTHS.between(from, LocalDate.ofEpochDay((long) time)) / months * months;
    while (from.plusMonths(passed).toEpochDay() <= time) {
      passed += months;
    }
    return (double) from.plusMonths(passed).toEpochDay();
  }

  private int monthOf(double time) {
    int found = Arrays.binarySearch(edges, (long) (time + ROUNDING));
    return Math.min(byMonth.length - 1, found >= 0 ? found : -found - 2);
  }
}
