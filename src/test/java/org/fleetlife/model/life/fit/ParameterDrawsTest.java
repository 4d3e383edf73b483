package org.fleetlife.model.life.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.Simulated;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterDrawsTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void aSeedFixesTheDraws() {
    LifeFit fit = LifeFit.of(Simulated.censored(new Weibull(2, 9), 30, random), Family.WEIBULL);
    assertThat(fit.draws(5)).hasSize(1000).isEqualTo(fit.draws(5)).isNotEqualTo(fit.draws(6));
  }

  @Test
  void oneRepairedUnitGivesGammaDraws() {
    // With r failures by age T, both shape·r/estimate and Λ(T) are Gamma(r).
    LifeData data = Simulated.repaired(new Weibull(2, 100), 1, 0, 300, random);
    LifeFit fit = LifeFit.of(data, Family.WEIBULL);
    double failures = (double) data.failures();
    double estimate = ((Weibull) fit.distribution()).shape();
    List<ToDoubleFunction<LifeDistribution>> gammas =
        List.of(
            draw -> ((Weibull) draw).shape() * failures / estimate, draw -> -draw.logSurvival(300));
    for (ToDoubleFunction<LifeDistribution> gamma : gammas) {
      double[] values = fit.draws(1).stream().mapToDouble(gamma).toArray();
      assertThat(StatUtils.mean(values)).isCloseTo(failures, withinPercentage(3));
      assertThat(StatUtils.variance(values)).isCloseTo(failures, withinPercentage(15));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "WEIBULL, 200, LIKELIHOOD",
    "WEIBULL, 5000, LIKELIHOOD",
    "LOGNORMAL, 300, REWEIGHTING",
    "EXPONENTIAL, 300, REWEIGHTING",
    "NORMAL, 5000, COVARIANCE"
  })
  void theDrawsSpanTheProfileBounds(Family family, int units, DrawMethod method) {
    LifeDistribution truth = family == Family.NORMAL ? new Normal(100, 10) : family.of(3, 0.5);
    LifeFit fit = LifeFit.of(Simulated.censored(truth, units, random), family);
    double[] b10 = fit.draws(1).stream().mapToDouble(draw -> draw.quantile(0.1)).sorted().toArray();
    Bounds bounds = fit.region(0.9).quantile(0.1);
    double slack = 0.12 * (bounds.high() - bounds.low());
    assertThat(fit.drawMethod()).isEqualTo(method);
    assertThat(b10[50]).isCloseTo(bounds.low(), within(slack));
    assertThat(b10[949]).isCloseTo(bounds.high(), within(slack));
  }

  @Test
  void aKnownShapeIsNeverDrawn() {
    LifeFit fit = LifeFit.withShape(LifeData.builder().failed(0, 7, 4).build(), 2.3);
    assertThat(fit.draws(1)).allMatch(draw -> ((Weibull) draw).shape() == 2.3);
    assertThat(fit.draws(1).stream().map(LifeDistribution::mean).distinct()).hasSize(1000);
  }
}
