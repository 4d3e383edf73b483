package org.fleetlife.model.life.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LifeLawsTest {
  private static final Weibull EARLY = new Weibull(0.7, 100);
  private static final Weibull WEAR = new Weibull(4, 1000);

  static Stream<LifeLaw> laws() {
    return Stream.of(
        new Delayed(300, WEAR),
        new TwoRisks(EARLY, WEAR),
        new Settling(0.4, 500),
        new Mixture(0.2, EARLY, WEAR));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theHazardIsTheSlopeOfItsSum(LifeLaw law) {
    assertThat(law.survival(0)).isEqualTo(1);
    for (double age : new double[] {400, 900, 2500}) {
      assertThat(law.hazard(age))
          .isCloseTo(
              (law.cumulativeHazard(age + 0.01) - law.cumulativeHazard(age - 0.01)) / 0.02,
              withinPercentage(1e-4));
    }
  }

  @Test
  void aMixtureAgreesWithTheLibrarysFunctionsAtEveryAge() {
    for (double share : new double[] {1e-9, 0.2, 0.9}) {
      for (double age = 1e-30; age < 1e6; age *= 1.3) {
        double early = EARLY.logSurvival(age);
        double wear = WEAR.logSurvival(age);
        assertThat(new Mixture(share, EARLY, WEAR).logSurvival(age))
            .isCloseTo(
                early > wear
                    ? early + Math.log1p((1 - share) * Math.expm1(wear - early))
                    : wear + Math.log1p(share * Math.expm1(early - wear)),
                withinPercentage(1e-7));
      }
    }
  }

  @Test
  void aMixtureStaysAccurateAtBothEndsOfLife() {
    Mixture mixture = new Mixture(0.25, new Exponential(1), new Exponential(10));
    assertThat(mixture.survival(2))
        .isCloseTo(0.25 * Math.exp(-2) + 0.75 * Math.exp(-0.2), within(1e-15));
    assertThat(mixture.cdf(1e-12)).isCloseTo(0.325e-12, withinPercentage(1e-8));
    assertThat(mixture.logSurvival(1e5)).isCloseTo(Math.log(0.75) - 1e4, within(1e-9));
  }
}
