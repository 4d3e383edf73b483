package org.fleetlife.model.life.compound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.DrawMethod;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.fit.LikelihoodRegion;
import org.fleetlife.model.life.law.Limited;
import org.fleetlife.model.maintenance.Range;
import org.junit.jupiter.api.Test;

class CompoundFitTest {
  private static final Map<LifeLaw, Function<LifeData, CompoundFit>> MODELS =
      Map.of(
          SimulatedLives.MIXTURE, CompoundFit::mixture,
          SimulatedLives.LIMITED, CompoundFit::limited,
          SimulatedLives.DELAYED, CompoundFit::delayed);

  @Test
  void theLikelihoodIsThatOfTheLawOnEveryKindOfRow() {
    MODELS.forEach(
        (law, model) -> {
          LifeData data = everyKindOfRow(law, 1);
          CompoundFit fit = model.apply(data);
          assertThat(fit.logLikelihood()).isCloseTo(logLikelihood(fit.law(), data), within(1e-7));
          assertThat(fit.logLikelihood()).isGreaterThan(logLikelihood(law, data));
        });
  }

  @Test
  void theUnitOfAgeChangesOnlyTheScales() {
    MODELS.forEach(
        (law, model) -> {
          CompoundFit plain = model.apply(everyKindOfRow(law, 1));
          for (double factor : new double[] {1e-8, 1e7}) {
            CompoundFit scaled = model.apply(everyKindOfRow(law, factor));
            assertThat(scaled.parts().get(0).shape())
                .isCloseTo(plain.parts().get(0).shape(), withinPercentage(1e-3));
            assertThat(scaled.region(0.9).quantile(0.1).low() / factor)
                .isCloseTo(plain.region(0.9).quantile(0.1).low(), withinPercentage(0.05));
          }
        });
  }

  /** For one mode the walk to the edge must find what the plain fit's contour does. */
  @Test
  void theBoundsAreThoseOfTheProfileLikelihood() {
    LifeData data = SimulatedLives.censored(new Weibull(2, 900), 12, new SplittableRandom(2));
    CompoundRegion walked = CompoundFit.modes(Map.of("only", data)).region(0.9);
    LikelihoodRegion traced = LifeFit.of(data, Family.WEIBULL).region(0.9);
    List<Bounds> expected = new ArrayList<>(traced.parameters().values());
    expected.addAll(List.of(traced.quantile(0.1), traced.cumulativeHazard(500)));
    List<Bounds> found = new ArrayList<>(walked.parameters());
    found.addAll(List.of(walked.quantile(0.1), walked.bands(100, 1500).cumulativeHazard(500)));
    for (int i = 0; i < expected.size(); i++) {
      assertThat(found.get(i).low())
          .isCloseTo(expected.get(i).low(), withinPercentage(i < 3 ? 0.05 : 1));
      assertThat(found.get(i).high())
          .isCloseTo(expected.get(i).high(), withinPercentage(i < 3 ? 0.05 : 1));
    }
  }

