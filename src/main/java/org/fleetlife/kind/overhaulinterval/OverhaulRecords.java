package org.fleetlife.kind.overhaulinterval;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.RecordSource.Suggestion;

/** The costs of a failure and of an overhaul, from the log. */
@Singleton
class OverhaulRecords extends KindSource<OverhaulIntervalInput> {
  private final RecordedJobs jobs;

  OverhaulRecords(RecordedJobs jobs) {
    super(OverhaulIntervalKind.ID, RecordTopic.EVENTS);
    this.jobs = jobs;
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
