package org.fleetlife.kind.storagelife;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.storage.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * The input of a storage-life study.
 *
 * @param at the time in storage at which the chance of survival is wanted
 * @param requiredSurvival the level whose storage time is wanted; 0.9 unless given
 * @param timeUnit years unless given
 * @param preservationCost of re-preserving one unit; it and the hours serve only the load ahead
 */
public record StorageLifeInput(
    @Nullable List<Observation> observations,
    @Nullable Double at,
    @Nullable Double requiredSurvival,
    @Nullable Double confidence,
    @Nullable TimeScale timeUnit,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double preservationCost,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double preservationHours) {
  /** An input that does not price re-preservation. */
  public StorageLifeInput(
      @Nullable List<Observation> observations,
      @Nullable Double at,
      @Nullable Double requiredSurvival,
      @Nullable Double confidence,
      @Nullable TimeScale timeUnit) {
    this(observations, at, requiredSurvival, confidence, timeUnit, null, null);
  }

  StorageLifeInput withObservations(@Nullable List<Observation> rows) {
    return new StorageLifeInput(
        rows, at, requiredSurvival, confidence, timeUnit, preservationCost, preservationHours);
  }

  StorageLifeInput in(TimeScale scale) {
    return new StorageLifeInput(
        observations, at, requiredSurvival, confidence, scale, preservationCost, preservationHours);
  }
}
