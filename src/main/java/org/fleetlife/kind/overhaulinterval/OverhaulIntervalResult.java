package org.fleetlife.kind.overhaulinterval;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of an overhaul study. Where no overhaul pays, the figures are null.
 *
 * @param costRate per unit of usage, at the best interval
 * @param window the intervals within the tolerance; its upper end is null where it has none
 * @param failuresPerInterval the minimal repairs to expect between two overhauls
 * @param costRatioWindow for a Weibull, how many times the assumed ratio of an overhaul's cost to a
 *     failure's the true one may be, with the interval still within the tolerance
 * @param uncertainty only for a study made from a fit
 */
public record OverhaulIntervalResult(
    boolean worthwhile,
    @Nullable Double interval,
    @Nullable Double inspectAt,
    @Nullable Double costRate,
    @Nullable List<@Nullable Double> window,
    @Nullable Double failuresPerInterval,
    @Nullable List<@Nullable Double> costRatioWindow,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Uncertainty uncertainty,
    List<String> warnings)
    implements StudyResult {
  /** A result with no bounds on the costs. */
  public OverhaulIntervalResult(
      boolean worthwhile,
      @Nullable Double interval,
      @Nullable Double inspectAt,
      @Nullable Double costRate,
      @Nullable List<@Nullable Double> window,
      @Nullable Double failuresPerInterval,
      @Nullable Uncertainty uncertainty,
      List<String> warnings) {
    this(
        worthwhile,
        interval,
        inspectAt,
        costRate,
        window,
        failuresPerInterval,
        null,
        uncertainty,
        warnings);
  }
}
