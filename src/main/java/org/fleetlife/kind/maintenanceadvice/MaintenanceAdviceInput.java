package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.kind.examination.Answers;
import org.fleetlife.kind.examination.Silence;
import org.jspecify.annotations.Nullable;

/**
 * The input of maintenance advice. The records fill whatever is left out.
 *
 * @param presentInterval today's interval of planned renewal; 0 for none
 * @param failureDowntime mean hours, costed at {@code downtimeCostPerHour}; so too the planned
 * @param usagePerYear of the whole fleet; else the sum over the rows
 * @param tolerance 0.05 unless given
 * @param safetyCritical true also where the type or the component is so marked
 * @param recorded what the records say beside the rows
 * @param positions how many of the part one unit has; above 1, the planned cost is for them all
 * @param onCondition whether it is renewed because it looks worn, or because the unit is in anyway
 * @param evenLogging whether failures were written down as fully in the first years as now
 */
public record MaintenanceAdviceInput(
    @Nullable List<AdviceRow> rows,
    @Nullable Double failureCost,
    @Nullable Double plannedCost,
    @Nullable Double presentInterval,
    @Nullable Double downtimeCostPerHour,
    @Nullable Double failureDowntime,
    @Nullable Double plannedDowntime,
    @Nullable Double usagePerYear,
    @Nullable Double tolerance,
    @Nullable Boolean safetyCritical,
    @Nullable Recorded recorded,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer positions,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean onCondition,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean evenLogging) {
  /** An input that answers none of the questions. */
  public MaintenanceAdviceInput(
      @Nullable List<AdviceRow> rows,
      @Nullable Double failureCost,
      @Nullable Double plannedCost,
      @Nullable Double presentInterval,
      @Nullable Double downtimeCostPerHour,
      @Nullable Double failureDowntime,
      @Nullable Double plannedDowntime,
      @Nullable Double usagePerYear,
      @Nullable Double tolerance,
      @Nullable Boolean safetyCritical,
      @Nullable Recorded recorded) {
    this(
        rows,
        failureCost,
        plannedCost,
        presentInterval,
        downtimeCostPerHour,
        failureDowntime,
        plannedDowntime,
        usagePerYear,
        tolerance,
        safetyCritical,
        recorded,
        null,
        null,
        null);
  }

  /**
   * Frozen with a study from the records.
   *
   * @param sites with their ids, so that a plan outlives a site's renaming
   * @param withWholeUnit whether a component is mostly renewed by work on the whole unit
   * @param startUnknown whether the plan depends on a start of the log that nobody has stated
   * @param scheduled the fixed schedule that renews it most often
   * @param mandatory the same among those that are mandatory
   * @param meanFailureCost with {@code meanPlannedCost}, tells a cost from the records from one
   *     that was given
   */
  public record Recorded(
      @Nullable List<RecordScope.Named> sites,
      @Nullable Boolean safetyCritical,
      @Nullable Boolean withWholeUnit,
      @Nullable Boolean startUnknown,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Scheduled scheduled,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Scheduled mandatory,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meanFailureCost,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meanPlannedCost,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LogFacts log) {
    /** With nothing known of the log beyond its rows. */
    public Recorded(
        @Nullable List<RecordScope.Named> sites,
        @Nullable Boolean safetyCritical,
        @Nullable Boolean withWholeUnit,
        @Nullable Boolean startUnknown,
        @Nullable Scheduled scheduled,
        @Nullable Scheduled mandatory) {
      this(
          sites,
          safetyCritical,
          withWholeUnit,
          startUnknown,
          scheduled,
          mandatory,
          null,
          null,
          null);
    }

    /** For equipment that no fixed schedule renews. */
    public Recorded(
        @Nullable List<RecordScope.Named> sites,
        @Nullable Boolean safetyCritical,
        @Nullable Boolean withWholeUnit,
        @Nullable Boolean startUnknown) {
      this(sites, safetyCritical, withWholeUnit, startUnknown, null, null);
    }
  }

  /**
   * What the examination needs to know of the type's whole log.
   *
   * @param component whether the rows are of a component
   * @param laterStart whether a stated start leaves out the first part of the log
   * @param lateFirstFailure the day of the first failure, where much of the log lies before it
   * @param routineJobs the planned jobs on the equipment that do not renew it
   */
  @API(status = INTERNAL)
  public record LogFacts(
      List<Silence> silences,
      boolean component,
      boolean laterStart,
      @Nullable LocalDate lateFirstFailure,
      long routineJobs) {
    private static final LogFacts NONE = new LogFacts(List.of(), false, false, null, 0);

    /** A program may leave the list out. */
    public LogFacts {
      silences = silences == null ? List.of() : silences;
    }
  }

  /** A fixed schedule that renews the equipment, with the usage from one job to the next. */
  public record Scheduled(String name, double interval) {}

  @Nullable Scheduled scheduled() {
    return recorded == null ? null : recorded.scheduled();
  }

  @Nullable Scheduled mandatory() {
    return recorded == null ? null : recorded.mandatory();
  }

  MaintenanceAdviceInput with(@Nullable List<AdviceRow> others, @Nullable Recorded facts) {
    return with(others, facts, failureCost, plannedCost);
  }

  private MaintenanceAdviceInput with(
      @Nullable List<AdviceRow> others,
      @Nullable Recorded facts,
      @Nullable Double failure,
      @Nullable Double planned) {
    return new MaintenanceAdviceInput(
        others,
        failure,
        planned,
        presentInterval,
        downtimeCostPerHour,
        failureDowntime,
        plannedDowntime,
        usagePerYear,
        tolerance,
        safetyCritical,
        facts,
        positions,
        onCondition,
        evenLogging);
  }

  /** With the costs that are missing made up, at five renewals to a failure. */
  MaintenanceAdviceInput withTrialCosts() {
    double planned = requireNonNullElse(plannedCost, failureCost == null ? 1 : failureCost / 5);
    return with(rows, recorded, requireNonNullElse(failureCost, 5 * planned), planned);
  }

  Answers answers() {
    return new Answers(positions, onCondition, evenLogging);
  }

  LogFacts log() {
    return recorded == null || recorded.log() == null ? LogFacts.NONE : recorded.log();
  }

  boolean concernsSafety() {
    return Boolean.TRUE.equals(safetyCritical)
        || (recorded != null && Boolean.TRUE.equals(recorded.safetyCritical()));
  }

  boolean withWholeUnit() {
    return recorded != null && Boolean.TRUE.equals(recorded.withWholeUnit());
  }

  boolean startUnknown() {
    return recorded != null && Boolean.TRUE.equals(recorded.startUnknown());
  }

  /** By name; the units with no site go under empty text. */
  Map<String, Long> siteIds() {
    Map<String, Long> ids = new HashMap<>(Map.of("", Reach.NO_SITE));
    if (recorded != null && recorded.sites() != null) {
      recorded.sites().stream()
          .filter(Objects::nonNull)
          .forEach(site -> ids.put(site.name(), site.id()));
    }
    return ids;
  }
}
