package org.fleetlife.kind.degradation;

import java.util.List;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a degradation study.
 *
 * @param units one entry for each unit and assembly, in order of first appearance
 */
public record DegradationResult(List<UnitLife> units, List<String> warnings)
    implements StudyResult {

  /**
   * The fitted ramp of one unit's parameter. Onset and rate are null where it was measured at only
   * one time.
   *
   * @param life null where it does not drift toward its limit
   */
  public record UnitLife(
      String unit,
      @Nullable String assembly,
      @Nullable Double onset,
      @Nullable Double rate,
      @Nullable Double life,
      double lastInspection) {}
}
