package org.fleetlife.kind.storagelife;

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
 */
public record StorageLifeInput(
    @Nullable List<Observation> observations,
    @Nullable Double at,
    @Nullable Double requiredSurvival,
    @Nullable Double confidence,
    @Nullable TimeScale timeUnit) {

  StorageLifeInput withObservations(@Nullable List<Observation> rows) {
    return new StorageLifeInput(rows, at, requiredSurvival, confidence, timeUnit);
  }

  StorageLifeInput in(TimeScale scale) {
    return new StorageLifeInput(observations, at, requiredSurvival, confidence, scale);
  }
}
