package org.fleetlife.home.due.job;

import org.fleetlife.fleet.history.Timeline;

/**
 * The point from which a job's age counts.
 *
 * @param day an epoch day; {@link #NEW} has none
 * @param estimated whether no reading gives its usage
 * @param logged whether an event set it, and not a schedule's first day
 */
record Start(double usage, long day, boolean estimated, boolean logged) {
  static final Start NEW = new Start(0, Long.MIN_VALUE, false, false);

  static Start at(Timeline.Moment moment) {
    return new Start(moment.usage(), moment.event().day(), moment.estimated(), true);
  }

  boolean isNew() {
    return day == Long.MIN_VALUE;
  }

  /** Whether it comes later than the other: by date, and on one day by usage. */
  boolean follows(Start other) {
    return day > other.day || (day == other.day && usage > other.usage);
  }
}
