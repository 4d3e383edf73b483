package org.fleetlife.model.runin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Simulates units by their parts, not by the rate's formula: hidden defects, and random failures.
 */
public record Workshop(
    double defectsPerUnit, double meanHoursToSurface, double hoursBetweenRandomFailures) {
  /** Initial rate 0.25, steady rate 0.02, decay 0.05. */
  public static final Workshop USUAL = new Workshop(4.6, 20, 50);

  /** The hours at which one repaired unit fails. */
  public List<Double> failures(double hours, Random random) {
    List<Double> times = new ArrayList<>();
    for (double defect = random.nextExponential();
        defect < defectsPerUnit;
        defect += random.nextExponential()) {
      times.add(meanHoursToSurface * random.nextExponential());
    }
    for (double time = 0; time <= hours; ) {
      time += hoursBetweenRandomFailures * random.nextExponential();
      times.add(time);
    }
    return times.stream().filter(time -> time <= hours).sorted().toList();
  }

  /** Runs of 100, 125, 150 and 175 hours in turn. */
  public TimedRuns runs(int count, Random random) {
    double[] durations = IntStream.range(0, count).mapToDouble(i -> 100 + 25 * (i % 4)).toArray();
    return TimedRuns.of(
        Arrays.stream(durations),
        Arrays.stream(durations)
            .flatMap(hours -> failures(hours, random).stream().mapToDouble(time -> time)));
  }
}
