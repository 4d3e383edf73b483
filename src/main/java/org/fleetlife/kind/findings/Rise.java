package org.fleetlife.kind.findings;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.model.life.trend.RateChange;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A test of whether stops have come faster in the last 52 weeks than in the 52 before.
 *
 * @param pValue two-sided
 * @param finding what it would say; null unless the rate has risen by enough to matter
 */
@API(status = INTERNAL)
public record Rise(double pValue, @Nullable Finding finding) {
  private static final double LEAST_RATIO = 1.3;
  private static final double FALSE_DISCOVERIES = 0.05;

  /** With fewer stops no test could succeed, and each would only make the others stricter. */
  private static final int FEWEST_STOPS = 8;

  /** The earlier year must be nearly whole, or a season would pass for a rise. */
  private static final int DAYS_MISSING = 28;

  /** Empty where the log cannot tell. The subject is a component's id, or 0 for the whole unit. */
  public static Optional<Rise> of(RecentLog log, long subject) {
    int middle = log.lastDay - RecentLog.YEAR;
    if (log.hasGap || middle - log.after < RecentLog.YEAR - DAYS_MISSING) {
      return Optional.empty();
    }
    int units = log.units.size();
    double[][] stops = new double[2][units];
    double[][] usage = new double[2][units];
    for (int i = 0; i < units; i++) {
      RecentLog.Watched unit = log.units.get(i);
      for (int day : unit.stops(subject)) {
        stops[day > middle ? 1 : 0][i]++;
      }
      usage[0][i] = unit.usage(log.after, middle);
      usage[1][i] = unit.usage(middle, log.lastDay);
    }
    double before = Arrays.stream(stops[0]).sum();
    double now = Arrays.stream(stops[1]).sum();
    double usedBefore = Arrays.stream(usage[0]).sum();
    double usedNow = Arrays.stream(usage[1]).sum();
    if (before + now < FEWEST_STOPS || !(usedBefore > 0 && usedNow > 0)) {
      return Optional.empty();
    }
    double expected = before * usedNow / usedBefore;
    double ratio = now / (Math.max(0.5, before) * usedNow / usedBefore);
    double chance =
        Math.max(
            RateChange.pValue((int) before, usedBefore, (int) now, usedNow),
            RateChange.clusteredPValue(stops, usage));
    if (ratio <= LEAST_RATIO
        || now <= LEAST_RATIO * (expected + newlyNamed(log, subject, usedBefore, usedNow))) {
      return Optional.of(new Rise(chance, null));
    }
    String seen =
        "Failures are rising. The 52 weeks to %s had %s, where the rate of the year before would give %s for the same usage."
            .formatted(
                LocalDate.ofEpochDay(log.lastDay),
                Numbers.count((long) now, "stop"),
                Numbers.count(Math.round(expected)));
    BarChart chart =
        new BarChart(
            "Stops in each of the two years",
            "Failures within three days of each other are one stop.",
            "Stops",
            0,
            List.of(),
            List.of(
                new BarChart.Bar("The year before", List.of(before)),
                new BarChart.Bar("At its rate", List.of(Math.rint(expected))),
                new BarChart.Bar("The last year", List.of(now))));
    return Optional.of(
        new Rise(
            chance,
            Finding.of(
                Finding.RISING,
                log,
                subject,
                List.of(),
                ratio,
                (now - expected) * log.failuresPerStop(subject),
                seen,
                chart)));
  }

  /**
   * The stops that a component may have gained only because the depot has begun to name components:
   * a clear fall in the failures that name none.
   */
  private static double newlyNamed(RecentLog log, long subject, double usedBefore, double usedNow) {
    if (subject == LoggedEvent.WHOLE_UNIT) {
      return 0;
    }
    int[] unnamed = new int[2];
    log.failures(LoggedEvent.WHOLE_UNIT)
        .filter(event -> event.componentId() == LoggedEvent.WHOLE_UNIT)
        .forEach(event -> unnamed[event.day() > log.lastDay - RecentLog.YEAR ? 1 : 0]++);
    double fall = unnamed[0] * usedNow / usedBefore - unnamed[1];
    return fall > 0
            && RateChange.pValue(unnamed[0], usedBefore, unnamed[1], usedNow) < FALSE_DISCOVERIES
        ? fall / log.failuresPerStop(subject)
        : 0;
  }

  /** The greatest p that counts among all the tests of one review, by Benjamini and Hochberg. */
  public static double threshold(Collection<Rise> tests) {
    double[] chances = tests.stream().mapToDouble(Rise::pValue).sorted().toArray();
    return IntStream.range(0, chances.length)
        .filter(i -> chances[i] <= FALSE_DISCOVERIES * (i + 1) / chances.length)
        .mapToDouble(i -> chances[i])
        .max()
        .orElse(-1);
  }
}
