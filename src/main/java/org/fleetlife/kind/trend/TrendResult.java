package org.fleetlife.kind.trend;

import java.util.List;
import org.fleetlife.model.life.trend.Outlier;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The result of a trend study.
 *
 * @param laplace above 0 where failures come faster with age
 * @param pValue two-sided
 * @param meanCumulative the mean failures per unit by the age {@code at}
 * @param meanCumulativeBounds null for a single run
 * @param outliers the units with many more failures than the fleet's mean predicts for them
 * @param components by their failures, the most first; empty where no failure names one
 * @param modes the same for failure modes
 */
public record TrendResult(
    double laplace,
    double pValue,
    Direction direction,
    double at,
    double meanCumulative,
    @Nullable List<@Nullable Double> meanCumulativeBounds,
    double confidence,
    long failures,
    long units,
    List<Outlier> outliers,
    List<Cause> components,
    List<Cause> modes,
    List<String> warnings)
    implements StudyResult {

  /** What the Laplace test finds at the 5% level. */
  public enum Direction implements Coded {
    WORSENING,
    IMPROVING,
    NO_TREND
  }

  /** A component or failure mode with its totals, which are null where none was recorded. */
  public record Cause(
      String name, long failures, @Nullable Double downtime, @Nullable Double cost) {}
}
