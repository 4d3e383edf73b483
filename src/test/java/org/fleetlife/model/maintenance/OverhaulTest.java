package org.fleetlife.model.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverhaulTest {
  @Test
  void theOptimumBeatsItsNeighboursAndTheWindowEndsAtTheTolerance() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double shape = 1.02 + 8 * Math.pow(random.nextDouble(), 2);
      Overhaul model =
          new Overhaul(
              shape, Math.exp(10 * random.nextGaussian()), Math.exp(3 * random.nextGaussian()), 1);
      double best = model.optimum();
      double least = model.costRate(best);
      assertThat(model.costRate(best * 0.999)).isGreaterThan(least);
      assertThat(model.costRate(best * 1.001)).isGreaterThan(least);
      Range window = new ExcessCost(shape).window(0.03).times(best);
      assertThat(window.low()).isLessThan(best);
      assertThat(window.high()).isGreaterThan(best);
      assertThat(model.costRate(window.low()) / least).isCloseTo(1.03, within(1e-10));
      assertThat(model.costRate(window.high()) / least).isCloseTo(1.03, within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.73, 1.371", "3, 0.794, 1.24", "4, 0.825, 1.188"})
  void theWindowsAreThoseOfThePaper(double shape, double low, double high) {
    Range window = new ExcessCost(shape).window(0.05);
    assertThat(window.low()).isCloseTo(low, within(0.001));
    assertThat(window.high()).isCloseTo(high, within(0.001));
  }

  @Test
  void aShapeBarelyAboveOneHasAWindowWithNoUpperEnd() {
    List<Double> ends = new ExcessCost(1 + 1e-9).window(0.05).ends();
    assertThat(ends.get(0)).isCloseTo(2e-8, withinPercentage(0.01));
    assertThat(ends.get(1)).isNull();
  }

  @Test
  void neverOverhaulingCostsTheLimitOfTheFailureRate() {
    double never = Double.POSITIVE_INFINITY;
    assertThat(new Overhaul(1, 50, 9, 100).optimum()).isEqualTo(never);
    assertThat(new Overhaul(1, 50, 9, 100).costRate(never)).isEqualTo(2);
    assertThat(new Overhaul(0.8, 50, 9, 100).costRate(never)).isZero();
    assertThat(new Overhaul(1.2, 50, 9, 100).costRate(never)).isEqualTo(never);
  }
}
