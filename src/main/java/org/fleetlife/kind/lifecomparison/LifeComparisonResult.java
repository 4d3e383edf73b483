package org.fleetlife.kind.lifecomparison;

import java.util.List;
import java.util.Map;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a life comparison. In bounds, a side that has no limit is null.
 *
 * @param scales by group; null for one with no failures
 * @param pValue of the likelihood-ratio test against one Weibull for all
 * @param reference the largest group that has failures, to which the others are set in ratio
 * @param groups the shortest-lived first
 * @param separateShapesPValue of a shape for each group against one for all; null where fewer than
 *     two groups have three failures
 */
public record LifeComparisonResult(
    double shape,
    List<@Nullable Double> shapeBounds,
    Map<String, @Nullable Double> scales,
    double logLikelihood,
    double pooledLogLikelihood,
    double pValue,
    double confidence,
    String reference,
    List<GroupLife> groups,
    @Nullable Double separateShapesPValue,
    List<String> warnings)
    implements StudyResult {
  /**
   * One group's life. With no failures it has no scale and no ratio, and its bounds are one-sided.
   *
   * @param ratio its life over that of the reference
   */
  public record GroupLife(
      String group,
      long units,
      long failures,
      @Nullable Double scale,
      List<@Nullable Double> scaleBounds,
      @Nullable Double b10,
      @Nullable Double ratio,
      List<@Nullable Double> ratioBounds) {}
}
