package org.fleetlife.kind.guaranteedinterval;

import jakarta.inject.Singleton;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.kind.renewal.WorkRecords;

/** What the log supplies to a guaranteed-interval study. Its moments come only through a fit. */
@Singleton
class GuaranteeRecords extends WorkRecords<GuaranteedIntervalInput> {
  GuaranteeRecords(RecordedJobs jobs) {
    super(jobs);
  }

  @Override
  public String kind() {
    return GuaranteedIntervalKind.ID;
  }
}
