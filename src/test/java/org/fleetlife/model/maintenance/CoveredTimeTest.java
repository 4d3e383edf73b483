package org.fleetlife.model.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveredTimeTest {
  @ParameterizedTest
  @CsvSource({"10, 4", "1e-6, 1e6", "1e6, 1e-6"})
  void twoExponentialsAddTheirRates(double job, double reserve) {
    assertThat(CoveredTime.of(exponential(job), exponential(reserve)))
        .isCloseTo(1 / (1 / job + 1 / reserve), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.2", "1.7", "50"})
  void theShorterOfTwoLikeWeibullsIsAWeibull(double shape) {
    TimeLaw law = new LifeTime(new Weibull(shape, 3));
    assertThat(CoveredTime.of(law, law))
        .isCloseTo(law.mean() / Math.pow(2, 1 / shape), withinPercentage(1e-6));
  }

  @Test
  void anErlangJobAgainstAnExponentialReserveFollowsItsLaplaceTransform() {
    assertThat(CoveredTime.of(new ErlangTime(3, 6), exponential(4)))
        .isCloseTo(4 * (1 - Math.pow(1 + 2.0 / 4, -3)), within(1e-11));
  }

  @Test
  void aFixedTimeCutsTheOtherOff() {
    double cut = 10 * (1 - Math.exp(-0.3));
    assertThat(CoveredTime.of(exponential(10), new FixedTime(3))).isCloseTo(cut, within(1e-12));
    assertThat(CoveredTime.of(new FixedTime(3), new ErlangTime(1, 10)))
        .isCloseTo(cut, within(1e-12));
    assertThat(CoveredTime.of(new FixedTime(3), new FixedTime(2))).isEqualTo(2);
    assertThat(CoveredTime.of(exponential(10), new FixedTime(0))).isZero();
  }

  private static TimeLaw exponential(double mean) {
    return new LifeTime(new Exponential(mean));
  }
}
