package org.fleetlife.model.runin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.fleetlife.model.maintenance.Range;
import org.junit.jupiter.api.Test;

/**
 * Measures how often the 90% bounds hold the truth. Slow, so it runs only when asked for by name.
 */
class RunInCoverage {
  private static final int FLEETS = 300;
  private static final RunInCosts COSTS = new RunInCosts(30, 200, 1500, 500);

  @Test
  void boundsHoldTheTruthAtAboutTheirLevel() {
    System.out.println("steady runs failures | initial steady decay duration");
    coverage(0.02, 2);
    coverage(0.02, 4);
    assertThat(Arrays.stream(coverage(0.02, 14)))
        .allSatisfy(share -> assertThat(share).isBetween(0.85, 0.95));
    coverage(0.002, 14);
  }

  private static double[] coverage(double steady, int runs) {
    SettlingRate truth = new SettlingRate(steady, 0.23, 0.05);
    Random random = new Random(runs);
    List<ToDoubleFunction<SettlingRate>> values =
        List.of(
            SettlingRate::initial,
            SettlingRate::steady,
            rate -> rate.falls() ? rate.decay() : 0,
            COSTS::cheapestDuration);
    double[] held = new double[values.size()];
    double failures = 0;
    for (int fleet = 0; fleet < FLEETS; fleet++) {
      TimedRuns data = new Workshop(4.6, 20, 1 / steady).runs(runs, random);
      failures += data.failures();
      Refits refits = new Refits(data, data.likelihood().maximise().rate(), fleet);
      for (int i = 0; i < held.length; i++) {
        Range bounds = refits.bounds(values.get(i), 0.9);
        double value = values.get(i).applyAsDouble(truth);
        held[i] += bounds.low() <= value && value <= bounds.high() ? 1.0 / FLEETS : 0;
      }
    }
    System.out.printf(
        "%s %d %.0f | %.3f %.3f %.3f %.3f%n",
        steady, runs, failures / FLEETS, held[0], held[1], held[2], held[3]);
    return held;
  }
}
