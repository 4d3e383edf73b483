package org.fleetlife.model.life.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;

class AgeTableTest {
  private final List<Life> lives = enteringLate();
  private final AgeTable table = Life.table(lives);

  @Test
  void eachBandHoldsJustTheUsageAndTheFailuresThatFallInIt() {
    for (int band = 0; band < table.bands(); band++) {
      double from = table.edge(band);
      double to = table.edge(band + 1);
      double[] usage = new double[2];
      double[] failures = new double[2];
      for (Life life : lives) {
        usage[life.group()] +=
            Math.max(0, Math.min(to, life.time()) - Math.max(from, life.entry()));
        failures[life.group()] += life.failed() && life.time() > from && life.time() <= to ? 1 : 0;
      }
      for (int group = 0; group < 2; group++) {
        assertThat(table.usage(group, band)).isCloseTo(usage[group], within(1e-8));
        assertThat(table.failures(group, band)).isEqualTo(failures[group]);
      }
      assertThat(table.pooled().usage(0, band)).isCloseTo(usage[0] + usage[1], within(1e-8));
      assertThat(table.pooled().failures(0, band)).isEqualTo(failures[0] + failures[1]);
    }
    assertThat(table.edge(0)).isZero();
    assertThat(table.greatest())
        .isEqualTo(lives.stream().mapToDouble(Life::time).max().orElseThrow());
  }

  @Test
  void aLevelRateLosesNothingToTheBands() {
    double failures = (double) lives.stream().filter(Life::failed).count();
    double usage = lives.stream().mapToDouble(life -> life.time() - life.entry()).sum();
    AgeTable pooled = table.pooled();

    assertThat(pooled.logLikelihood(0, pooled.rates(new Exponential(350), 0, 2)))
        .isCloseTo(-failures * Math.log(700) - usage / 700, within(1e-8));
    assertThat(table.usagePerFailure()).isCloseTo(usage / failures, within(1e-8));
  }

  @Test
  void aDrawExpectsTheHazardThatEachGroupHasRunThrough() {
    double[] scales = {600, 1200};
    double exact =
        lives.stream()
            .mapToDouble(
                life ->
                    Math.pow(life.time() / scales[life.group()], 3)
                        - Math.pow(life.entry() / scales[life.group()], 3))
            .sum();
    Draw draw = new Draw(new Weibull(3, 600), group -> group + 1);

    assertThat(table.expectedFailures(draw)).isCloseTo(exact, withinPercentage(0.5));
    assertThat(draw.cumulativeHazard(1, 2400)).isCloseTo(8, within(1e-12));
    assertThat(draw.hazard(1, 2400)).isCloseTo(3 * 4 / 1200.0, within(1e-15));
  }

  @Test
  void aFailureAtTheMomentOfEntryStillHasSomeUsage() {
    AgeTable sudden = Life.table(List.of(new Life(0, 0, 10, false), new Life(0, 100, 100, true)));

    assertThat(sudden.failures(0, sudden.bands() - 1)).isEqualTo(1);
    assertThat(sudden.usage(0, sudden.bands() - 1)).isStrictlyBetween(0.0, 0.1);
  }

  @Test
  void manyRowsMakeNoMoreBandsAndLoseNoFailure() {
    AgeTable large = Life.table(Life.evenly(new Exponential(1000), 20_000, Double.MAX_VALUE, 0));

    assertThat(large.bands()).isLessThanOrEqualTo(100);
    assertThat(IntStream.range(0, large.bands()).mapToDouble(band -> large.failures(0, band)).sum())
        .isEqualTo(20_000);
    assertThat(large.failureAge(0.5)).isCloseTo(1000 * Math.log(2), withinPercentage(10));
  }

  private static List<Life> enteringLate() {
    Random random = new Random(1);
    return IntStream.range(0, 200)
        .mapToObj(
            i -> {
              double entry = i % 3 == 0 ? 0 : 500 * random.nextDouble();
              return new Life(
                  i % 2, entry, entry + 700 * random.nextDouble(), random.nextBoolean());
            })
        .toList();
  }
}
