package org.fleetlife.kind.maintenanceinterval;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.kind.renewal.WorkRecords;

/** What the log supplies to a maintenance study. */
@Singleton
class MaintenanceRecords extends WorkRecords<MaintenanceIntervalInput> {
  private final YearlyUsage usage;

  MaintenanceRecords(RecordedJobs jobs, YearlyUsage usage) {
    super(jobs);
    this.usage = usage;
  }

  @Override
  public String kind() {
    return MaintenanceIntervalKind.ID;
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    return Stream.concat(super.suggest(scope).stream(), usage.suggest(scope).stream()).toList();
  }
}
