package org.fleetlife.kind.runinduration;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * How long to run in, in hours. Costs and failures are per unit. Where the limit is out of reach,
 * all that depends on the duration is null.
 *
 * @param maxRate the limit in force, given or solved from the availability
 * @param window the durations that meet the limit and cost within the tolerance of the best
 * @param saving against no run-in; negative where the limit costs more than it saves
 * @param spares for all the units together
 * @param chanceLimitMet from a fit: the share of draws in which the duration meets the limit or,
 *     where there is no duration, in which some run-in could
 * @param kit the spares by component; empty where the failures so far name none
 * @param kitChance that no part of the kit runs out
 */
public record RunInDurationResult(
    boolean feasible,
    Decider decidedBy,
    double costOptimalDuration,
    @Nullable Double requiredDuration,
    @Nullable Double duration,
    @Nullable List<@Nullable Double> window,
    @Nullable Double maxRate,
    @Nullable Double totalCost,
    double costWithoutRunIn,
    @Nullable Double saving,
    @Nullable Double runInFailures,
    @Nullable Double fieldFailures,
    @Nullable Integer spares,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Uncertainty uncertainty,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double chanceLimitMet,
    List<String> warnings,
    List<KitLine> kit,
    @Nullable Double kitChance)
    implements StudyResult {
  /** A result that was saved before kits were made has none. */
  public RunInDurationResult {
    kit = requireNonNullElse(kit, List.of());
  }

  /** A result with no kit. */
  public RunInDurationResult(
      boolean feasible,
      Decider decidedBy,
      double costOptimalDuration,
      @Nullable Double requiredDuration,
      @Nullable Double duration,
      @Nullable List<@Nullable Double> window,
      @Nullable Double maxRate,
      @Nullable Double totalCost,
      double costWithoutRunIn,
      @Nullable Double saving,
      @Nullable Double runInFailures,
      @Nullable Double fieldFailures,
      @Nullable Integer spares,
      @Nullable Uncertainty uncertainty,
      @Nullable Double chanceLimitMet,
      List<String> warnings) {
    this(
        feasible,
        decidedBy,
        costOptimalDuration,
        requiredDuration,
        duration,
        window,
        maxRate,
        totalCost,
        costWithoutRunIn,
        saving,
        runInFailures,
        fieldFailures,
        spares,
        uncertainty,
        chanceLimitMet,
        warnings,
        List.of(),
        null);
  }

  /** One part's spares, for all the units together. */
  public record KitLine(String component, int spares, double share, double expectedFailures) {}

  /** What settles the answer. */
  public enum Decider implements Coded {
    COST,
    RATE_LIMIT
  }
}
