package org.fleetlife.kind.trend;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of a trend study.
 *
 * @param at the age at which to give the mean failures; the median end of the runs unless given
 * @param confidence of the bounds; 0.9 unless given
 */
public record TrendInput(
    @Nullable List<Run> runs, @Nullable Double at, @Nullable Double confidence) {

  /**
   * One unit, watched over a stretch of age.
   *
   * @param entry the age at which the watch began; 0 unless given
   * @param duration the age at which it ended
   * @param failures the age at each failure
   * @param details if given, one for each failure, in the same order
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Run(
      @Nullable String serial,
      @Nullable Double entry,
      @Nullable Double duration,
      @Nullable List<Double> failures,
      @Nullable List<FailureDetail> details) {}

  /** What failed, and what it took. Downtime is in hours. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record FailureDetail(
      @Nullable String component,
      @Nullable String mode,
      @Nullable Double downtime,
      @Nullable BigDecimal cost) {
    static final FailureDetail NONE = new FailureDetail(null, null, null, null);
  }

  TrendInput withRuns(@Nullable List<Run> rows) {
    return new TrendInput(rows, at, confidence);
  }
}
