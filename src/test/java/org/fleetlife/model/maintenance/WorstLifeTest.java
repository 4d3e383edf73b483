package org.fleetlife.model.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorstLifeTest {
  private static final Criterion PAPER_DOWNTIME = new Criterion(50.0 / 7, 2, 10, 4);

  @Test
  void theOptimumSolvesThePapersQuarticOnceCorrected() {
    double t = new WorstLife(80, 4, PAPER_DOWNTIME).optimum();
    double s = 80;
    double b = 0.28;
    double m = 1.2;
    double left = 16 * s * (s * (1 + b) - 2 * m) + 256 + b * Math.pow(s, 4);
    double right =
        2 * (2 * b * Math.pow(s, 3) + 16 * (2 * s - m)) * t
            - (16 * (3 - b) + 6 * b * s * s) * t * t
            + 4 * b * s * Math.pow(t, 3)
            - b * Math.pow(t, 4);
    assertThat(right).isCloseTo(left, within(1e-5));
    assertThat(t).isCloseTo(63.9134236, within(1e-6));
  }

  @Test
  void theOptimumBeatsEveryOtherIntervalAndIsATrueWorstCase() {
    Random random = new Random(5);
    int paying = 0;
    for (int trial = 0; trial < 400; trial++) {
      Criterion criterion =
          new Criterion(
              1, 1.1 * random.nextDouble(), 20 * random.nextDouble(), 5 * random.nextDouble());
      WorstLife policy = new WorstLife(100, 0.1 + 40 * random.nextDouble(), criterion);
      double best = policy.optimum();
      double onGrid =
          IntStream.range(1, 1000).mapToDouble(i -> policy.value(i / 10.0)).min().orElseThrow();
      assertThat(policy.value(best)).isLessThanOrEqualTo(onGrid * (1 + 1.001e-6));
      if (Double.isFinite(best)) {
        paying++;
        assertThat(policy.isWorstCase(best)).isTrue();
      }
    }
    assertThat(paying).isBetween(100, 350);
  }

  @Test
  void noOtherLifeDoesWorseInsideTheDrawnStretchAndSomeDoOutside() {
    WorstLife policy = new WorstLife(80, 15, PAPER_DOWNTIME);
    Range stretch = policy.shownAges(policy.optimum());
    for (double interval : new double[] {stretch.low(), policy.optimum(), stretch.high()}) {
      assertThat(worstOfTwoPointLives(interval))
          .isLessThanOrEqualTo(policy.value(interval) * (1 + 1e-9))
          .isCloseTo(policy.value(interval), withinPercentage(0.01));
    }
    assertThat(worstOfTwoPointLives(stretch.low() / 2))
        .isGreaterThan(policy.value(stretch.low() / 2));
    assertThat(worstOfTwoPointLives(79.5)).isGreaterThan(policy.value(79.5));
  }

  @Test
  void maintenancePaysOnlyBelowTheGreatestDeviation() {
    double greatest = (80 * 0.72 + 1.2) / 2;
    assertThat(new WorstLife(80, greatest * 0.999, PAPER_DOWNTIME).optimum()).isFinite();
    assertThat(new WorstLife(80, greatest * 1.001, PAPER_DOWNTIME).optimum()).isInfinite();
  }

  /** Every life with mean 80 and deviation 15 that fails at one early age or at one late age. */
  private static double worstOfTwoPointLives(double interval) {
    double worst = 0;
    for (int step = 0; step <= 1000; step++) {
      double early = interval * step / 1000;
      double share = 225 / (225 + Math.pow(80 - early, 2));
      double down = share * 50 / 7 + (1 - share) * 2;
      worst = Math.max(worst, down / (share * (early + 10) + (1 - share) * (interval + 4)));
    }
    return worst;
  }
}
