package org.fleetlife.model.life.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.Coverage;
import org.fleetlife.model.life.compound.SimulatedLives;
import org.fleetlife.model.life.fit.Weibayes;
import org.junit.jupiter.api.Test;

class SharedShapeTest {
  @Test
  void findsTheShapeAndTheRatioAndItsBoundsHold() {
    SplittableRandom random = new SplittableRandom(1);
    Coverage coverage = new Coverage(2.5, 1000, 0.7);
    for (int i = 0; i < 400; i++) {
      SharedShape fit = new SharedShape(groups(700, random), 2);
      coverage.add(
          List.of(fit.shape(), fit.scale("a"), fit.scale("b") / fit.scale("a")),
          List.of(fit.shapeBounds(0.9), fit.scaleBounds("a", 0.9), fit.ratioBounds("b", "a", 0.9)));
    }
    coverage.check("comparison", 400);
  }

  @Test
  void aGroupWithNoFailuresGetsAboutTheWeibayesBound() {
    LifeData sound = LifeData.builder().suspended(0, 900, 8).build();
    LifeData failing =
        SimulatedLives.censored(new Weibull(2.5, 1000), 3000, new SplittableRandom(2));
    SharedShape fit = new SharedShape(Map.of("sound", sound, "failing", failing), 2);
    double known = Weibayes.lowerBound(sound, fit.shape(), 0.9).scale();
    assertThat(fit.scale("sound")).isInfinite();
    assertThat(fit.scaleBounds("sound", 0.9).low()).isCloseTo(known, withinPercentage(0.2));
    assertThat(fit.ratioBounds("sound", "failing", 0.9).low())
        .isCloseTo(known / fit.scale("failing"), withinPercentage(0.2));
    assertThat(fit.ratioBounds("sound", "failing", 0.9).high()).isInfinite();
  }

  @Test
  void refusesGroupsThatEachFailAtOneAge() {
    Map<String, LifeData> groups =
        Map.of(
            "a",
            LifeData.builder().failed(0, 100, 2).build(),
            "b",
            LifeData.builder().failed(0, 200, 2).build());
    assertThatThrownBy(() -> new SharedShape(groups, 3))
        .hasMessageContaining("could all lie at one age");
  }

  private static Map<String, LifeData> groups(double otherScale, SplittableRandom random) {
    LifeData one = SimulatedLives.censored(new Weibull(2.5, 1000), 60, random);
    return new TreeMap<>(
        Map.of("a", one, "b", SimulatedLives.censored(new Weibull(2.5, otherScale), 40, random)));
  }
}
