package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.maintenanceadvice.AdviceSentence;
import org.fleetlife.kind.maintenanceadvice.Adviser;
import org.fleetlife.kind.maintenanceadvice.MaintenanceAdviceResult;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Computed;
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
record Finding(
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
    @Nullable Double spendPerYear) {
  /** Reviews from before logs were examined hold neither list. */
  Finding {
    cautions = requireNonNullElse(cautions, List.of());
    questions = requireNonNullElse(questions, List.of());
  }

  static Finding of(Adviser.Reading log, RecordScope.@Nullable Named component) {
    try {
      return of(log.advise(component));
    } catch (Refusal refusal) {
      List<Lack> lacks = refusal.problems().stream().map(Finding::lack).distinct().toList();
      return none(
          lacks.contains(Lack.SOUND_RECORDS)
              ? refusal.getMessage()
              : lacks.stream().map(Lack::sentence).collect(Collectors.joining(" ")),
          lacks,
          List.of());
    }
  }

  static Finding of(Computed<?> computed) {
    MaintenanceAdviceResult result = (MaintenanceAdviceResult) computed.outcome().result();
    String answer = computed.outcome().report().get().answer();
    MaintenanceAdviceResult.PresentPractice present = result.present();
    if (present == null) {
      Lack lack =
          switch (requireNonNull(result.missing())) {
            case FAILURES -> Lack.FAILURES;
            case START_OF_LOG -> Lack.START_OF_LOG;
            case DATES_IN_SERVICE -> Lack.DATES_IN_SERVICE;
          };
      return new Finding(
          null,
          null,
          null,
          null,
          List.of(),
          "",
          "",
          answer,
          result.reasons(),
          computed.warnings(),
          List.of(lack),
          result.cautions(),
          result.questions(),
          result.spendPerYear());
    }
    UsageUnit unit = computed.setting().context().usageUnit();
    BiFunction<String, @Nullable Double, String> brief =
        (action, interval) ->
            AdviceSentence.brief(
                action, interval, requireNonNullElse(result.otherPlannedJobs(), 0L), unit);
    MaintenanceAdviceResult.SitePlan first =
        result.plans().stream()
            .min(
                Comparator.comparing(
                    MaintenanceAdviceResult.SitePlan::interval,
                    Comparator.nullsLast(Comparator.naturalOrder())))
            .orElseThrow();
    String advised =
        result.plans().stream().allMatch(plan -> plan.change().equals("none"))
            ? "Change nothing"
            : result.plans().size() == 1
                ? brief.apply(first.action(), first.interval())
                : bySite(first, result.plans(), brief);
    return new Finding(
        first.action(),
        first.interval(),
        result.savingPerYear(),
        result.chanceWithinTolerance(),
        result.plans(),
        brief.apply(present.action(), present.interval()),
        advised,
        answer,
        result.reasons(),
        computed.warnings(),
        List.of(),
        result.cautions(),
        result.questions(),
        result.spendPerYear());
  }

  static Finding none(String note, List<Lack> lacks, List<String> warnings) {
    return new Finding(
        null, null, null, null, List.of(), "", "", note, List.of(), warnings, lacks, List.of(),
        List.of(), null);
  }

  /** The site with the shortest interval, and then the others. */
  private static String bySite(
      MaintenanceAdviceResult.SitePlan first,
      List<MaintenanceAdviceResult.SitePlan> plans,
      BiFunction<String, @Nullable Double, String> brief) {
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

  private static Lack lack(Problem problem) {
    return switch (problem.field()) {
      case "failureCost" -> Lack.FAILURE_COST;
      case "plannedCost" -> Lack.PLANNED_COST;
      default -> Lack.SOUND_RECORDS;
    };
  }
}
