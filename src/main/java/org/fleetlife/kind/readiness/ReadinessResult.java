package org.fleetlife.kind.readiness;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fleetlife.model.readiness.ReadinessLimits;
import org.fleetlife.model.readiness.Standby;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * Every time but the MTBF is in hours.
 *
 * @param stateProbabilities of E1 to E5
 * @param readinessWithInstantRepair the most that faster repair can give
 * @param minMtbf the least that meets the target, in the usage unit; null where none does
 */
record ReadinessResult(
    List<Double> stateProbabilities,
    double readiness,
    boolean meetsTarget,
    double operationalAvailability,
    double readinessWithInstantRepair,
    @Nullable Double maxRepairTime,
    @Nullable Double maxRepairTimeByAvailability,
    @Nullable Double bestCheckPeriod,
    @Nullable Double longestCheckPeriod,
    @Nullable Double minMtbf,
    List<String> warnings)
    implements StudyResult {

  /** The MTBF is the present one, in the usage unit. */
  static ReadinessResult of(ReadinessLimits limits, double mtbf, List<String> warnings) {
    OptionalDouble least = limits.leastMtbf();
    Standby standby = limits.standby();
    double readiness = limits.atRepairTime(limits.repairTime());
    return new ReadinessResult(
        Arrays.stream(standby.stateProbabilities(limits.repairTime(), limits.checkPeriod()))
            .boxed()
            .toList(),
        readiness,
        readiness >= limits.target(),
        standby.operationalAvailability(limits.repairTime()),
        limits.ceiling(),
        orNull(limits.longestRepairTime()),
        orNull(limits.longestRepairTimeByAvailability()),
        orNull(limits.bestCheckPeriod()),
        orNull(limits.longestCheckPeriod()),
        least.isPresent() ? least.getAsDouble() / standby.mtbf() * mtbf : null,
        warnings);
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
