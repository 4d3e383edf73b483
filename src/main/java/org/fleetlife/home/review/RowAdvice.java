package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.maintenanceadvice.AdviceSentence;
import org.fleetlife.kind.maintenanceadvice.Adviser;
import org.fleetlife.kind.maintenanceadvice.Consultation;
import org.fleetlife.kind.maintenanceadvice.MaintenanceAdviceResult;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a review found for one type or component.
 *
 * @param action null where there is no advice; with plans by site, that of the shortest interval
 * @param today the present practice in a few words
 * @param advised the plan in a few words
 * @param note the advice in full, or what is missing
 * @param lacks what keeps the records from giving advice
 */
record RowAdvice(
    @Nullable String action,
    @Nullable Double interval,
    @Nullable Double savingPerYear,
    @Nullable Double chanceWithinTolerance,
    List<MaintenanceAdviceResult.SitePlan> plans,
    String today,
    String advised,
    String note,
    List<String> reasons,
    List<String> warnings,
    List<Lack> lacks,
    List<MaintenanceAdviceResult.Remark> cautions,
    List<MaintenanceAdviceResult.Remark> questions,
    @Nullable Double spendPerYear,
    @Nullable Boolean wears,
    @Nullable Double breakEvenRatio,
    @Nullable Long failures) {
  private static final int PROBLEMS_SHOWN = 3;

  /** Reviews from before logs were examined hold neither list. */
  RowAdvice {
    cautions = requireNonNullElse(cautions, List.of());
    questions = requireNonNullElse(questions, List.of());
  }

  static RowAdvice of(Adviser.Reading log, RecordScope.@Nullable Named component) {
    try {
      return of(log.consult(component), log.log().scope().usageUnit());
    } catch (Refusal refusal) {
      return none(
          refusal.problems().stream()
              .limit(PROBLEMS_SHOWN)
              .map(Problem::message)
              .collect(Collectors.joining(" ")),
          List.of(Lack.SOUND_RECORDS));
    }
  }

  static RowAdvice none(String note, List<Lack> lacks) {
    return new RowAdvice(
        null, null, null, null, List.of(), "", "", note, List.of(), List.of(), lacks, List.of(),
        List.of(), null, null, null, null);
  }

  private static RowAdvice of(Consultation found, UsageUnit unit) {
    MaintenanceAdviceResult result = found.result();
    BiFunction<String, @Nullable Double, String> brief =
        (action, interval) ->
            AdviceSentence.brief(
                action, interval, requireNonNullElse(result.otherPlannedJobs(), 0L), unit);
    MaintenanceAdviceResult.PresentPractice present = result.present();
    MaintenanceAdviceResult.SitePlan first =
        result.plans().stream()
            .min(
                Comparator.comparing(
                    MaintenanceAdviceResult.SitePlan::interval,
                    Comparator.nullsLast(Comparator.naturalOrder())))
            .orElse(null);
    return new RowAdvice(
        first == null ? null : first.action(),
        first == null ? null : first.interval(),
        result.savingPerYear(),
        result.chanceWithinTolerance(),
        result.plans(),
        present == null ? "" : brief.apply(present.action(), present.interval()),
        first == null ? "" : advised(first, result.plans(), brief),
        found.answer(),
        result.reasons(),
        found.warnings(),
        lacks(found),
        result.cautions(),
        result.questions(),
        result.spendPerYear(),
        found.wears(),
        found.breakEvenRatio(),
        result.failures());
  }

  private static List<Lack> lacks(Consultation found) {
    MaintenanceAdviceResult.Missing missing = found.result().missing();
    if (missing != null) {
      return List.of(
          switch (missing) {
            case FAILURES -> Lack.FAILURES;
            case START_OF_LOG -> Lack.START_OF_LOG;
            case DATES_IN_SERVICE -> Lack.DATES_IN_SERVICE;
          });
    }
    return Stream.concat(
            found.needsFailureCost() ? Stream.of(Lack.FAILURE_COST) : Stream.empty(),
            found.needsPlannedCost() ? Stream.of(Lack.PLANNED_COST) : Stream.empty())
        .toList();
  }

  /** With plans by site, the site with the shortest interval, and then the others. */
  private static String advised(
      MaintenanceAdviceResult.SitePlan first,
      List<MaintenanceAdviceResult.SitePlan> plans,
      BiFunction<String, @Nullable Double, String> brief) {
    if (plans.stream().allMatch(plan -> plan.change().equals("none"))) {
      return "Change nothing";
    }
    if (plans.size() == 1) {
      return brief.apply(first.action(), first.interval());
    }
    List<String> others =
        plans.stream()
            .filter(plan -> !plan.equals(first))
            .map(plan -> brief.apply(plan.action(), plan.interval()))
            .distinct()
            .toList();
    return "By site. %s: %s. %s"
        .formatted(
            requireNonNullElse(first.site(), "No site"),
            brief.apply(first.action(), first.interval()),
            others.size() == 1
                ? "Elsewhere: " + others.get(0)
                : "Other sites have plans of their own");
  }
}
