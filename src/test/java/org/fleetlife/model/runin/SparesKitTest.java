package org.fleetlife.model.runin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparesKitTest {
  private static final double[] SHARES = {0.55, 0.3, 0.1, 0.05};

  /**
   * The simulation thins a stream of events and draws a part for each, so it uses no Poisson
   * formula.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.8, 0.95, 0.99})
  void aSimulatedShopRunsOutAsOftenAsTheKitSays(double level) {
    int units = 10;
    double hours = 40;
    double expected = units * new SettlingRate(0.02, 0.23, 0.05).cumulative(hours);
    SparesKit kit =
        SparesKit.of(Arrays.stream(SHARES).map(share -> share * expected).toArray(), level);
    Random random = new Random(5);
    int trials = 20_000;
    int enough = 0;
    for (int trial = 0; trial < trials; trial++) {
      int[] used = new int[SHARES.length];
      for (int unit = 0; unit < units; unit++) {
        for (double hour = random.nextExponential() / 0.25;
            hour < hours;
            hour += random.nextExponential() / 0.25) {
          if (0.25 * random.nextDouble() < 0.02 + 0.23 * Math.exp(-0.05 * hour)) {
            used[part(random.nextDouble())]++;
          }
        }
      }
      enough +=
          IntStream.range(0, used.length).allMatch(part -> used[part] <= kit.spares().get(part))
              ? 1
              : 0;
    }
    System.out.printf(
        "Kit at %.2f: stated %.4f, simulated %.4f%n",
        level, kit.chance(), (double) enough / trials);
    assertThat(kit.chance()).isGreaterThanOrEqualTo(level);
    assertThat((double) enough / trials)
        .isCloseTo(kit.chance(), within(3.5 * Math.sqrt(level * (1 - level) / trials)));
  }

  @Test
  void noSmallerKitReachesTheLevel() {
    double[] means = {6, 2.5, 0.4};
    int size = SparesKit.of(means, 0.95).spares().stream().mapToInt(Integer::intValue).sum();
    for (int one = 0; one < size; one++) {
      for (int two = 0; one + two < size; two++) {
        assertThat(enough(6, one) * enough(2.5, two) * enough(0.4, size - 1 - one - two))
            .isLessThan(0.95);
      }
    }
    assertThat(SparesKit.of(new double[] {0, 0}, 0.95).spares()).containsExactly(0, 0);
  }

  private static double enough(double mean, int stock) {
    return PoissonDistribution.of(mean).cumulativeProbability(stock);
  }

  private static int part(double draw) {
    int part = 0;
    for (double reached = SHARES[0];
        draw > reached && part < SHARES.length - 1;
        reached += SHARES[part]) {
      part++;
    }
    return part;
  }
}
