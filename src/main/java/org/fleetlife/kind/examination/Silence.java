package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.model.Require;

/**
 * A wait between two days with a failure or a job in a type that is far longer than those around
 * it.
 *
 * @param usualDays the mean of those waits
 */
@API(status = INTERNAL)
public record Silence(LocalDate after, LocalDate before, double usualDays) {
  private static final int TIMES_USUAL = 12;
  private static final int FEWEST_NEIGHBOURS = 10;
  private static final int MOST_NEIGHBOURS = 20;

  /** Refuses one that a program has given with a date missing, or in the wrong order. */
  public Silence {
    Require.that(
        Require.given("after", after).isBefore(Require.given("before", before)),
        "after",
        "A silence must begin before it ends.");
  }

  /** One that comes back in the same season is the fleet standing idle, and is left out. */
  static List<Silence> in(FleetLog log) {
    int[] days = log.daysWorked();
    List<Silence> found = new ArrayList<>();
    // A wait near the end counts too, since a few stray orders may follow where a log breaks off.
    for (int i = FEWEST_NEIGHBOURS; i + 1 < days.length; i++) {
      int low = Math.max(0, i - MOST_NEIGHBOURS);
      int high =
          i + 1 + FEWEST_NEIGHBOURS < days.length
              ? Math.min(days.length - 1, i + 1 + MOST_NEIGHBOURS)
              : i + 1;
      int wait = days[i + 1] - days[i];
      double usual = (double) (days[high] - days[low] - wait) / (high - low - 1);
      if (wait > TIMES_USUAL * usual) {
        found.add(
            new Silence(LocalDate.ofEpochDay(days[i]), LocalDate.ofEpochDay(days[i + 1]), usual));
      }
    }
    return found.stream().filter(one -> found.stream().noneMatch(one::recursIn)).toList();
  }

  int firstDay() {
    return (int) after.toEpochDay();
  }

  /** The last day with no record. */
  int lastDay() {
    return (int) before.toEpochDay() - 1;
  }

  private boolean recursIn(Silence other) {
    return !other.equals(this)
        && IntStream.of(-1, 1)
            .anyMatch(
                years -> {
                  long shared =
                      Math.min(before.plusYears(years).toEpochDay(), other.before.toEpochDay())
                          - Math.max(after.plusYears(years).toEpochDay(), other.after.toEpochDay());
                  return 2 * shared > lastDay() - firstDay();
                });
  }
}
