package org.fleetlife.kind.guaranteedinterval;

import java.util.List;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.renewal.WorkInput;
import org.jspecify.annotations.Nullable;

/**
 * The input of a guaranteed-interval study.
 *
 * @param lives a sample in which every unit ran to failure, in place of the two moments
 */
record GuaranteedIntervalInput(
    @Nullable Double mean,
    @Nullable Double standardDeviation,
    @Nullable List<@Nullable Double> lives,
    @Override @Nullable Law repairTime,
    @Override @Nullable Law repairReserve,
    @Override @Nullable Double repairCost,
    @Override @Nullable Double repairCostPerHour,
    @Override @Nullable Law maintenanceTime,
    @Override @Nullable Law maintenanceReserve,
    @Override @Nullable Double maintenanceCost,
    @Override @Nullable Double maintenanceCostPerHour,
    @Override @Nullable Double usagePerHour,
    @Override @Nullable Goal criterion,
    @Override @Nullable Double tolerance)
    implements WorkInput {}
