package org.fleetlife.kind.renewal;

import org.jspecify.annotations.Nullable;

/** What both maintenance studies ask about the two jobs. Durations and reserves are in hours. */
public interface WorkInput {
  @Nullable Law repairTime();

  @Nullable Law repairReserve();

  @Nullable Double repairCost();

  @Nullable Double repairCostPerHour();

  @Nullable Law maintenanceTime();

  @Nullable Law maintenanceReserve();

  @Nullable Double maintenanceCost();

  @Nullable Double maintenanceCostPerHour();

  /** Needed where ages are not in a unit of time and a job has a duration. */
  @Nullable Double usagePerHour();

  /** The criterion that gives the recommendation; cost unless none is given. */
  @Nullable Goal criterion();

  /** 0.05 unless given. */
  @Nullable Double tolerance();
}
