package org.fleetlife.model.life.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.fit.LifeFit;
import org.junit.jupiter.api.Test;

/** How often the verdict of a scorecard is right, by simulation. */
class PredictionTest {
  /** Fits of 100 failures, then new parts watched until about 30 failures are expected. */
  @Test
  void aSoundPlanIsSeldomFaultedAndADoubledRateIsCaught() {
    Random random = new Random(11);
    int trials = 1000;
    int faulted = 0;
    int caught = 0;
    for (int trial = 0; trial < trials; trial++) {
      LifeData.Builder seen = LifeData.builder();
      IntStream.range(0, 100)
          .forEach(i -> seen.failed(0, 1000 * Math.pow(random.nextExponential(), 0.4), 1));
      List<DoubleUnaryOperator> hazards =
          LifeFit.of(seen.build(), Family.WEIBULL).draws(trial).stream()
              .limit(250)
              .<DoubleUnaryOperator>map(law -> law::cumulativeHazard)
              .toList();
      faulted += judge(hazards, 1, random) == Prediction.Verdict.HOLDS ? 0 : 1;
      caught += judge(hazards, 2, random) == Prediction.Verdict.WORSE ? 1 : 0;
    }
    System.out.printf(
        "Of %d plans, %d sound ones were faulted and %d doubled rates were caught%n",
        trials, faulted, caught);
    assertThat(faulted).isLessThanOrEqualTo(trials * 3 / 100);
    assertThat(caught).isGreaterThanOrEqualTo(trials * 9 / 10);
  }

  private static Prediction.Verdict judge(
      List<DoubleUnaryOperator> hazards, double rate, Random random) {
    Usage usage = new Usage();
    int failures = 0;
    for (double expected = 0; expected < 30; ) {
      double life = 1000 * Math.pow(random.nextExponential() / rate, 0.4);
      usage.add(0, Math.min(life, 1100));
      failures += life < 1100 ? 1 : 0;
      expected += Math.pow(Math.min(life, 1100) / 1000, 2.5);
    }
    return new Prediction(usage.expected(hazards)).judge(failures);
  }
}
