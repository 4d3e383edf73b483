package org.fleetlife.model.advice;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fleetlife.model.life.observed.ObservedSurvival;
import org.fleetlife.model.life.repair.Ages;

/**
 * The ages at which planned jobs were done, counted in one way, and the interval that they show.
 */
final class PlannedAges {
  /** With fewer jobs there is no commonest age to speak of. */
  static final int FEWEST = 10;

  /** An age within this share of an interval is that interval, kept a little loosely. */
  static final double NEAR = 0.2;

  private static final double TOP = 0.9;
  private static final double MOST = 0.8;

  /**
   * The latest jobs show a new interval only if fewer of the earlier ones than this were near it.
   */
  private static final double FEW = 0.3;

  private final Ages ages;
  private final IntUnaryOperator dayOfRow;

  /** In order of date. */
  private final double[] jobs;

  /** The first of the jobs under today's interval, and its day. */
  private final int first;

  private final int firstDay;

  PlannedAges(Ages ages, IntUnaryOperator dayOfRow) {
    this.ages = ages;
    this.dayOfRow = dayOfRow;
    long[] byDate =
        ages.rows()
            .filter(ages.log()::planned)
            .mapToLong(row -> ((long) dayOfRow.applyAsInt(row) << 32) | row)
            .sorted()
            .toArray();
    jobs = Arrays.stream(byDate).mapToDouble(job -> ages.time().applyAsDouble((int) job)).toArray();
    boolean dated = jobs.length > 0 && byDate[0] >> 32 != byDate[jobs.length - 1] >> 32;
    first = dated ? firstOfLatestInterval() : 0;
    firstDay = first == 0 ? Integer.MIN_VALUE : (int) (byDate[first] >> 32);
  }

  int count() {
    return jobs.length;
  }

  /** The median of the latest ages that lie near the commonest one. */
  double interval() {
    return quantile(commonest(first, jobs.length), 0.5);
  }

  double top() {
    return quantile(commonest(first, jobs.length), TOP);
  }

  /** Of all the ages, for a schedule that is kept only loosely. */
  double median() {
    return quantile(sorted(0, jobs.length), 0.5);
  }

  double topOfAll() {
    return quantile(sorted(0, jobs.length), TOP);
  }

  /**
   * The jobs near a multiple of the interval of their time. A multiple is a job that was missed.
   */
  long regular() {
    return regular(0, first) + regular(first, jobs.length);
  }

  boolean mostlyRegular() {
    return (double) regular() >= MOST * jobs.length;
  }

  /**
   * Whether half the lives that near an interval end in planned work by its top, by Kaplan-Meier.
   */
  boolean areEndedBy(double interval, double top) {
    double from = (1 - NEAR) * interval;
    Ages reaching =
        new Ages(
                ages.log(),
                row -> Math.max(from, ages.entry().applyAsDouble(row)),
                ages.time(),
                ages.kept())
            .only(
                row ->
                    ages.time().applyAsDouble(row) > from && dayOfRow.applyAsInt(row) >= firstDay);
    return reaching.rows().anyMatch(ages.log()::planned)
        && ObservedSurvival.of(reaching.endedBy(ages.log()::planned)).at(top) <= 0.5 + 1e-12;
  }

  /** The lives that passed an age. */
  long passing(double age) {
    return ages.rows()
        .filter(
            row -> ages.entry().applyAsDouble(row) <= age && ages.time().applyAsDouble(row) > age)
        .count();
  }

  /** Walks back from the latest jobs for as long as most are near their interval. */
  private int firstOfLatestInterval() {
    if (jobs.length < 2 * FEWEST) {
      return 0;
    }
    double[] latest = commonest(jobs.length - FEWEST, jobs.length);
    double interval = quantile(latest, 0.5);
    if (latest.length < MOST * FEWEST) {
      return 0;
    }
    int begins = jobs.length;
    int lead = 0;
    int best = 0;
    for (int job = jobs.length - 1; job >= 0; job--) {
      lead += isNear(jobs[job], interval) ? 1 : -1;
      begins = lead > best ? job : begins;
      best = Math.max(best, lead);
    }
    long earlier = Arrays.stream(jobs, 0, begins).filter(age -> isNear(age, interval)).count();
    return begins >= FEWEST && jobs.length - begins >= FEWEST && earlier < FEW * begins
        ? begins
        : 0;
  }

  private long regular(int from, int to) {
    if (from == to) {
      return 0;
    }
    double interval = quantile(commonest(from, to), 0.5);
    return Arrays.stream(jobs, from, to)
        .map(age -> age / interval)
        .filter(times -> Math.abs(times - Math.max(1, Math.rint(times))) <= NEAR)
        .count();
  }

  /** The ages near the one that has the most others near it, in rising order. */
  private double[] commonest(int from, int to) {
    double[] sorted = sorted(from, to);
    int bestLow = 0;
    int bestHigh = 0;
    int low = 0;
    int high = 0;
    for (double age : sorted) {
      while (sorted[low] < (1 - NEAR) * age) {
        low++;
      }
      while (high < sorted.length && sorted[high] <= (1 + NEAR) * age) {
        high++;
      }
      if (high - low > bestHigh - bestLow) {
        bestLow = low;
        bestHigh = high;
      }
    }
    return Arrays.copyOfRange(sorted, bestLow, bestHigh);
  }

  private double[] sorted(int from, int to) {
    return Arrays.stream(jobs, from, to).sorted().toArray();
  }

  private static boolean isNear(double age, double interval) {
    return Math.abs(age - interval) <= NEAR * interval;
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }
}
