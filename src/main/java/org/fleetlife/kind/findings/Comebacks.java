package org.fleetlife.kind.findings;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Texts;

/**
 * Work that is soon followed by another failure of the same unit, and of the same component if
 * named.
 */
@API(status = INTERNAL)
public final class Comebacks {
  private static final int WEEKS = 8;
  private static final int SOON_WEEKS = 2;
  private static final double LEAST_RATIO = 1.5;
  private static final double LEAST_BOUND = 1.2;

  /** A bootstrap of fewer units, or of fewer comebacks, is too sure of itself. */
  private static final int FEWEST_UNITS = 3;

  private static final int FEWEST_DAYS = 10;
  private static final int DRAWS = 400;

  private final RecentLog log;
  private final Tally all = new Tally();
  private final List<Tally> byUnit = new ArrayList<>();
  private final Tally afterPlanned = new Tally();
  private final Map<String, Tally> bySite = new TreeMap<>();
  private final Map<Long, Tally> byComponent = new TreeMap<>();

  /** The failures that came soon after some work, each counted once. */
  private long followers;

  /** Those of the days soon after work that belong to the same stop as a failure before them. */
  private long sameStop;

  /** The days with a failure in each week after some work. */
  private static final class Tally {
    private final long[] weeks = new long[WEEKS];
    private long jobs;

    double soon() {
      return Arrays.stream(weeks, 0, SOON_WEEKS).sum();
    }

    /** What as many days later on hold. */
    double usual() {
      return (double) Arrays.stream(weeks, SOON_WEEKS, WEEKS).sum()
          * SOON_WEEKS
          / (WEEKS - SOON_WEEKS);
    }

    double excess() {
      return soon() - usual();
    }
  }

  /** Several orders of one day on one component are one piece of work. */
  private record Job(int day, long component) {}

  public Comebacks(RecentLog log) {
    this.log = log;
    log.units.forEach(this::count);
  }

  /** The components' names are by id. */
  public Optional<Finding> finding(Map<Long, String> components) {
    double ratio = ratio(all.soon(), all.usual());
    if (byUnit.stream().filter(unit -> unit.soon() > 0).count() < FEWEST_UNITS
        || all.soon() < FEWEST_DAYS
        || ratio <= LEAST_RATIO
        || lowerBound() <= LEAST_BOUND) {
      return Optional.empty();
    }
    String seen =
        "Failures come back soon after work. The two weeks after each of %s %s held %s with a failure, against %s in any two of the six weeks that followed."
                .formatted(
                    Numbers.count(all.jobs, "job"),
                    log.period(),
                    Numbers.count((long) all.soon(), "day"),
                    Numbers.count(Math.round(all.usual())))
            + (2 * afterPlanned.excess() > all.excess()
                ? " Most follow planned work."
                : " Most follow the repair of a failure.")
            + most(byComponent)
                .map(components::get)
                .map(name -> " Most are of %s.".formatted(Texts.quoted(name)))
                .orElse("")
            + most(bySite)
                .filter(site -> !site.isEmpty())
                .map(site -> " Most are at %s.".formatted(Texts.quoted(site)))
                .orElse("")
            + bookedTwice();
    return Optional.of(
        Finding.of(
            Finding.COMEBACKS,
            log,
            LoggedEvent.WHOLE_UNIT,
            List.of(),
            ratio,
            (double) followers * (1 - 1 / ratio) / log.years(),
            seen,
            new BarChart(
                "Failures by week after work",
                "Without comebacks the weeks would be about level.",
                "Days with a failure",
                0,
                List.of(),
                IntStream.range(0, WEEKS)
                    .mapToObj(
                        week ->
                            new BarChart.Bar(
                                "Week " + (week + 1), List.of((double) all.weeks[week])))
                    .toList())));
  }

  /** A log cannot tell a repair that fails at once from a second order for the same failure. */
  private String bookedTwice() {
    double daysLeft = 1 - RecentLog.SAME_STOP / (7.0 * SOON_WEEKS);
    return ratio(all.soon() - (double) sameStop, all.usual() * daysLeft) > LEAST_RATIO
        ? ""
        : " But %s of those days are within three days of the failure before, and the rest do not stand out. First check that these are not one failure booked twice."
            .formatted(Numbers.count(sameStop));
  }

  private void count(RecentLog.Watched unit) {
    List<LoggedEvent> work = unit.work();
    int lastCounted = unit.lastDay() - 7 * WEEKS;
    Tally own = new Tally();
    Set<Job> seen = new HashSet<>();
    BitSet following = new BitSet();
    int row = 0;
    for (int i = 0; i < work.size() && work.get(i).day() <= lastCounted; i++) {
      LoggedEvent job = work.get(i);
      if (!seen.add(new Job(job.day(), job.componentId()))) {
        continue;
      }
      while (unit.rows().get(row).to() < job.day()) {
        row++;
      }
      List<Tally> tallies =
          List.of(
              all,
              own,
              job.kind() == EventKind.FAILURE ? new Tally() : afterPlanned,
              bySite.computeIfAbsent(unit.rows().get(row).owner().site(), site -> new Tally()),
              byComponent.computeIfAbsent(job.componentId(), id -> new Tally()));
      tallies.forEach(tally -> tally.jobs++);
      int counted = job.day();
      for (int next = i + 1;
          next < work.size() && work.get(next).day() <= job.day() + 7 * WEEKS;
          next++) {
        LoggedEvent later = work.get(next);
        if (later.fails(job.componentId()) && later.day() > counted) {
          counted = later.day();
          int week = (counted - job.day() - 1) / 7;
          tallies.forEach(tally -> tally.weeks[week]++);
          if (job.kind() == EventKind.FAILURE && counted - job.day() <= RecentLog.SAME_STOP) {
            sameStop++;
          }
          following.set(next, following.get(next) || week < SOON_WEEKS);
        }
      }
    }
    followers += following.cardinality();
    if (own.jobs > 0) {
      byUnit.add(own);
    }
  }

  /** At 95%, by a bootstrap of the units. */
  private double lowerBound() {
    double[] soon = byUnit.stream().mapToDouble(Tally::soon).toArray();
    double[] usual = byUnit.stream().mapToDouble(Tally::usual).toArray();
    RandomGenerator random = new MersenneTwister(StudyContext.DEFAULT_SEED);
    double[] ratios = new double[DRAWS];
    for (int draw = 0; draw < DRAWS; draw++) {
      double above = 0;
      double below = 0;
      for (int i = 0; i < soon.length; i++) {
        int unit = random.nextInt(soon.length);
        above += soon[unit];
        below += usual[unit];
      }
      ratios[draw] = ratio(above, below);
    }
    return Range.middle(ratios, 0.95).low();
  }

  /** The one that has most of the comebacks, though far from most of the work. */
  private <T> Optional<T> most(Map<T, Tally> parts) {
    return parts.entrySet().stream()
        .filter(
            part ->
                2 * part.getValue().excess() > all.excess()
                    && part.getValue().excess() / all.excess()
                        > 1.25 * part.getValue().jobs / all.jobs)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** With no later failure at all, one is assumed, so that the ratio stays finite. */
  private static double ratio(double soon, double usual) {
    return soon / Math.max(usual, (double) SOON_WEEKS / (WEEKS - SOON_WEEKS));
  }
}
