package org.fleetlife.model.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.law.Delayed;
import org.fleetlife.model.life.law.Limited;
import org.fleetlife.model.life.law.Mixture;
import org.fleetlife.model.life.law.TabulatedLaw;
import org.junit.jupiter.api.Test;

/** The numerical paths against closed forms, on laws that hide their family. */
class AnyLawTest {
  private static final Criterion COSTS = new Criterion(9, 2, 0, 0);

  @Test
  void survivalIsIntegratedWhereverTheLawBends() {
    for (double shape : new double[] {0.3, 1, 4, 19}) {
      Weibull early = new Weibull(shape, 3);
      Weibull late = new Weibull(12, 5000);
      TabulatedLaw mixed = new TabulatedLaw(new Mixture(0.9, early, late));
      TabulatedLaw delayed = new TabulatedLaw(new Delayed(7, early));
      TabulatedLaw limited = new TabulatedLaw(new Limited(0.2, early));
      for (double age : new double[] {0.01, 2.9, 8, 4900, 1e9}) {
        double lived = early.integratedSurvival(age);
        assertThat(mixed.integratedSurvival(age))
            .isCloseTo(0.9 * lived + 0.1 * late.integratedSurvival(age), withinPercentage(1e-5));
        assertThat(delayed.integratedSurvival(7 + age))
            .isCloseTo(7 + lived, withinPercentage(1e-5));
        assertThat(limited.integratedSurvival(age))
            .isCloseTo(0.2 * lived + 0.8 * age, withinPercentage(1e-5));
      }
      assertThat(delayed.mean()).isCloseTo(7 + early.mean(), withinPercentage(1e-5));
      assertThat(delayed.quantile(0.1)).isCloseTo(7 + early.quantile(0.1), withinPercentage(1e-7));
      assertThat(limited.mean()).isInfinite();
      assertThat(limited.quantile(0.25)).isInfinite();
    }
  }

  @Test
  void aMixtureStaysSoundFarBeyondItsLives() {
    Weibull early = new Weibull(1.5, 3.5e-6);
    Weibull late = new Weibull(15.6, 9e-6);
    Mixture law = new Mixture(0.7, early, late);
    assertThat(law.hazard(1)).isCloseTo(early.hazard(1), withinPercentage(1e-9));
    assertThat(new TabulatedLaw(law).mean())
        .isCloseTo(0.7 * early.mean() + 0.3 * late.mean(), withinPercentage(1e-5));
  }

  @Test
  void theSearchedOverhaulAgreesWithTheWeibullsFormula() {
    for (double shape : new double[] {0.6, 1, 1.2, 3, 12}) {
      for (double renewalCost : new double[] {0.01, 1, 300}) {
        Overhaul exact = new Overhaul(shape, 1000, renewalCost, 1);
        OverhaulPolicy searched =
            OverhaulPolicy.of(new Delayed(0, new Weibull(shape, 1000)), renewalCost, 1);
        assertThat(searched.worthwhile()).isEqualTo(exact.worthwhile());
        if (exact.worthwhile()) {
          assertThat(searched.optimum()).isCloseTo(exact.optimum(), withinPercentage(1e-6));
          assertThat(searched.window(0.05).low())
              .isCloseTo(exact.window(0.05).low(), withinPercentage(1e-5));
          assertThat(searched.window(0.05).high())
              .isCloseTo(exact.window(0.05).high(), withinPercentage(1e-5));
        }
      }
    }
  }

  @Test
  void nothingPaysWhereAShareNeverFails() {
    LifeLaw law = new Limited(0.3, new Weibull(5, 1000));
    assertThat(OverhaulPolicy.of(law, 0.01, 1).worthwhile()).isFalse();
    KnownLife policy = new KnownLife(LawTime.of(law), COSTS);
    assertThat(policy.optimum()).isInfinite();
    assertThat(policy.runToFailure()).isZero();
    assertThat(policy.shownAges(policy.optimum()).high()).isFinite();
  }

  @Test
  void discountingARandomLifeHasAClosedForm() {
    for (double rate : new double[] {1e-9, 0.01, 5}) {
      DiscountedLife policy = new DiscountedLife(new LifeTime(new Exponential(10)), COSTS, rate);
      double both = rate + 0.1;
      assertThat(policy.value(3))
          .isCloseTo(0.9 + 2 * both / Math.expm1(3 * both), withinPercentage(1e-5));
      assertThat(policy.runToFailure()).isCloseTo(0.9, withinPercentage(1e-5));
      assertThat(policy.optimum()).isInfinite();
    }
  }

  @Test
  void discountingPutsWorkOffAndVanishesWithItsRate() {
    TimeLaw life = new LifeTime(new Weibull(3, 12));
    double plain = new KnownLife(life, COSTS).optimum();
    assertThat(new DiscountedLife(life, COSTS, 1e-12).optimum())
        .isCloseTo(plain, withinPercentage(1e-3));
    assertThat(new DiscountedLife(life, COSTS, 0.1).optimum()).isGreaterThan(1.03 * plain);
    // One repair after every 10 units of age, for ever.
    assertThat(new DiscountedLife(new FixedTime(10), COSTS, 0.1).runToFailure())
        .isCloseTo(0.1 * 9 / Math.expm1(1), withinPercentage(1e-6));
  }
}
