package org.fleetlife.model.readiness;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.model.search.Scan;

/**
 * How far the repair time or the check period may go, the other held, before a target is missed.
 */
public record ReadinessLimits(
    Standby standby, double repairTime, double checkPeriod, double target) {
  /** Periods are tried from this many times shorter to this many times longer than the present. */
  public static final double PERIOD_REACH = 1000;

  private static final double REPAIR_REACH = 1e15;
  private static final int STEPS = 600;

  /** A gain in readiness below this is rounding. */
  private static final double NOISE = 1e-12;

  /** Readiness as the repair time nears 0. */
  public double ceiling() {
    return atRepairTime(standby.mtbf() / REPAIR_REACH);
  }

  /** Empty if no repair time meets the target, or if every one does. */
  public OptionalDouble longestRepairTime() {
    return longest(this::atRepairTime, around(standby.mtbf(), REPAIR_REACH));
  }

  /** By the customary figure; empty if the mission's reliability alone misses the target. */
  public OptionalDouble longestRepairTimeByAvailability() {
    double time = (standby.call().missionReliability() / target - 1) * standby.mtbf();
    return time > 0 ? OptionalDouble.of(time) : OptionalDouble.empty();
  }

  /** Empty if readiness is greatest at an end of the periods tried. */
  public OptionalDouble bestCheckPeriod() {
    double best = Scan.minimum(period -> -atPeriod(period), around(checkPeriod, PERIOD_REACH));
    double atEnds = Math.max(atShortestPeriod(), atLongestPeriod());
    return atPeriod(best) > atEnds + NOISE ? OptionalDouble.of(best) : OptionalDouble.empty();
  }

  /** Empty if no period tried meets the target, or if the longest does. */
  public OptionalDouble longestCheckPeriod() {
    // The peak joins the grid, since only a narrow stretch around it may meet the target.
    DoubleStream grid = Arrays.stream(around(checkPeriod, PERIOD_REACH));
    return longest(
        this::atPeriod, DoubleStream.concat(grid, bestCheckPeriod().stream()).sorted().toArray());
  }

  /**
   * The least MTBF that meets the target, all else held: empty if none does, and 0 if every one
   * does.
   */
  public OptionalDouble leastMtbf() {
    double[] rising = around(checkPeriod + repairTime, REPAIR_REACH);
    return atMtbf(rising[0]) >= target
        ? OptionalDouble.of(0)
        : Scan.firstCrossing(mtbf -> target - atMtbf(mtbf), rising);
  }

  private double atMtbf(double mtbf) {
    return new Standby(
            mtbf,
            standby.standbyFailureRate(),
            standby.firstPhaseShare(),
            standby.checkDuration(),
            standby.useDuration(),
            standby.call())
        .readiness(repairTime, checkPeriod);
  }

  public double atRepairTime(double time) {
    return standby.readiness(time, checkPeriod);
  }

  public double atPeriod(double period) {
    return standby.readiness(repairTime, period);
  }

  public double atShortestPeriod() {
    return atPeriod(checkPeriod / PERIOD_REACH);
  }

  public double atLongestPeriod() {
    return atPeriod(checkPeriod * PERIOD_REACH);
  }

  private OptionalDouble longest(DoubleUnaryOperator readiness, double[] rising) {
    double[] falling =
        IntStream.rangeClosed(1, rising.length)
            .mapToDouble(i -> rising[rising.length - i])
            .toArray();
    return readiness.applyAsDouble(falling[0]) >= target
        ? OptionalDouble.empty()
        : Scan.firstCrossing(time -> readiness.applyAsDouble(time) - target, falling);
  }

  private static double[] around(double centre, double reach) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> centre * Math.pow(reach, 2.0 * i / STEPS - 1))
        .toArray();
  }
}
