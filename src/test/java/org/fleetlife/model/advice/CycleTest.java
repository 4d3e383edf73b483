package org.fleetlife.model.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.testing.SimulatedFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CycleTest {
  private static final Range SPAN = new Range(2, 4000);
  private static final Costs FAILURES_ONLY = new Costs(1, 0);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 1})
  void aConstantRateIsTheSameWhateverARepairDoesEvenWithManyFailuresInACell(double kept) {
    for (double mean : new double[] {10, 1000}) {
      assertThat(Cycle.running(new Exponential(mean), kept, SPAN).cost(3000, FAILURES_ONLY))
          .isCloseTo(1 / mean, withinPercentage(0.5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.5, 1})
  void theCostOfAnOverhaulIntervalAgreesWithASimulation(double kept) {
    double simulated =
        SimulatedFleet.of(SimulatedFleet.weibull(3, 700), kept, false, 0)
            .cost("Depot", 2000, false, 2);
    assertThat(Cycle.running(new Weibull(3, 700), kept, SPAN).cost(2000, new Costs(2, 1)))
        .isCloseTo(simulated, withinPercentage(1.5));
  }

  @Test
  void whereSomeFailuresRenewTheCostHasItsClosedForm() {
    // Half of the failures renew, so a cycle ends at the rate 1/200.
    double lasting = Math.exp(-300.0 / 200);
    assertThat(Cycle.restarting(new Exponential(100), 0.5, SPAN).cost(300, new Costs(5, 1)))
        .isCloseTo(
            (lasting + 5 * (1 - lasting) / 0.5) / (200 * (1 - lasting)), withinPercentage(0.01));
  }
}
