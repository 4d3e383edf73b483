package org.fleetlife.model.life.compound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.law.TwoRisks;
import org.junit.jupiter.api.Test;

/** With 100 failures, each model finds its parameters and its B10 life, and its 90% bounds hold. */
class CompoundCoverageTest {
  private static final int SIMULATIONS = 400;

  @Test
  void ofAMixture() {
    check("mixture", SimulatedLives.MIXTURE, CompoundFit::mixture, 0.3, 2, 100, 4, 1000);
  }

  @Test
  void ofALimitedPopulation() {
    check("limited", SimulatedLives.LIMITED, CompoundFit::limited, 0.3, 2.5, 300);
  }

  @Test
  void ofAFailureFreePeriod() {
    check("delayed", SimulatedLives.DELAYED, CompoundFit::delayed, 400, 2.5, 500);
  }

  @Test
  void ofCompetingModes() {
    simulate(
        "modes",
        new TwoRisks(SimulatedLives.SHOCK, SimulatedLives.WEAR),
        random -> CompoundFit.modes(SimulatedLives.modes(100, random)),
        0.9,
        2000,
        5,
        1000);
  }

  private static void check(
      String name, LifeLaw law, Function<LifeData, CompoundFit> fit, double... truth) {
    simulate(name, law, random -> fit.apply(SimulatedLives.censored(law, 100, random)), truth);
  }

  private static void simulate(
      String name, LifeLaw law, Function<SplittableRandom, CompoundFit> fitted, double... truth) {
    double[] withB10 = Arrays.copyOf(truth, truth.length + 1);
    withB10[truth.length] = law.quantile(0.1);
    Coverage coverage = new Coverage(withB10);
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < SIMULATIONS; i++) {
      try {
        CompoundFit fit = fitted.apply(random);
        CompoundRegion region = fit.region(0.9);
        coverage.add(
            Stream.concat(fit.parameters().stream(), Stream.of(fit.law().quantile(0.1))).toList(),
            Stream.concat(region.parameters().stream(), Stream.of(region.quantile(0.1))).toList());
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isLessThan(SIMULATIONS / 50);
    coverage.check(name, SIMULATIONS);
  }
}
