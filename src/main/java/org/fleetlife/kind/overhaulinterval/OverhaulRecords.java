package org.fleetlife.kind.overhaulinterval;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.study.RecordSource;

/** The costs of a failure and of an overhaul, from the log. */
@Singleton
class OverhaulRecords implements RecordSource<OverhaulIntervalInput> {
  private final RecordedJobs jobs;

  OverhaulRecords(RecordedJobs jobs) {
    this.jobs = jobs;
  }

  @Override
  public String kind() {
    return OverhaulIntervalKind.ID;
  }

  @Override
  public RecordTopic topic() {
    return RecordTopic.EVENTS;
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    // A component is best costed by its own renewals; an overhaul pays for the whole unit.
    List<JobTally> renewing =
        scope.component() == null
            ? List.of(jobs.overhauls(scope), jobs.renewals(scope))
            : List.of(jobs.renewals(scope), jobs.overhauls(scope));
    return Stream.concat(
            renewing.stream().flatMap(tally -> tally.cost("overhaulCost")).limit(1),
            jobs.failures(scope).cost("repairCost"))
        .toList();
  }
}
