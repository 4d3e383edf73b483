package org.fleetlife.model.life.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.Coverage;
import org.fleetlife.model.life.compound.SimulatedLives;
import org.junit.jupiter.api.Test;

class RepairEffectTest {
  private static final Weibull LIFE = new Weibull(3, 600);

  @Test
  void findsTheAgeKeptAndItsBoundsHold() {
    SplittableRandom random = new SplittableRandom(1);
    Coverage coverage = new Coverage(0.2, 3, 600);
    for (int i = 0; i < 300; i++) {
      RepairEffect effect = new RepairEffect(SimulatedLives.repaired(LIFE, 0.2, 100, random));
      RepairEffect.Region region = effect.region(0.9);
      coverage.add(
          List.of(effect.ageKept(), effect.life().shape(), effect.life().scale()),
          List.of(region.ageKept(), region.shape(), region.scale()));
    }
    coverage.check("repair effect", 300);
  }

  @Test
  void rulesOutOnlyTheWrongEnd() {
    for (int truth = 0; truth <= 1; truth++) {
      RepairEffect effect =
          new RepairEffect(SimulatedLives.repaired(LIFE, truth, 300, new SplittableRandom(2)));
      assertThat(effect.rulesOut(truth, 0.99)).isFalse();
      assertThat(effect.rulesOut(1 - truth, 0.99)).isTrue();
    }
  }

  @Test
  void refusesUnitsThatWereNeverRepaired() {
    RepairLog log = new RepairLog(8);
    IntStream.rangeClosed(1, 8).forEach(unit -> log.add(false, 0, 100.0 * unit, true, false, 0.0));
    assertThatThrownBy(() -> new RepairEffect(log))
        .hasMessageContaining("cannot show what a repair does");
  }
}
