package org.fleetlife.kind.economiclife;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fleets of 40 units with five years of lumpy costs, in a log whose start nobody has stated. */
class EconomicLifeSimulationTest {
  private static final int FLEETS = Integer.getInteger("fleets", 60);

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.3})
  void whereUpkeepRisesTheLifeNamedCostsWithinFivePercentOfTheBest(double growth) {
    int named = 0;
    int close = 0;
    int mentioned = 0;
    for (int seed = 0; seed < FLEETS; seed++) {
      AgeingFleet fleet = AgeingFleet.of40(seed, growth);
      Integer life = fleet.study().economicLife();
      double least = IntStream.rangeClosed(1, 40).mapToDouble(fleet::trueCost).min().orElseThrow();
      named += life == null ? 0 : 1;
      close += life != null && fleet.trueCost(life) <= 1.05 * least ? 1 : 0;
      mentioned += RisingUpkeep.of(fleet.log(), fleet::cost).isPresent() ? 1 : 0;
    }
    System.out.printf(
        "Growth %.2f, %d fleets: a life named in %d, within 5%% in %d, a rise mentioned in %d%n",
        growth, FLEETS, named, close, mentioned);
    assertThat(10 * close).isGreaterThanOrEqualTo(9 * FLEETS);
    assertThat(10 * mentioned).isGreaterThanOrEqualTo(9 * FLEETS);
  }

  /** In the younger fleet too little usage is unlogged for the start of the log to be moved. */
  @ParameterizedTest
  @ValueSource(doubles = {18, 8})
  void whereUpkeepIsFlatALifeIsSeldomNamed(double oldest) {
    int named = 0;
    int mentioned = 0;
    for (int seed = 0; seed < FLEETS; seed++) {
      AgeingFleet fleet = new AgeingFleet(seed, 40, 1, 1, oldest);
      named += fleet.study().economicLife() == null ? 0 : 1;
      mentioned += RisingUpkeep.of(fleet.log(), fleet::cost).isPresent() ? 1 : 0;
    }
    System.out.printf(
        "Flat, up to %.0f years, %d fleets: a life named in %d, a rise mentioned in %d%n",
        oldest, FLEETS, named, mentioned);
    assertThat(20 * named).isLessThanOrEqualTo(FLEETS);
    assertThat(20 * mentioned).isLessThanOrEqualTo(FLEETS);
  }
}
