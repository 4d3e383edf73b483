package org.fleetlife.kind.renewal;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.study.RecordSource;

/** The costs and durations of repair and of maintenance, from the log. */
public abstract class WorkRecords<I extends WorkInput> implements RecordSource<I> {
  private static final int MOST_PHASES = 100;

  private final RecordedJobs jobs;

  protected WorkRecords(RecordedJobs jobs) {
    this.jobs = jobs;
  }

  @Override
  public RecordTopic topic() {
    return RecordTopic.EVENTS;
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    return Stream.concat(job("repair", jobs.failures(scope)), job("maintenance", planned(scope)))
        .toList();
  }

  /** The recorded work that is most like a planned renewal of the subject. */
  private JobTally planned(RecordScope scope) {
    JobTally renewals = jobs.renewals(scope);
    JobTally overhauls = jobs.overhauls(scope);
    JobTally any = jobs.maintenance(scope);
    return (scope.component() == null
            ? Stream.of(renewals, overhauls, any)
            : Stream.of(renewals, any, overhauls))
        .filter(tally -> tally.costed() > 0 || tally.timed() > 0)
        .findFirst()
        .orElse(any);
  }

  private static Stream<Suggestion> job(String name, JobTally tally) {
    return Stream.concat(tally.cost(name + "Cost"), duration(name + "Time.", tally));
  }

  /** The Erlang law with the downtimes' mean, and as nearly as whole phases allow their spread. */
  private static Stream<Suggestion> duration(String path, JobTally tally) {
    if (tally.meanHours() <= 0) {
      return Stream.empty();
    }
    double matched = Math.pow(tally.meanHours(), 2) / tally.hoursVariance();
    long phases = tally.timed() < 2 ? 1 : Math.max(1, Math.min(MOST_PHASES, Math.round(matched)));
    String source = "Matches the downtimes of " + tally.recorded(tally.timed());
    return Stream.concat(
        Stream.of(
            new Suggestion(path + "distribution", "erlang", source),
            new Suggestion(path + "phases", phases, source)),
        tally.hours(path + "mean"));
  }
}
