package org.fleetlife.model.life.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Simulated;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;

class MeanCumulativeTest {
  private final List<Watch> watches =
      List.of(new Watch("A", 0, 10, 8, 2), new Watch("B", 0, 5, 2), new Watch("C", 4, 10));

  @Test
  void eachFailureIsSharedAmongTheUnitsThenWatched() {
    MeanCumulative curve = new MeanCumulative(watches);
    assertThat(curve.at(1)).isZero();
    assertThat(curve.at(2)).isEqualTo(1);
    assertThat(curve.at(8)).isEqualTo(1.5);
    // At 2 both units fail alike. At 8 the residuals of A and C are ±(1/2)/2.
    assertThat(curve.variances(2, 8)).containsExactly(new double[] {0, 0.125}, within(1e-12));
  }

  @Test
  void laplaceUsesEachUnitsOwnWindow() {
    LaplaceTest test = LaplaceTest.of(List.of(new Watch("A", 100, 112, 109, 111)));
    assertThat(test.statistic()).isCloseTo((3 + 5) / Math.sqrt(24), within(1e-12));
  }

  @Test
  void theBoundsHoldTheMeanOfUnitsThatDiffer() {
    SplittableRandom random = new SplittableRandom(2);
    int held = 0;
    for (int fleet = 0; fleet < 500; fleet++) {
      List<Watch> units = new ArrayList<>();
      for (int unit = 0; unit < 60; unit++) {
        Weibull life = new Weibull(1, random.nextBoolean() ? 100 : 20);
        double end = 60 + random.nextDouble(100);
        units.add(new Watch("U" + unit, 0, end, Simulated.repairs(life, 0, end, random)));
      }
      MeanCumulative curve = new MeanCumulative(units);
      Bounds bounds = MeanCumulative.bounds(curve.at(100), curve.variances(100)[0], 0.9);
      held += bounds.low() < 3 && 3 < bounds.high() ? 1 : 0;
    }
    assertThat(held).isBetween(430, 470);
  }

  @Test
  void onlyAUnitFarAboveTheFleetIsNamed() {
    SplittableRandom random = new SplittableRandom(4);
    List<Watch> units = new ArrayList<>();
    for (int unit = 0; unit < 200; unit++) {
      Weibull life = new Weibull(1, unit == 17 ? 4 : 20);
      units.add(new Watch("U" + unit, 0, 100, Simulated.repairs(life, 0, 100, random)));
    }
    assertThat(Outlier.find(units, new MeanCumulative(units)))
        .extracting(Outlier::unit)
        .containsExactly("U17");
  }
}
