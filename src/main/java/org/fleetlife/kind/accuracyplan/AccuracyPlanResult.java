package org.fleetlife.kind.accuracyplan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of an accuracy plan. An end of a range is null where it has no limit.
 *
 * @param ratioWindow the intervals within the tolerance, as multiples of the best
 * @param meanError the allowed range of true mean / estimated mean − 1
 * @param failuresNeeded for a known shape, so only a lower bound where the shape is fitted
 * @param data only where the overhaul study behind this one was made from a fit
 */
record AccuracyPlanResult(
    List<@Nullable Double> ratioWindow,
    List<@Nullable Double> meanError,
    int failuresNeeded,
    Published published,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Data data,
    List<String> warnings)
    implements StudyResult {

  /** The allowed error by the paper's own rule. */
  record Published(List<@Nullable Double> meanError) {}

  /**
   * The data at hand.
   *
   * @param enough whether that chance reaches the wanted confidence
   */
  record Data(long failures, double chanceWithinTolerance, boolean enough) {}
}
