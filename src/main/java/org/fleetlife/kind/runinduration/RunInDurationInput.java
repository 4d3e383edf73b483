package org.fleetlife.kind.runinduration;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A settling rate, what run-in and failures cost, and any limit on the rate. Times are in hours.
 *
 * @param decay may be absent where the two rates are equal
 * @param requiredAvailability with the mission and repair times, a second way to limit the rate
 * @param units how many are run in, for the spares
 * @param tolerance the share above the least cost that counts as just as good
 * @param components the run-in failures so far by component, whose shares divide the spares
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunInDurationInput(
    @Nullable Double initialRate,
    @Nullable Double steadyRate,
    @Nullable Double decay,
    @Nullable Double serviceTime,
    @Nullable Double runInCostPerHour,
    @Nullable Double runInRepairCost,
    @Nullable Double fieldRepairCost,
    @Nullable Double maxRate,
    @Nullable Double requiredAvailability,
    @Nullable Double missionTime,
    @Nullable Double meanRepairTime,
    @Nullable Double units,
    @Nullable Double serviceLevel,
    @Nullable Double tolerance,
    @Nullable List<PartFailures> components) {
  /** An input that asks for no kit. */
  public RunInDurationInput(
      @Nullable Double initialRate,
      @Nullable Double steadyRate,
      @Nullable Double decay,
      @Nullable Double serviceTime,
      @Nullable Double runInCostPerHour,
      @Nullable Double runInRepairCost,
      @Nullable Double fieldRepairCost,
      @Nullable Double maxRate,
      @Nullable Double requiredAvailability,
      @Nullable Double missionTime,
      @Nullable Double meanRepairTime,
      @Nullable Double units,
      @Nullable Double serviceLevel,
      @Nullable Double tolerance) {
    this(
        initialRate,
        steadyRate,
        decay,
        serviceTime,
        runInCostPerHour,
        runInRepairCost,
        fieldRepairCost,
        maxRate,
        requiredAvailability,
        missionTime,
        meanRepairTime,
        units,
        serviceLevel,
        tolerance,
        null);
  }

  /** How many of the run-in failures so far were a component's. */
  public record PartFailures(@Nullable String name, @Nullable Long failures) {}
}