  @Test
  void onePopulationIsSeldomTakenForTwoAndNeverFittedToASpike() {
    SplittableRandom random = new SplittableRandom(3);
    int fitted = 0;
    for (int i = 0; i < 100; i++) {
      LifeData data = SimulatedLives.censored(new Weibull(2, 600), 60, random);
      try {
        assertThat(CompoundFit.mixture(data).parts()).allMatch(part -> part.shape() < 20);
        fitted++;
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage())
            .containsAnyOf("cannot tell two populations", "spike", "fewer than three");
      }
    }
    assertThat(fitted).isLessThan(10);
  }

  @Test
  void aClusterAtOneAgeIsNoPopulation() {
    LifeData.Builder data = LifeData.builder().failed(0, 500, 15);
    new SplittableRandom(4)
        .doubles(40)
        .forEach(share -> data.failed(0, new Weibull(1.5, 800).quantile(share), 1));
    assertThatThrownBy(() -> CompoundFit.mixture(data.build())).hasMessageContaining("spike");
  }

  @Test
  void aPartWithoutFailuresPointsToTheLimitedPopulation() {
    LifeData data =
        SimulatedLives.censored(new Limited(0.3, new Weibull(4, 200)), 60, new SplittableRandom(5));
    assertThatThrownBy(() -> CompoundFit.mixture(data)).hasMessageContaining("limited population");
  }

  @Test
  void earlyFailuresHaveNoFailureFreePeriod() {
    LifeData data = SimulatedLives.censored(new Weibull(0.7, 600), 100, new SplittableRandom(6));
    assertThatThrownBy(() -> CompoundFit.delayed(data))
        .hasMessageContaining("no peak with a shape above 1");
  }

  @Test
  void whereEveryUnitFailsTheShareLandsOnOne() {
    LifeData data = SimulatedLives.censored(new Weibull(3, 200), 40, new SplittableRandom(7));
    CompoundFit fit = CompoundFit.limited(data);
    assertThat(fit.parameters().get(0)).isEqualTo(1);
    assertThat(fit.logLikelihood())
        .isCloseTo(LifeFit.of(data, Family.WEIBULL).logLikelihood(), within(1e-7));
    // All 40 failed, so the likelihood falls as share^40.
    assertThat(fit.region(0.9).parameters().get(0).low())
        .isCloseTo(Math.exp(-1.3528 / 40), within(1e-4));
    assertThat(fit.region(0.9).parameters().get(0).high()).isEqualTo(1);
  }

  @Test
  void aShareNearATenthLeavesTheB10LifeWithoutAnUpperBound() {
    LifeData data =
        SimulatedLives.censored(new Limited(0.1, new Weibull(2, 200)), 20, new SplittableRandom(8));
    Bounds b10 = CompoundFit.limited(data).region(0.9).quantile(0.1);
    assertThat(b10.low()).isBetween(100.0, 600.0);
    assertThat(b10.high()).isInfinite();
  }

  @Test
  void theDrawsScatterAsTheBoundsDo() {
    for (int failures : new int[] {100, 3000}) {
      LifeData data =
          SimulatedLives.censored(SimulatedLives.LIMITED, failures, new SplittableRandom(9));
      CompoundFit fit = CompoundFit.limited(data);
      Bounds bounds = fit.region(0.9).quantile(0.1);
      Range drawn =
          Range.middle(
              fit.draws().draw(1).stream().mapToDouble(law -> law.quantile(0.1)).toArray(), 0.9);
      double slack = 0.15 * (bounds.high() - bounds.low());
      assertThat(fit.draws().method())
          .isEqualTo(failures == 100 ? DrawMethod.REWEIGHTING : DrawMethod.COVARIANCE);
      assertThat(drawn.low()).isCloseTo(bounds.low(), within(slack));
      assertThat(drawn.high()).isCloseTo(bounds.high(), within(slack));
    }
  }

  /** Exact failures, late entries, and failures found at inspections. */
  private static LifeData everyKindOfRow(LifeLaw law, double unit) {
    SplittableRandom random = new SplittableRandom(10);
    LifeData.Builder data = LifeData.builder();
    for (int i = 0; i < 300; i++) {
      double age = law.quantile(random.nextDouble());
      double entry = i % 3 == 0 ? 50 : 0;
      if (age > 1200) {
        data.suspended(unit * entry, unit * 1200, 2);
      } else if (age > entry && i % 4 == 0) {
        double lastGood = 50 * Math.floor(age / 50);
        data.foundFailed(unit * entry, unit * lastGood, unit * (lastGood + 50), 2);
      } else if (age > entry) {
        data.failed(unit * entry, unit * age, 2);
      }
    }
    return data.build();
  }

  private static double logLikelihood(LifeLaw law, LifeData data) {
    double sum = 0;
    for (int row = 0; row < data.size(); row++) {
      double time = data.time(row);
      double chance =
          data.interval(row)
              ? law.survival(data.lastGood(row)) - law.survival(time)
              : data.failed(row) ? law.density(time) : law.survival(time);
      sum += data.count(row) * Math.log(chance / law.survival(data.entry(row)));
    }
    return sum;
  }
}
