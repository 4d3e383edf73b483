package org.fleetlife.model.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  private final Accuracy accuracy = new Accuracy(2, 0.05);

  @Test
  void anErrorAtEitherLimitCostsExactlyTheTolerance() {
    Overhaul estimated = new Overhaul(2, 1000, 5, 1);
    for (double error : accuracy.meanError().ends()) {
      Overhaul truth = new Overhaul(2, 1000 * (1 + error), 5, 1);
      assertThat(truth.costRate(estimated.optimum()) / truth.costRate(truth.optimum()))
          .isCloseTo(1.05, within(1e-12));
    }
  }

  @Test
  void simulatedSamplesReachTheConfidenceWithTheFailuresNeededAndNotWithOneFewer() {
    int needed = accuracy.failuresNeeded(0.9).orElseThrow();
    assertThat(simulatedChance(needed))
        .isGreaterThan(0.9)
        .isCloseTo(accuracy.chanceWith(needed), within(0.004));
    assertThat(simulatedChance(needed - 1)).isLessThan(0.9);
  }

  @Test
  void thePublishedLimitsAreThoseOfTheReference() {
    assertThat(accuracy.publishedMeanError().low()).isCloseTo(-0.123523959, within(1e-8));
    assertThat(accuracy.publishedMeanError().high()).isCloseTo(0.135306139, within(1e-8));
  }

  @Test
  void theSearchGivesUpOnAnAbsurdTolerance() {
    assertThat(new Accuracy(2, 1e-9).failuresNeeded(0.99)).isEmpty();
  }

  /** With shape 2, scale 1 and equal costs, an interval T costs 1/T + T, and the least is 2. */
  private static double simulatedChance(int failures) {
    Random random = new Random(7);
    int samples = 100_000;
    int near = 0;
    for (int sample = 0; sample < samples; sample++) {
      double squares = random.doubles(failures).map(share -> -Math.log(share)).sum();
      double interval = Math.sqrt(squares / failures);
      near += 1 / interval + interval <= 2.1 ? 1 : 0;
    }
    return near / (double) samples;
  }
}
