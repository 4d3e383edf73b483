package org.fleetlife.kind.maintenanceinterval;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.renewal.WorkInput;
import org.jspecify.annotations.Nullable;

/**
 * The input of a maintenance study. The life is in the usage unit.
 *
 * @param discountRate continuous, per unit of age
 * @param yearlyDiscount in its place, a rate a year such as 0.05
 * @param usagePerYear of one unit, for a yearly rate where ages are metered
 */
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
    @Override @Nullable Double tolerance,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double discountRate,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double yearlyDiscount,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double usagePerYear)
    implements WorkInput {}
