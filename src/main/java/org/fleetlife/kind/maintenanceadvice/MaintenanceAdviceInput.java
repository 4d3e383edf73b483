package org.fleetlife.kind.maintenanceadvice;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordScope;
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
    @Nullable Recorded recorded) {

  /**
   * Frozen with a study from the records.
   *
   * @param sites with their ids, so that a plan outlives a site's renaming
   * @param withWholeUnit whether a component is mostly renewed by work on the whole unit
   * @param startUnknown whether the plan depends on a start of the log that nobody has stated
   * @param scheduled the fixed schedule that renews it most often
   * @param mandatory the same among those that are mandatory
   */
  public record Recorded(
      @Nullable List<RecordScope.Named> sites,
      @Nullable Boolean safetyCritical,
      @Nullable Boolean withWholeUnit,
      @Nullable Boolean startUnknown,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Scheduled scheduled,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Scheduled mandatory) {
    /** For equipment that no fixed schedule renews. */
    public Recorded(
        @Nullable List<RecordScope.Named> sites,
        @Nullable Boolean safetyCritical,
        @Nullable Boolean withWholeUnit,
        @Nullable Boolean startUnknown) {
      this(sites, safetyCritical, withWholeUnit, startUnknown, null, null);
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
    return new MaintenanceAdviceInput(
        others,
        failureCost,
        plannedCost,
        presentInterval,
        downtimeCostPerHour,
        failureDowntime,
        plannedDowntime,
        usagePerYear,
        tolerance,
        safetyCritical,
        facts);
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
