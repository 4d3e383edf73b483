package org.fleetlife.kind.readiness;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.fleet.Discovery;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.RecordSource.Suggestion;
import org.fleetlife.web.HeavyWork;

/**
 * Failure rates, repair time and the check routine, from the log. A failure counts as a running one
 * unless it was found at a check or at switch-on.
 */
@Singleton
class ReadinessRecords extends KindSource<ReadinessInput> {
  private final RecordedJobs jobs;
  private final UnitLogs logs;
  private final HeavyWork work;

  ReadinessRecords(RecordedJobs jobs, UnitLogs logs, HeavyWork work) {
    super(ReadinessKind.ID, RecordTopic.EVENTS);
    this.work = work;
    this.jobs = jobs;
    this.logs = logs;
  }

  /** A failure of any mode keeps a unit from being ready. */
  @Override
  public Set<RecordScope.Part> parts() {
    Set<RecordScope.Part> parts = EnumSet.copyOf(super.parts());
    parts.remove(RecordScope.Part.FAILURE_MODE);
    return parts;
  }

  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    return work.run(logs.areMany(scope.type().id()), () -> suggest(logs.watched(scope)));
  }

  private List<Suggestion> suggest(FleetLog log) {
    RecordScope scope = log.scope();
    Exposure exposure = Exposure.of(log);
    JobTally failures = jobs.failures(scope);
    JobTally checks = jobs.checks(scope);
    long hidden = jobs.failuresFound(scope, Discovery.AT_CHECK).count();
    long starts = jobs.failuresFound(scope, Discovery.AT_SWITCH_ON).count();
    // A log that never says how a failure was found cannot show that none was hidden.
    boolean saysHowFound =
        hidden + starts > 0 || jobs.failuresFound(scope, Discovery.IN_USE).count() > 0;
    long running = failures.count() - hidden - starts;
    List<String> warnings = new ArrayList<>(exposure.warnings());
    log.otherWay()
        .ifPresent(
            other ->
                warnings.add(
                    0,
                    log.question(
                        rate(running, exposure, scope.usageUnit()) + ".",
                        rate(running, Exposure.of(other), scope.usageUnit()) + ".")));
    return Stream.of(
            mtbf(running, exposure, scope.usageUnit()),
            failures.hours("meanRepairTime"),
            standbyRate(hidden, exposure)
                .filter(rate -> hidden > 0 || (saysHowFound && checks.count() > 0)),
            switchOn(starts, checks).filter(share -> saysHowFound),
            routine(checks, exposure, scope.usageUnit()))
        .flatMap(suggestions -> suggestions)
        .map(suggestion -> suggestion.warning(warnings))
        .toList();
  }

  private static Stream<Suggestion> mtbf(long failures, Exposure exposure, UsageUnit unit) {
    if (failures == 0 || exposure.usage() == 0) {
      return Stream.empty();
    }
    return Stream.of(
        JobTally.suggestion("mtbf", exposure.usage() / failures, rate(failures, exposure, unit)));
  }

  private static String rate(long failures, Exposure exposure, UsageUnit unit) {
    return Numbers.count(failures, "running failure")
        + " in "
        + Phrases.age(exposure.usage(), unit);
  }

  private static Stream<Suggestion> standbyRate(long hidden, Exposure exposure) {
    if (exposure.standbyHours() == 0) {
      return Stream.empty();
    }
    String source =
        "%s found at checks in %s of standing by"
            .formatted(Numbers.count(hidden, "failure"), Phrases.hours(exposure.standbyHours()));
    return Stream.of(
        JobTally.suggestion("standbyFailureRate", hidden / exposure.standbyHours(), source));
  }

  /** Starts are not logged, so each check stands for one, as it does in the model. */
  private static Stream<Suggestion> switchOn(long failed, JobTally checks) {
    if (checks.count() <= failed) {
      return Stream.empty();
    }
    String source =
        "%s at switch-on, taking each of %s as one start"
            .formatted(Numbers.count(failed, "failure"), checks.recorded(checks.count()));
    return Stream.of(
        JobTally.suggestion("fullSwitchOnSuccess", 1 - (double) failed / checks.count(), source));
  }

  private static Stream<Suggestion> routine(JobTally checks, Exposure exposure, UsageUnit unit) {
    if (checks.count() == 0 || exposure.standbyHours() == 0) {
      return Stream.empty();
    }
    String each = " for each of " + checks.recorded(checks.count());
    List<Suggestion> routine = new ArrayList<>(checks.hours("checkDuration").toList());
    routine.add(
        JobTally.suggestion(
            "checkPeriod", exposure.standbyHours() / checks.count(), "Standing time" + each));
    if (unit == UsageUnit.HOURS) {
      double use = Math.max(0, exposure.usage() / checks.count() - checks.meanHours());
      routine.add(JobTally.suggestion("useDuration", use, "Other running time" + each));
    }
    return routine.stream();
  }
}
