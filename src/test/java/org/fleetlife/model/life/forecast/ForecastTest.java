package org.fleetlife.model.life.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.Simulated;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
  private final SplittableRandom random = new SplittableRandom(11);

  @Test
  void minimalRepairIsPoissonInTheCumulativeHazard() {
    // Λ = (t/10)², so the means are 4 − 1 and 1 − 0. P(N ≤ 7) = 0.9489 at a mean of 4.
    Forecast forecast =
        Forecast.of(new Weibull(2, 10), List.of(new Exposure(10, 10), new Exposure(0, 10)), false);
    assertThat(forecast.expected()).isCloseTo(4, within(1e-12));
    assertThat(forecast.risk(1)).isCloseTo(1 - Math.exp(-1), within(1e-12));
    assertThat(forecast.byPeriod(2)).containsExactly(new double[] {1.5, 2.5}, within(1e-12));
    assertThat(forecast.demand().law().quantile(0.948)).isEqualTo(7);
    assertThat(forecast.demand().law().quantile(0.95)).isEqualTo(8);
  }

  @Test
  void renewalOfAnExponentialLifeIsPoissonToo() {
    Forecast forecast =
        Forecast.of(new Weibull(1, 10), List.of(new Exposure(70, 30), new Exposure(0, 10)), true);
    assertThat(forecast.expected()).isCloseTo(4, within(1e-5));
    assertThat(forecast.demand().law().cdf(2)).isCloseTo(13 * Math.exp(-4), within(1e-5));
  }

  @Test
  void anIdleUnitHasNoRiskHoweverOld() {
    assertThat(Forecast.of(new Weibull(90, 1), List.of(new Exposure(1e9, 0)), false).risk(0))
        .isZero();
  }

  @Test
  void aLongUsageReachesTheRenewalAsymptote() {
    Weibull life = new Weibull(2, 1);
    double variation = life.standardDeviation() / life.mean();
    assertThat(Forecast.of(life, List.of(new Exposure(0, 300)), true).expected())
        .isCloseTo(300 / life.mean() + (variation * variation - 1) / 2, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0.5", "2", "8"})
  void renewalAgreesWithASimulation(double shape) {
    Weibull life = new Weibull(shape, 100);
    List<Exposure> fleet =
        List.of(new Exposure(0, 250), new Exposure(90, 120), new Exposure(160, 30));
    int[] counts =
        IntStream.generate(() -> fleet.stream().mapToInt(unit -> renewals(life, unit)).sum())
            .limit(100_000)
            .toArray();
    Forecast forecast = Forecast.of(life, fleet, true);
    CountLaw law = forecast.demand().law();
    assertThat(forecast.expected())
        .isCloseTo(Arrays.stream(counts).average().orElseThrow(), withinPercentage(0.5));
    for (int stock = 0; stock < 9; stock++) {
      int most = stock;
      assertThat(law.cdf(stock))
          .isCloseTo(
              (double) Arrays.stream(counts).filter(n -> n <= most).count() / 1e5, within(0.005));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.7, true", "3, true", "3, false"})
  void theCoarseForecastOfADrawIsWithinTwoSparesOfTheFineOne(double shape, boolean renewed) {
    List<Exposure> fleet =
        Stream.generate(() -> new Exposure(random.nextDouble(120), random.nextDouble(80)))
            .limit(1200)
            .toList();
    Weibull draw = new Weibull(1.1 * shape, 93);
    Demand coarse = Forecast.of(new Weibull(shape, 100), fleet, renewed).demand(List.of(draw));
    assertThat(coarse.law().quantile(0.95))
        .isCloseTo(Forecast.of(draw, fleet, renewed).demand().law().quantile(0.95), within(2L));
  }

  @Test
  void aComponentWithAKnownShareIsThinnedPoisson() {
    Demand demand = Forecast.of(new Weibull(1, 1), List.of(new Exposure(0, 8)), false).demand();
    assertThat(demand.ofComponent(250_000, 1_000_000).cdf(0)).isCloseTo(Math.exp(-2), within(1e-5));
    assertThat(demand.ofComponent(1, 4).quantile(0.99))
        .isGreaterThan(demand.ofComponent(250_000, 1_000_000).quantile(0.99));
  }

  private int renewals(Weibull life, Exposure unit) {
    double hazard = Math.pow(unit.age() / life.scale(), life.shape()) + random.nextExponential();
    double used = life.scale() * Math.pow(hazard, 1 / life.shape()) - unit.age();
    int count = 0;
    for (; used < unit.usage(); used += Simulated.life(life, random)) {
      count++;
    }
    return count;
  }
}
