package org.fleetlife.kind.runinduration;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.runin.RecordedRuns;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.RecordSource.Suggestion;

/**
 * The costs of failures in run-in and in the field, and the parts that fail in run-in, as the
 * records give them.
 */
@Singleton
class RunInDurationSource extends KindSource<RunInDurationInput> {
  private final RecordedRuns runs;
  private final RecordedJobs jobs;

  RunInDurationSource(RecordedRuns runs, RecordedJobs jobs) {
    super(RunInDurationKind.ID, RecordTopic.RUN_INS, RecordTopic.EVENTS);
    this.runs = runs;
    this.jobs = jobs;
  }

  @Override
  public Set<RecordScope.Part> parts() {
    return EnumSet.complementOf(
        EnumSet.of(RecordScope.Part.ANALOGUE_TYPES, RecordScope.Part.SINCE));
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    RecordedRuns.MeanCost cost = runs.failureCost(scope);
    JobTally inRunIn =
        new JobTally(
            "run-in failure",
            cost.count(),
            cost.count(),
            cost.mean(),
            0,
            0,
            0,
            cost.zeros(),
            List.of());
    return Stream.of(
            inRunIn.cost("runInRepairCost"),
            jobs.failures(scope).cost("fieldRepairCost"),
            parts(scope))
        .flatMap(some -> some)
        .toList();
  }

  /** Nothing where no failure names a component. */
  private Stream<Suggestion> parts(RecordScope scope) {
    List<RecordedRuns.PartCount> counts = runs.failuresByPart(scope);
    if (counts.stream().allMatch(part -> part.component() == null)) {
      return Stream.empty();
    }
    return Stream.of(
        new Suggestion(
            "components",
            counts.stream()
                .map(
                    part ->
                        new RunInDurationInput.PartFailures(
                            requireNonNullElse(part.component(), "Not recorded"), part.failures()))
                .toList(),
            "The recorded run-in failures"));
  }
}
