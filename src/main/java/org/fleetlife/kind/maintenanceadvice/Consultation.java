package org.fleetlife.kind.maintenanceadvice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/**
 * Advice in brief, for a review. Unlike a study it goes on where a cost is missing.
 *
 * @param result with no plans, and nothing missing, where only a cost is
 * @param wears null where the log cannot tell
 * @param breakEvenRatio the least cost of a failure, in renewals, at which planned work would start
 * @param needsFailureCost true only where that cost could change the answer; so too the planned one
 */
@API(status = INTERNAL)
public record Consultation(
    MaintenanceAdviceResult result,
    String answer,
    List<String> warnings,
    @Nullable Boolean wears,
    @Nullable Double breakEvenRatio,
    boolean needsFailureCost,
    boolean needsPlannedCost) {
  static Consultation of(
      MaintenanceAdviceInput input, StudyContext context, List<String> recordWarnings) {
    AdviceCase facts = AdviceCase.of(input, context, !AdviceCase.lacksStart(input));
    MaintenanceAdviceResult.Missing missing = facts.missing();
    BreakEven outlook = missing == null ? BreakEven.of(facts) : null;
    Recommendation advised =
        missing == null && facts.exam().prices() != null ? facts.recommendation() : null;
    MaintenanceAdviceResult result =
        advised == null ? AdviceResults.none(facts, missing) : AdviceResults.of(facts, advised);
    AdviceReport report = new AdviceReport(facts, result);
    boolean asks = outlook != null && outlook.needsCosts();
    return new Consultation(
        result,
        advised != null
            ? report.answer(advised)
            : outlook != null ? outlook.sentence() : report.answerWithout(),
        Stream.concat(recordWarnings.stream(), result.warnings().stream()).distinct().toList(),
        outlook == null ? null : outlook.wears(),
        outlook == null ? null : outlook.ratio(),
        asks && input.failureCost() == null,
        asks && input.plannedCost() == null);
  }
}
