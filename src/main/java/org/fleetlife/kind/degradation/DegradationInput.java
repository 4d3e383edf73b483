package org.fleetlife.kind.degradation;

import java.util.List;
import org.fleetlife.storage.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * The input of a degradation study.
 *
 * @param nominal the parameter's value when new, for measurements that bring none
 * @param limit the value at which it fails, for measurements that bring none
 * @param timeUnit years unless given
 */
public record DegradationInput(
    @Nullable Double nominal,
    @Nullable Double limit,
    @Nullable List<@Nullable Measured> measurements,
    @Nullable TimeScale timeUnit) {

  /**
   * One measurement.
   *
   * @param assembly what was measured, where a unit has several parameters
   */
  public record Measured(
      @Nullable String unit,
      @Nullable Double time,
      @Nullable Double value,
      @Nullable String assembly,
      @Nullable Double nominal,
      @Nullable Double limit) {}

  DegradationInput withMeasurements(@Nullable List<@Nullable Measured> rows) {
    return new DegradationInput(nominal, limit, rows, timeUnit);
  }
}
