package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Where a log breaks off. An order that is dated long after all the others must not set its last
 * year.
 */
@API(status = INTERNAL)
public final class LogEnd {
  private static final int MOST_STRAY_DAYS = 5;
  private static final int USUAL_WAITS = 20;

  /** So many of a log's last days with an event are enough to tell. */
  public static final int DAYS_NEEDED = MOST_STRAY_DAYS + USUAL_WAITS + 1;

  private static final int TIMES_USUAL = 12;
  private static final int SHORTEST_SILENCE = 28;

  private LogEnd() {}

  /**
   * Of the distinct epoch days with an event, in rising order: the last, less any few that follow a
   * long silence.
   */
  public static int of(int[] days) {
    for (int end = Math.max(USUAL_WAITS, days.length - 1 - MOST_STRAY_DAYS);
        end < days.length - 1;
        end++) {
      double usual = (double) (days[end] - days[end - USUAL_WAITS]) / USUAL_WAITS;
      if (days[end + 1] - days[end] > Math.max(SHORTEST_SILENCE, TIMES_USUAL * usual)) {
        return days[end];
      }
    }
    return days[days.length - 1];
  }
}
