package org.fleetlife.model.life.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Simulated;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LifeFitTest {
  private final SplittableRandom random = new SplittableRandom(7);

  @Test
  void oneRepairedUnitHasAClosedForm() {
    // Shape = r / Σ ln(T/t), and (T/scale)^shape = r. Two failures share an age.
    LifeData data =
        LifeData.builder()
            .failed(0, 2, 1)
            .failed(2, 4, 1)
            .failed(4, 4, 1)
            .suspended(4, 8, 1)
            .build();
    LifeFit fit = LifeFit.of(data, Family.WEIBULL);
    double shape = 3 / Math.log(4 * 2 * 2);
    assertThat(((Weibull) fit.distribution()).shape()).isCloseTo(shape, within(1e-9));
    assertThat(fit.distribution().logSurvival(8)).isCloseTo(-3, within(1e-9));
    assertThat(fit.biasReducedShape()).isCloseTo(shape * 2 / 3, within(1e-8));
  }

  @Test
  void aCompleteNormalSampleGivesItsMomentsAndExactProfileBounds() {
    LifeData data = LifeData.builder().failed(0, 14, 1).failed(0, 10, 2).failed(0, 6, 1).build();
    LifeFit fit = LifeFit.of(data, Family.NORMAL);
    assertThat(fit.distribution().mean()).isCloseTo(10, within(1e-8));
    assertThat(fit.distribution().standardDeviation()).isCloseTo(Math.sqrt(8), within(1e-8));
    // The profile of the mean falls by (n/2)·ln(1 + d²/s²), and χ² at 95% is 3.841459.
    double reach = Math.sqrt(8 * Math.expm1(3.841459 / 4));
    assertThat(fit.region(0.95).mean().low()).isCloseTo(10 - reach, within(1e-4));
    assertThat(fit.region(0.95).mean().high()).isCloseTo(10 + reach, within(1e-4));
  }

  @Test
  void theExponentialMeanIsExposureOverFailures() {
    LifeData data = LifeData.builder().failed(10, 30, 2).suspended(0, 50, 4).build();
    LifeFit fit = LifeFit.of(data, Family.EXPONENTIAL);
    assertThat(fit.distribution().mean()).isCloseTo(120, within(1e-8));
    assertThat(fit.aicc()).isCloseTo(2 + 4 * (Math.log(120) + 1) + 1, within(1e-8));
  }

  @Test
  void twoInspectionsFixBothParameters() {
    LifeData data =
        LifeData.builder()
            .foundFailed(0, 0, 5, 2)
            .foundFailed(0, 5, 9, 5)
            .suspended(0, 9, 3)
            .build();
    for (Family family : List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL)) {
      LifeDistribution life = LifeFit.of(data, family).distribution();
      assertThat(life.cdf(5)).isCloseTo(0.2, within(1e-8));
      assertThat(life.cdf(9)).isCloseTo(0.7, within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.2, 1e-6", "0.2, 1e9", "50, 1e-6", "50, 1e9", "2, 1000"})
  void recoversAWeibullOfAnySize(double shape, double scale) {
    LifeData.Builder data = LifeData.builder();
    Weibull truth = new Weibull(shape, scale);
    for (int i = 0; i < 300; i++) {
      data.failed(0, truth.quantile((i + 0.5) / 400), 1);
    }
    data.suspended(0, truth.quantile(0.75), 100);
    Weibull fitted = (Weibull) LifeFit.of(data.build(), Family.WEIBULL).distribution();
    assertThat(fitted.shape()).isCloseTo(shape, withinPercentage(0.5));
    assertThat(fitted.cdf(scale)).isCloseTo(truth.cdf(scale), withinPercentage(0.5));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void largeDataGiveTheFitAndBoundsOfTheSameRowsMerged(Family family) {
    LifeData few = Simulated.repaired(new Weibull(2.5, 100), 30, 40, 200, random);
    LifeData.Builder merged = LifeData.builder();
    LifeData.Builder spelledOut = LifeData.builder();
    for (int copy = 0; copy < 40; copy++) {
      addAll(spelledOut, few, 1);
    }
    addAll(merged, few, 40);
    LifeFit exact = LifeFit.of(merged.build(), family);
    LifeFit large = LifeFit.of(spelledOut.build(), family);
    assertThat(large.logLikelihood()).isCloseTo(exact.logLikelihood(), within(1e-6));
    assertThat(large.distribution().mean())
        .isCloseTo(exact.distribution().mean(), withinPercentage(1e-6));
    assertThat(large.region(0.9).quantile(0.1).low())
        .isCloseTo(exact.region(0.9).quantile(0.1).low(), withinPercentage(1e-3));
  }

  @Test
  void manyDistinctIntervalsGetWaldBoundsAroundTheTruth() {
    Weibull truth = new Weibull(2, 100);
    LifeData.Builder data = LifeData.builder();
    for (int i = 0; i < 8000; i++) {
      double period = 10 + 20 * random.nextDouble();
      double passed = Math.floor(Simulated.life(truth, random) / period);
      data.foundFailed(0, passed * period, (passed + 1) * period, 1);
    }
    LikelihoodRegion region = LifeFit.of(data.build(), Family.WEIBULL).region(0.99);
    Bounds shape = region.parameters().get("shape");
    assertThat(region.nearNormal()).isTrue();
    assertThat(2.0).isBetween(shape.low(), shape.high());
    // The standard error of a shape from exact lives is 0.78·shape/sqrt(n).
    assertThat(shape.high() - shape.low())
        .isCloseTo(2 * 2.576 * 0.78 * 2 / Math.sqrt(8000), withinPercentage(10));
  }

  @Test
  void boundsOnTheB10HoldTheTruthAtAboutTheirLevel() {
    Weibull truth = new Weibull(2, 100);
    long held =
        Stream.generate(() -> LifeFit.of(Simulated.censored(truth, 40, random), Family.WEIBULL))
            .limit(400)
            .map(fit -> fit.region(0.9).quantile(0.1))
            .filter(b10 -> b10.low() < truth.quantile(0.1) && truth.quantile(0.1) < b10.high())
            .count();
    assertThat(held).isBetween(340L, 380L);
  }

  @Test
  void theReducedShapeLosesMostOfTheBias() {
    List<LifeFit> fits =
        Stream.generate(() -> Simulated.censored(new Weibull(2, 100), 12, random))
            .limit(3000)
            .filter(data -> data.failures() > 2)
            .map(data -> LifeFit.of(data, Family.WEIBULL))
            .toList();
    double plain =
        fits.stream()
            .collect(Collectors.averagingDouble(fit -> ((Weibull) fit.distribution()).shape()));
    double reduced = fits.stream().collect(Collectors.averagingDouble(LifeFit::biasReducedShape));
    assertThat(plain).isGreaterThan(2.2);
    assertThat(reduced).isCloseTo(2, withinPercentage(3));
  }

  @Test
  void aShortLateLogLeavesTheShapeWithNoLowerBound() {
    LifeData data =
        LifeData.builder().failed(100, 140, 1).failed(140, 170, 1).suspended(170, 200, 1).build();
    LikelihoodRegion region = LifeFit.of(data, Family.WEIBULL).region(0.9);
    assertThat(region.parameters().get("shape").low()).isZero();
    assertThat(region.quantile(0.1).low()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"WEIBULL", "LOGNORMAL", "NORMAL"})
  void dataWithNoPeakAreRefusedWithTheCause(Family family) {
    Map<LifeData.Builder, String> causes =
        Map.of(
            LifeData.builder().suspended(0, 9, 5), "no failures",
            LifeData.builder().failed(0, 0, 2).suspended(0, 9, 5), "dead on arrival",
            LifeData.builder().failed(0, 9, 3).suspended(0, 4, 2), "one age",
            LifeData.builder().foundFailed(0, 0, 6, 3).suspended(0, 6, 7), "one age",
            LifeData.builder().foundFailed(0, 0, 6, 3).foundFailed(0, 6, 9, 2), "one age",
            LifeData.builder().failed(5, 5, 1).failed(7, 7, 1), "any time",
            LifeData.builder().failed(100, 101, 1).failed(101, 103, 1).suspended(103, 900, 1),
                "so early");
    causes.forEach(
        (data, cause) ->
            assertThatThrownBy(() -> LifeFit.of(data.build(), family))
                .isInstanceOf(NoEstimate.class)
                .hasMessageContaining(cause));
  }

  @Test
  void weibayesWithNoFailuresHasAClosedForm() {
    Weibull least = Weibayes.lowerBound(LifeData.builder().suspended(0, 100, 9).build(), 2, 0.9);
    assertThat(least.scale()).isCloseTo(300 / Math.sqrt(Math.log(10)), within(1e-6));
  }

  private static void addAll(LifeData.Builder to, LifeData from, int count) {
    for (int row = 0; row < from.size(); row++) {
      if (from.failed(row)) {
        to.failed(from.entry(row), from.time(row), count);
      } else {
        to.suspended(from.entry(row), from.time(row), count);
      }
    }
  }
}
