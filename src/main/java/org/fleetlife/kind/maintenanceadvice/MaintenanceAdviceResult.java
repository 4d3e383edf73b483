package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The result of maintenance advice. Where there is none, {@code plans} is empty, {@code missing}
 * says why, and the figures are null.
 *
 * @param costRate per unit of usage, under the plans
 * @param ageKept the share of the age that a repair leaves: 0 renews, and 1 is minimal
 * @param laws the heaviest first
 * @param savingPerYear against the present practice; null where the usage of a year is not known
 * @param savingBounds at 90%
 * @param reasons why the advice is what it is
 * @param cautions what the examination of the log found; each is among the warnings too
 * @param questions what only the depot can say. While there are any, the advice is provisional
 * @param spendPerYear what the log says that the usage of a year costs, at the same prices
 * @param otherPlannedJobs those on record that are no part of a routine of renewal
 */
public record MaintenanceAdviceResult(
    List<SitePlan> plans,
    @Nullable Double costRate,
    @Nullable Double chanceWithinTolerance,
    @Nullable Double ageKept,
    List<WeighedLaw> laws,
    @Nullable PresentPractice present,
    @Nullable Double savingPerYear,
    @Nullable List<@Nullable Double> savingBounds,
    @Nullable Double usagePerYear,
    long failures,
    @Nullable Missing missing,
    List<String> reasons,
    List<String> warnings,
    List<Remark> cautions,
    List<Remark> questions,
    @Nullable Double spendPerYear,
    @Nullable Long otherPlannedJobs)
    implements StudyResult {
  /**
   * The action of a plan, or of today's practice, that renews what looks worn and has no interval.
   */
  @API(status = INTERNAL)
  public static final String ON_CONDITION = "on-condition";

  /** Results that were saved before logs were examined hold neither list. */
  public MaintenanceAdviceResult {
    cautions = requireNonNullElse(cautions, List.of());
    questions = requireNonNullElse(questions, List.of());
  }

  /** A result of a log that was not examined. */
  public MaintenanceAdviceResult(
      List<SitePlan> plans,
      @Nullable Double costRate,
      @Nullable Double chanceWithinTolerance,
      @Nullable Double ageKept,
      List<WeighedLaw> laws,
      @Nullable PresentPractice present,
      @Nullable Double savingPerYear,
      @Nullable List<@Nullable Double> savingBounds,
      @Nullable Double usagePerYear,
      long failures,
      @Nullable Missing missing,
      List<String> reasons,
      List<String> warnings) {
    this(
        plans,
        costRate,
        chanceWithinTolerance,
        ageKept,
        laws,
        present,
        savingPerYear,
        savingBounds,
        usagePerYear,
        failures,
        missing,
        reasons,
        warnings,
        List.of(),
        List.of(),
        null,
        null);
  }

  /**
   * A caution or a question.
   *
   * @param events for a caution, the query that shows its records in the list of the type's events
   */
  public record Remark(
      String name,
      String text,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String events) {}

  /** What keeps the records from giving advice. */
  public enum Missing implements Coded {
    FAILURES,
    START_OF_LOG,
    DATES_IN_SERVICE
  }

  /**
   * What to do at one site.
   *
   * @param site null for all sites or, beside other plans, for the units that have no site
   * @param action renew-at-age, overhaul-every, run-to-failure or on-condition
   * @param interval null for running to failure; so too the window
   * @param window the intervals within the tolerance; its upper end is null where it has none
   * @param change against today's practice there: none, start, shorten, lengthen or recount
   */
  public record SitePlan(
      @Nullable String site,
      String action,
      @Nullable Double interval,
      @Nullable List<@Nullable Double> window,
      String change) {}

  /** A form of law, with its share of the weight. */
  public record WeighedLaw(String name, double weight) {}

  /** What is done today, and what it costs per unit of usage. */
  public record PresentPractice(String action, @Nullable Double interval, double costRate) {}

  boolean changes() {
    return plans.stream().anyMatch(plan -> !plan.change().equals("none"));
  }
}
