package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.maintenanceadvice.MaintenanceAdviceResult;
import org.jspecify.annotations.Nullable;

/**
 * One row of a fleet review.
 *
 * @param component null for the whole unit
 * @param action null where there is no advice; with plans by site, that of the shortest interval
 * @param counted whether its saving is in the total. A type's whole unit and its components cover
 *     the same failures, so only the side that saves more is counted
 * @param note the advice in full, or what is missing
 * @param studyId the study that it was saved as
 * @param questions what only the depot can say. While there are any, its advice is provisional, and
 *     outside the total
 * @param spendPerYear what the log says that the usage of a year costs
 * @param wears null where the log cannot tell
 * @param breakEvenRatio the least cost of a failure, in renewals, at which planned work would
 *     start; null if there is none, or work is planned already
 * @param failures those that its advice rests on or, with no advice, those on record
 */
public record ReviewItem(
    long id,
    long typeId,
    String type,
    @Nullable Long componentId,
    @Nullable String component,
    UsageUnit usageUnit,
    @Nullable String action,
    @Nullable Double interval,
    @Nullable Double savingPerYear,
    @Nullable Double chanceWithinTolerance,
    boolean counted,
    List<MaintenanceAdviceResult.SitePlan> plans,
    String today,
    String advised,
    String note,
    List<String> reasons,
    List<String> warnings,
    List<Lack> lacks,
    @Nullable Long studyId,
    List<MaintenanceAdviceResult.Remark> cautions,
    List<MaintenanceAdviceResult.Remark> questions,
    @Nullable Double spendPerYear,
    @Nullable Boolean wears,
    @Nullable Double breakEvenRatio,
    @Nullable Long failures) {
  /** A row whose log was not examined. */
  public ReviewItem(
      long id,
      long typeId,
      String type,
      @Nullable Long componentId,
      @Nullable String component,
      UsageUnit usageUnit,
      @Nullable String action,
      @Nullable Double interval,
      @Nullable Double savingPerYear,
      @Nullable Double chanceWithinTolerance,
      boolean counted,
      List<MaintenanceAdviceResult.SitePlan> plans,
      String today,
      String advised,
      String note,
      List<String> reasons,
      List<String> warnings,
      List<Lack> lacks,
      @Nullable Long studyId) {
    this(
        id,
        typeId,
        type,
        componentId,
        component,
        usageUnit,
        action,
        interval,
        savingPerYear,
        chanceWithinTolerance,
        counted,
        plans,
        today,
        advised,
        note,
        reasons,
        warnings,
        lacks,
        studyId,
        List.of(),
        List.of(),
        null,
        null,
        null,
        null);
  }

  /** Advice by its saving, then the other rows by their spend or, with no costs, their failures. */
  static final Comparator<ReviewItem> RANK =
      Comparator.comparing((ReviewItem item) -> item.action == null)
          .thenComparingDouble(item -> -item.saving())
          .thenComparingDouble(item -> -requireNonNullElse(item.spendPerYear, 0.0))
          .thenComparingLong(item -> -requireNonNullElse(item.failures, 0L))
          .thenComparingLong(ReviewItem::id);

  public String subject() {
    return component == null ? type : type + ", " + component;
  }

  double saving() {
    return requireNonNullElse(savingPerYear, 0.0);
  }

  boolean provisional() {
    return action != null && !questions.isEmpty();
  }

  /** Its saving, unless that waits for an answer. */
  double firmSaving() {
    return provisional() ? 0 : saving();
  }

  ReviewItem counted(boolean inTotal) {
    return new ReviewItem(
        id,
        typeId,
        type,
        componentId,
        component,
        usageUnit,
        action,
        interval,
        savingPerYear,
        chanceWithinTolerance,
        inTotal,
        plans,
        today,
        advised,
        note,
        reasons,
        warnings,
        lacks,
        studyId,
        cautions,
        questions,
        spendPerYear,
        wears,
        breakEvenRatio,
        failures);
  }
}
