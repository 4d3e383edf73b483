package org.fleetlife.model.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LifeDistributionTest {
  static List<LifeDistribution> lives() {
    return List.of(
        new Weibull(0.7, 50),
        new Weibull(3, 1e6),
        new Lognormal(2, 0.6),
        new Normal(100, 15),
        new Exponential(0.01));
  }

  @ParameterizedTest
  @MethodSource("lives")
  void itsFunctionsAgreeWithOneAnother(LifeDistribution life) {
    for (double share : new double[] {0.001, 0.3, 0.99}) {
      double age = life.quantile(share);
      double step = 1e-5 * age;
      assertThat(life.cdf(age)).isCloseTo(share, withinPercentage(1e-8));
      assertThat(life.density(age))
          .isCloseTo(
              (life.cdf(age + step) - life.cdf(age - step)) / (2 * step), withinPercentage(1e-4));
      assertThat(life.integratedSurvival(age))
          .isCloseTo(integral(life::survival, age), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @MethodSource("lives")
  void itsMomentsAreThoseOfItsSurvival(LifeDistribution life) {
    double end = life.quantile(1 - 1e-13);
    double square = integral(age -> 2 * age * life.survival(age), end);
    assertThat(life.integratedSurvival(end)).isCloseTo(life.mean(), withinPercentage(1e-6));
    assertThat(life.standardDeviation())
        .isCloseTo(Math.sqrt(square - life.mean() * life.mean()), withinPercentage(0.01));
  }

  @Test
  void theNormalTailIsKeptWhereSurvivalUnderflows() {
    // ln S(z) = −z²/2 − ln(z·sqrt(2π)) − 1/z² + …
    assertThat(new Normal(0, 1).logSurvival(100))
        .isCloseTo(-5000 - Math.log(100 * Math.sqrt(2 * Math.PI)) - 1e-4, within(1e-7));
  }

  private static double integral(DoubleUnaryOperator function, double end) {
    int cells = 50_000;
    return IntStream.range(0, cells)
            .mapToDouble(i -> function.applyAsDouble((i + 0.5) * end / cells))
            .sum()
        * end
        / cells;
  }
}
