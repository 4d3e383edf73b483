package org.fleetlife.model.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScanTest {
  private static final double[] GRID = {0, 1, 2, 3, 4, 5, 6};

  @Test
  void findsTheDeeperDipEvenWhereTheGridRanksItSecond() {
    double best = Scan.minimum(x -> Math.min(Math.pow(x - 1, 2), Math.pow(x - 4.4, 2) - 0.1), GRID);
    assertThat(best).isCloseTo(4.4, within(1e-7));
  }

  @Test
  void aFallingFunctionIsLeastAtTheEnd() {
    assertThat(Scan.minimum(x -> -x, GRID)).isEqualTo(6);
  }

  @Test
  void theFirstCrossingFollowsTheOrderOfTheGrid() {
    assertThat(Scan.firstCrossing(Math::cos, GRID).orElseThrow())
        .isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(Scan.firstCrossing(Math::cos, new double[] {6, 3, 0}).orElseThrow())
        .isCloseTo(1.5 * Math.PI, within(1e-12));
    assertThat(Scan.firstCrossing(Math::exp, GRID)).isEmpty();
  }
}
