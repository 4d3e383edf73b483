package org.fleetlife.home.availability;

import java.util.Arrays;
import java.util.Collection;

/**
 * Sums over a unit, or over many, for eight quarters of 13 weeks up to today. Quarter 0 is the
 * latest. They are whole numbers, so that taking a unit out again leaves no rounding behind.
 */
final class Tally {
  static final int QUARTER_DAYS = 91;
  static final int QUARTERS = 8;
  static final int YEAR_QUARTERS = 4;
  static final int YEAR_DAYS = YEAR_QUARTERS * QUARTER_DAYS;
  static final int DAY_SECONDS = 86_400;

  final long[] failures = new long[QUARTERS];

  /** Unit-days in service. */
  final long[] days = new long[QUARTERS];

  /** Units in service today. */
  long units;

  /** Events of the year before the last. */
  long earlierEvents;

  // The rest are of the last year.
  long events;
  long eventsWithDowntime;
  long failuresWithoutDowntime;
  long downSeconds;

  /** A new tally: this one, with others taken out and put in. */
  Tally amended(Collection<Tally> removed, Collection<Tally> added) {
    Tally sum = new Tally();
    sum.add(this, 1);
    removed.forEach(each -> sum.add(each, -1));
    added.forEach(each -> sum.add(each, 1));
    return sum;
  }

  /** Year 0 is the last four quarters, and year 1 the four before. */
  static long ofYear(long[] quarters, int year) {
    return Arrays.stream(quarters, year * YEAR_QUARTERS, (year + 1) * YEAR_QUARTERS).sum();
  }

  private void add(Tally other, int sign) {
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      failures[quarter] += sign * other.failures[quarter];
      days[quarter] += sign * other.days[quarter];
    }
    units += sign * other.units;
    earlierEvents += sign * other.earlierEvents;
    events += sign * other.events;
    eventsWithDowntime += sign * other.eventsWithDowntime;
    failuresWithoutDowntime += sign * other.failuresWithoutDowntime;
    downSeconds += sign * other.downSeconds;
  }
}
