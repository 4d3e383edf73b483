package org.fleetlife.model.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Lognormal;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;

class KnownLifeTest {
  @Test
  void noIntervalOnAFineGridBeatsTheOptimum() {
    Random random = new Random(3);
    int paying = 0;
    for (int trial = 0; trial < 120; trial++) {
      double spread = 0.1 + random.nextDouble();
      TimeLaw life =
          switch (trial % 4) {
            case 0 -> new LifeTime(new Weibull(1 / spread, 100));
            case 1 -> new LifeTime(new Lognormal(4.6, spread));
            case 2 -> new LifeTime(new Normal(100, 50 * spread));
            default -> new ErlangTime(1 + random.nextInt(8), 100);
          };
      Criterion criterion =
          new Criterion(
              1,
              Math.exp(-4 * random.nextDouble()),
              9 * random.nextDouble(),
              2 * random.nextDouble());
      KnownLife policy = new KnownLife(life, criterion);
      double least = policy.value(policy.optimum());
      paying += Double.isFinite(policy.optimum()) ? 1 : 0;
      double onGrid =
          IntStream.range(0, 1500)
              .mapToDouble(i -> policy.value(0.01 * Math.pow(1.01, i)))
              .min()
              .orElseThrow();
      assertThat(least).as("%s", policy).isLessThanOrEqualTo(onGrid * (1 + 1.001e-6));
    }
    assertThat(paying).isBetween(50, 115);
  }

  @Test
  void simulatedCyclesGiveBothCriteria() {
    Job repair = Job.of(new LifeTime(new Lognormal(2.2, 0.6)), new FixedTime(3), 250, 70);
    Job maintenance = Job.of(new ErlangTime(2, 3), new LifeTime(new Exponential(4)), 20, 40);
    TimeLaw life = new LifeTime(new Weibull(3, 400));
    double interval = 220;
    Random random = new Random(11);
    double money = 0;
    double down = 0;
    double clock = 0;
    for (int cycle = 0; cycle < 1_000_000; cycle++) {
      double age = 400 * Math.cbrt(random.nextExponential());
      boolean failed = age < interval;
      double job =
          failed
              ? Math.exp(2.2 + 0.6 * random.nextGaussian())
              : 1.5 * (random.nextExponential() + random.nextExponential());
      double reserve = failed ? 3 : 4 * random.nextExponential();
      money += failed ? 250 + 70 * job : 20 + 40 * job;
      down += Math.max(0, job - reserve);
      clock += Math.min(age, interval) + job;
    }
    assertThat(new KnownLife(life, Criterion.cost(repair, maintenance, 1)).value(interval))
        .isCloseTo(money / (clock - down), withinPercentage(0.4));
    assertThat(new KnownLife(life, Criterion.downtime(repair, maintenance, 1)).value(interval))
        .isCloseTo(down / clock, withinPercentage(0.6));
  }

  @Test
  void theOptimumScalesWithTheLife() {
    for (double scale : new double[] {1e-6, 1, 1e9}) {
      assertThat(byCosts(new Weibull(2.5, scale), 5, 1).optimum())
          .isCloseTo(0.493046962 * scale, withinPercentage(1e-5));
    }
  }

  @Test
  void aVeryCheapMaintenanceComesFarOutInTheLeftTail() {
    assertThat(byCosts(new Weibull(2, 1), 1e12, 1).optimum())
        .isCloseTo(1e-6, withinPercentage(0.001));
  }

  @Test
  void maintenanceDoesNotPayWithoutWearOrWithoutADearerRepair() {
    assertThat(byCosts(new Exponential(10), 50, 1).optimum()).isInfinite();
    assertThat(byCosts(new Exponential(10), 50, 0).optimum()).isInfinite();
    assertThat(byCosts(new Weibull(0.7, 10), 50, 1).optimum()).isInfinite();
    assertThat(byCosts(new Weibull(4, 10), 1, 1).optimum()).isInfinite();
    assertThat(byCosts(new Normal(10, 9), 1, 1).optimum()).isInfinite();
  }

  @Test
  void aGainBelowOnePartInAMillionDoesNotCount() {
    KnownLife policy = byCosts(new Weibull(2, 1), 1.2, 1);
    assertThat(policy.value(3.39)).isLessThan(policy.runToFailure());
    assertThat(policy.optimum()).isInfinite();
  }

  @Test
  void freeMaintenanceIsBestAtOnce() {
    assertThat(byCosts(new Weibull(2, 10), 5, 0).optimum()).isZero();
  }

  @Test
  void aFixedLifeIsMaintainedAtItsLastMoment() {
    KnownLife policy = new KnownLife(new FixedTime(80), new Criterion(5, 1, 0, 0));
    assertThat(policy.optimum()).isEqualTo(80);
    assertThat(policy.window(80, 0.25)).isEqualTo(new Range(policy.window(80, 0.25).low(), 80));
    assertThat(policy.window(80, 0.25).low()).isCloseTo(64, within(1e-9));
  }

  @Test
  void theWindowEndsAtTheToleranceOrIsOpenWhereRunningToFailureIsNearlyAsGood() {
    KnownLife steep = byCosts(new Weibull(3, 100), 10, 1);
    for (double end : steep.window(steep.optimum(), 0.05).ends()) {
      assertThat(steep.value(end) / steep.value(steep.optimum())).isCloseTo(1.05, within(1e-10));
    }
    KnownLife flat = byCosts(new Weibull(1.5, 100), 3, 1);
    assertThat(flat.window(flat.optimum(), 0.05).high()).isInfinite();
  }

  private static KnownLife byCosts(LifeDistribution life, double repair, double maintenance) {
    return new KnownLife(new LifeTime(life), new Criterion(repair, maintenance, 0, 0));
  }
}
