package org.fleetlife.kind.overhaulinterval;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.fleetlife.kind.renewal.Law;
import org.jspecify.annotations.Nullable;

/**
 * The input of an overhaul study. Ages are in the usage unit.
 *
 * @param repairCost of one minimal repair
 * @param extension how long a unit runs on between its inspection and its overhaul
 * @param life any other law, in place of the Weibull's shape and scale
 */
public record OverhaulIntervalInput(
    @Nullable Double shape,
    @Nullable Double scale,
    @Nullable Double overhaulCost,
    @Nullable Double repairCost,
    @Nullable Double inspectionCost,
    @Nullable Double extension,
    @Nullable Double tolerance,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Law life) {
  /** For a Weibull. */
  public OverhaulIntervalInput(
      @Nullable Double shape,
      @Nullable Double scale,
      @Nullable Double overhaulCost,
      @Nullable Double repairCost,
      @Nullable Double inspectionCost,
      @Nullable Double extension,
      @Nullable Double tolerance) {
    this(shape, scale, overhaulCost, repairCost, inspectionCost, extension, tolerance, null);
  }
}
