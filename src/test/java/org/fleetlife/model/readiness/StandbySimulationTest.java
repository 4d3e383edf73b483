package org.fleetlife.model.readiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Lives one unit's routine cycle by cycle, then calls on it. No formula of the model is used. */
class StandbySimulationTest {
  private static final double MTBF = 12;
  private static final double HIDDEN_RATE = 0.02;
  private static final double REPAIR = 3;
  private static final double FIRST_PHASE = 0.2;
  private static final double PERIOD = 20;
  private static final double CHECK = 2;
  private static final double USE = 5;

  private final Random random = new Random(9);
  private final double[] timeIn = new double[5];
  private double timeReady;

  @Test
  void theSimulationGivesTheStateProbabilitiesAndTheReadiness() {
    for (int cycle = 0; cycle < 400_000; cycle++) {
      liveOneCycle();
    }
    Standby model =
        new Standby(
            MTBF, HIDDEN_RATE, FIRST_PHASE, CHECK, USE, new Standby.Call(0.3, 0.8, 0.6, 1, 2, 0.9));
    double total = Arrays.stream(timeIn).sum();
    double[] states = model.stateProbabilities(REPAIR, PERIOD);
    for (int state = 0; state < 5; state++) {
      assertThat(states[state]).isCloseTo(timeIn[state] / total, withinPercentage(1));
    }
    assertThat(model.readiness(REPAIR, PERIOD)).isCloseTo(timeReady / total, within(0.002));
  }

  private void liveOneCycle() {
    double hiddenFailure = random.nextExponential() / HIDDEN_RATE;
    stay(0, Math.min(hiddenFailure, PERIOD), answersCall(random.nextDouble() < 0.8));
    if (hiddenFailure < PERIOD) {
      stay(3, PERIOD - hiddenFailure, answersCall(false));
      stay(4, CHECK, answersCall(false));
      stay(2, repair(), false);
      return;
    }
    double failure = MTBF * random.nextExponential();
    boolean starts = random.nextDouble() < 0.3 || random.nextDouble() < 0.6;
    stay(1, Math.min(failure, CHECK + USE), answersCall(starts));
    if (failure < CHECK + USE) {
      stay(2, repair(), false);
    }
  }

  private void stay(int state, double time, boolean ready) {
    timeIn[state] += time;
    timeReady += ready ? time : 0;
  }

  /** As in the model, a unit that is not ready when the wait begins starts its repair afresh. */
  private boolean answersCall(boolean starts) {
    return workingAfter(workingAfter(starts, 1), 2) && random.nextDouble() < 0.9;
  }

  private boolean workingAfter(boolean workingAtFirst, double time) {
    boolean working = workingAtFirst;
    double clock = 0;
    while (true) {
      clock += working ? MTBF * random.nextExponential() : repair();
      if (clock > time) {
        return working;
      }
      working = !working;
    }
  }

  private double repair() {
    return REPAIR
        * (FIRST_PHASE * random.nextExponential() + (1 - FIRST_PHASE) * random.nextExponential());
  }
}
