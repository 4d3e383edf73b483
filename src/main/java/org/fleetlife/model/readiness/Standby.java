package org.fleetlife.model.readiness;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Equipment that stands by switched off, is checked and used periodically, and may be called at any
 * moment (Lanetsky, Burtsev and Ryabets, 2001). The mean repair time and the check period are the
 * two things to decide, so they are arguments. Every time is in hours.
 *
 * @param standbyFailureRate of hidden failures while switched off
 * @param firstPhaseShare of the mean repair time, in the first of its two exponential phases
 */
public record Standby(
    double mtbf,
    double standbyFailureRate,
    double firstPhaseShare,
    double checkDuration,
    double useDuration,
    Call call) {

  /**
   * What a call asks of the equipment.
   *
   * @param fullyOnShare of the running time, in which nothing more need be switched on
   */
  public record Call(
      double fullyOnShare,
      double fullSwitchOnSuccess,
      double partialSwitchOnSuccess,
      double callUpTime,
      double waitTime,
      double missionReliability) {}

  /**
   * The long-run shares of time in E1 (standing by, sound), E2 (running), E3 (in repair), E4
   * (standing by, failed unseen) and E5 (under check, failed unseen).
   */
  public double[] stateProbabilities(double repairTime, double checkPeriod) {
    double hidden = -Math.expm1(-standbyFailureRate * checkPeriod);
    double sound = Math.exp(-standbyFailureRate * checkPeriod);
    double failsRunning = -Math.expm1(-(checkDuration + useDuration) / mtbf);
    double soundTime =
        hidden == 0 ? checkPeriod : Math.min(checkPeriod, hidden / standbyFailureRate);
    double[] times = {
      soundTime,
      sound * failsRunning * mtbf,
      (sound * failsRunning + hidden) * repairTime,
      checkPeriod - soundTime,
      hidden * checkDuration
    };
    double cycle = Arrays.stream(times).sum();
    return Arrays.stream(times).map(time -> time / cycle).toArray();
  }

  /** For each state, the chance that a call which finds the unit there ends in a mission done. */
  public double[] successByState(double repairTime) {
    RepairChain chain = new RepairChain(mtbf, repairTime, firstPhaseShare);
    double running =
        call.fullyOnShare() + (1 - call.fullyOnShare()) * call.partialSwitchOnSuccess();
    double failed = success(chain, 0);
    return new double[] {
      success(chain, call.fullSwitchOnSuccess()), success(chain, running), 0, failed, failed
    };
  }

  /** W: the chance that a call at a random moment ends in a mission done. */
  public double readiness(double repairTime, double checkPeriod) {
    double[] states = stateProbabilities(repairTime, checkPeriod);
    double[] success = successByState(repairTime);
    return IntStream.range(0, states.length).mapToDouble(i -> states[i] * success[i]).sum();
  }

  /** The customary figure, P/(1 + λ·T_r), which knows nothing of standing by or switching on. */
  public double operationalAvailability(double repairTime) {
    return call.missionReliability() / (1 + repairTime / mtbf);
  }

  private double success(RepairChain chain, double starts) {
    double ready = workingAfter(chain, starts, call.callUpTime());
    return call.missionReliability() * workingAfter(chain, ready, call.waitTime());
  }

  private static double workingAfter(RepairChain chain, double working, double time) {
    return working * chain.workingFromWorking(time) + (1 - working) * chain.workingFromRepair(time);
  }
}
