package org.fleetlife.kind.readiness;

import static java.util.Objects.requireNonNullElse;

import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.UsageRate;
import org.fleetlife.model.readiness.ReadinessLimits;
import org.fleetlife.model.readiness.Standby;
import org.jspecify.annotations.Nullable;

/** The mean time between failures is in the usage unit; every other time is in hours. */
record ReadinessInput(
    @Nullable Double mtbf,
    @Nullable Double usagePerHour,
    @Nullable Double standbyFailureRate,
    @Nullable Double meanRepairTime,
    @Nullable Double firstPhaseShare,
    @Nullable Double checkPeriod,
    @Nullable Double checkDuration,
    @Nullable Double useDuration,
    @Nullable Double fullyOnShare,
    @Nullable Double fullSwitchOnSuccess,
    @Nullable Double partialSwitchOnSuccess,
    @Nullable Double callUpTime,
    @Nullable Double waitTime,
    @Nullable Double missionReliability,
    @Nullable Double target) {

  ReadinessLimits toModel(UsageUnit unit) {
    InputChecks checks = new InputChecks();
    Standby standby =
        new Standby(
            checks.positive("mtbf", mtbf) / UsageRate.read(checks, usagePerHour, unit),
            checks.notNegative("standbyFailureRate", standbyFailureRate),
            checks.level("firstPhaseShare", requireNonNullElse(firstPhaseShare, 0.5)),
            checks.notNegative("checkDuration", checkDuration),
            checks.notNegative("useDuration", useDuration),
            new Standby.Call(
                checks.probability("fullyOnShare", fullyOnShare),
                checks.probability("fullSwitchOnSuccess", fullSwitchOnSuccess),
                checks.probability("partialSwitchOnSuccess", partialSwitchOnSuccess),
                checks.notNegative("callUpTime", callUpTime),
                checks.notNegative("waitTime", waitTime),
                checks.probability("missionReliability", missionReliability)));
    ReadinessLimits limits =
        new ReadinessLimits(
            standby,
            checks.positive("meanRepairTime", meanRepairTime),
            checks.positive("checkPeriod", checkPeriod),
            checks.probability("target", target));
    checks.that(limits.target() >= 1e-9, "target", "Must be greater than 0.");
    checks.refuseIfAny();
    return limits;
  }
}
