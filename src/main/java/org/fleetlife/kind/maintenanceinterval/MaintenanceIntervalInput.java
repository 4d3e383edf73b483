package org.fleetlife.kind.maintenanceinterval;

import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.renewal.WorkInput;
import org.jspecify.annotations.Nullable;

/** The input of a maintenance study. The life is in the usage unit. */
record MaintenanceIntervalInput(
    @Nullable Law life,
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
