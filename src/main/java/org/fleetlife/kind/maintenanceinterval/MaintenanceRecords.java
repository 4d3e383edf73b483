package org.fleetlife.kind.maintenanceinterval;

import jakarta.inject.Singleton;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.kind.renewal.WorkRecords;

/** What the log supplies to a maintenance study. */
@Singleton
class MaintenanceRecords extends WorkRecords<MaintenanceIntervalInput> {
  MaintenanceRecords(RecordedJobs jobs) {
    super(jobs);
  }

  @Override
  public String kind() {
    return MaintenanceIntervalKind.ID;
  }
}
