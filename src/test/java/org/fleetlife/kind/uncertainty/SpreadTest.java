package org.fleetlife.kind.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.report.Point;
import org.junit.jupiter.api.Test;

class SpreadTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void boundsAndChancesAreCountedFromTheDraws() {
    List<SolvedDraw> draws = IntStream.rangeClosed(1, 99).mapToObj(SpreadTest::bestAt).toList();
    Spread spread = Spread.of(draws, 50, 0.105);
    assertThat(spread.uncertainty())
        .isEqualTo(new Uncertainty(List.of(5.0, 95.0), 1, 21 / 99.0, 0.105, 99));
    assertThat(spread.band(new double[] {0}).points()).containsExactly(new Point(0, 105, 195.0));
  }

  @Test
  void drawsInWhichActingDoesNotPayLeaveNoUpperBound() {
    List<SolvedDraw> draws =
        IntStream.range(0, 100)
            .mapToObj(i -> i < 90 ? bestAt(50) : new SolvedDraw(plan -> 9, NEVER, 1, false))
            .toList();
    Uncertainty uncertainty = Spread.of(draws, 50, 0.05).uncertainty();
    assertThat(uncertainty.interval()).containsExactly(50.0, null);
    assertThat(uncertainty.chanceWithinTolerance()).isEqualTo(0.9);
    assertThat(UncertaintyText.warnings(uncertainty, "an overhaul", true))
        .singleElement()
        .asString()
        .contains("do not settle", "a 90% chance");
  }

  @Test
  void chancesReadAsPeopleSayThem() {
    assertThat(Stream.of(0.86, 0.11, 0.72, 1.0, 0.0).map(UncertaintyText::chance))
        .containsExactly(
            "an 86% chance",
            "an 11% chance", "a 72% chance", "a better than 99% chance", "less than a 1% chance");
  }

  private static SolvedDraw bestAt(int optimum) {
    return new SolvedDraw(plan -> 100 + Math.abs(plan - optimum), optimum, 100, true);
  }
}
