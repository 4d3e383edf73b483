package org.fleetlife.kind.overhaulinterval;

import org.jspecify.annotations.Nullable;

/**
 * The input of an overhaul study. Ages are in the usage unit.
 *
 * @param repairCost of one minimal repair
 * @param extension how long a unit runs on between its inspection and its overhaul
 */
public record OverhaulIntervalInput(
    @Nullable Double shape,
    @Nullable Double scale,
    @Nullable Double overhaulCost,
    @Nullable Double repairCost,
    @Nullable Double inspectionCost,
    @Nullable Double extension,
    @Nullable Double tolerance) {}
