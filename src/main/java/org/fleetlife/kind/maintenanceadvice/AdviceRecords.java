package org.fleetlife.kind.maintenanceadvice;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.kind.examination.LoggedStretches;
import org.fleetlife.kind.examination.Question;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.RecordSource.Suggestion;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** Gives advice its rows and its costs, from a type's log. */
@Singleton
class AdviceRecords extends KindSource<MaintenanceAdviceInput> {
  private final UnitLogs logs;
  private final RecordedJobs jobs;
  private final StatedCosts stated;
  private final Sql sql;

  AdviceRecords(UnitLogs logs, RecordedJobs jobs, StatedCosts stated, Sql sql) {
    super(MaintenanceAdviceKind.ID, RecordTopic.EVENTS);
    this.stated = stated;
    this.logs = logs;
    this.jobs = jobs;
    this.sql = sql;
  }

  /** An overhaul pays for the whole unit, so its cost is never taken for a component's. */
  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    // The refusal would otherwise come only after these sums over every event.
    logs.requireRoomForRows(scope);
    return suggest(
        scope,
        jobs.failures(scope),
        scope.component() == null
            ? List.of(jobs.overhauls(scope), jobs.renewals(scope))
            : List.of(jobs.renewals(scope)));
  }

  /** The same for any of a type's components, with the sums of all of them made at once. */
  Function<RecordScope.Named, List<Suggestion>> suggestForParts(RecordScope type) {
    LongFunction<JobTally> failures = jobs.failuresByComponent(type);
    LongFunction<JobTally> renewals = jobs.renewalsByComponent(type);
    return part ->
        suggest(type.about(part), failures.apply(part.id()), List.of(renewals.apply(part.id())));
  }

  private List<Suggestion> suggest(RecordScope scope, JobTally failures, List<JobTally> planned) {
    List<JobTally> commonest =
        planned.stream().sorted(Comparator.comparingLong(tally -> -tally.count())).toList();
    StatedCosts.StatedCost kept = stated.of(scope);
    List<Suggestion> failure = failures.cost("failureCost").toList();
    List<Suggestion> job =
        commonest.stream().flatMap(tally -> tally.cost("plannedCost")).limit(1).toList();
    Stream<Suggestion> statedJob = keptFor(scope, "plannedCost", kept.plannedCost());
    return Stream.of(
            Stream.concat(failure.stream(), keptFor(scope, "failureCost", kept.failureCost()))
                .limit(1),
            (kept.pricesOtherWork()
                    ? Stream.concat(statedJob, job.stream())
                    : Stream.concat(job.stream(), statedJob))
                .limit(1),
            copied(failure, "recorded.meanFailureCost"),
            copied(job, "recorded.meanPlannedCost"),
            failures.hours("failureDowntime"),
            commonest.stream().flatMap(tally -> tally.hours("plannedDowntime")).limit(1),
            keptFor(scope, Question.POSITIONS.field(), kept.positions()),
            keptFor(scope, Question.ON_CONDITION.field(), kept.onCondition()),
            keptFor(scope, Question.EVEN_LOGGING.field(), kept.evenLogging()))
        .flatMap(some -> some)
        .toList();
  }

  @Override
  public Drawn<MaintenanceAdviceInput> draw(MaintenanceAdviceInput input, RecordScope scope) {
    logs.requireRoomForRows(scope);
    FleetLog log = logs.watched(scope);
    return draw(input, log, details(log));
  }

  EventDetails details(FleetLog log) {
    return new EventDetails(sql, log);
  }

  Drawn<MaintenanceAdviceInput> draw(
      MaintenanceAdviceInput input, FleetLog log, EventDetails details) {
    RecordScope scope = log.scope();
    Map<Long, String> sites = logs.siteNames();
    LoggedStretches logged = new LoggedStretches(log, sites, details);
    List<AdviceRow> rows = new StretchRows(logged.rows());
    Require.that(
        !rows.isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    Set<String> used =
        logged.rows().stream().map(row -> row.owner().site()).collect(Collectors.toSet());
    List<RecordScope.Named> named =
        new TreeMap<>(sites)
            .entrySet().stream()
                .filter(site -> used.contains(site.getValue()))
                .map(site -> new RecordScope.Named(site.getKey(), site.getValue()))
                .toList();
    PlannedJobs jobsOnRecord = PlannedJobs.in(log);
    MaintenanceAdviceInput.LogFacts facts =
        new MaintenanceAdviceInput.LogFacts(
            logged.silences(),
            scope.component() != null,
            log.statesLaterStart(),
            log.lateFirstFailure(),
            jobsOnRecord.routine());
    MaintenanceAdviceInput.Recorded means = input.recorded();
    boolean safety = isSafetyCritical(scope);
    RenewingSchedules schedules = RenewingSchedules.of(FixedJob.all(sql), scope, logged.rows());
    List<String> warnings =
        Stream.concat(logged.warnings().stream(), schedules.warnings().stream()).toList();
    Function<Boolean, MaintenanceAdviceInput> filled =
        startUnknown ->
            input.with(
                rows,
                new MaintenanceAdviceInput.Recorded(
                    named,
                    safety,
                    jobsOnRecord.withWholeUnit(),
                    startUnknown,
                    schedules.shortest(job -> true),
                    schedules.shortest(FixedJob::mandatory),
                    means == null ? null : means.meanFailureCost(),
                    means == null ? null : means.meanPlannedCost(),
                    facts));
    FleetLog other = log.otherWay().orElse(null);
    if (other == null) {
      return new Drawn<>(filled.apply(false), logged.notes(), warnings);
    }
    StartQuestion question =
        StartQuestion.of(
            filled.apply(false),
            new StretchRows(new LoggedStretches(other, sites, details).rows()),
            StudyContext.standalone(scope.usageUnit()));
    Drawn<MaintenanceAdviceInput> drawn =
        new Drawn<>(filled.apply(question.plansDiffer()), logged.notes(), warnings);
    return question.plansDiffer() || log.alwaysAsks()
        ? drawn.warningFirst(log.question(question.ifFromNew(), question.ifFromStart()))
        : drawn;
  }

  private static Stream<Suggestion> copied(List<Suggestion> means, String field) {
    return means.stream().map(mean -> new Suggestion(field, mean.value(), mean.source()));
  }

  private static Stream<Suggestion> keptFor(
      RecordScope scope, String field, @Nullable Object value) {
    return Stream.ofNullable(value)
        .map(
            given ->
                new Suggestion(
                    field,
                    given instanceof BigDecimal amount ? (Object) amount.doubleValue() : given,
                    "Stated for " + scope.subject()));
  }

  /** To lengthen the overhaul of a unit is to lengthen that of each of its components. */
  private boolean isSafetyCritical(RecordScope scope) {
    RecordScope.Named part = scope.component();
    return sql.number(
            "select 1 from equipment_type t where t.id = ? and (t.safety_critical or exists (select"
                + " 1 from component c where c.type_id = t.id and c.safety_critical and"
                + " c.void_reason is null and ? in (0, c.id)))",
            scope.type().id(),
            part == null ? 0 : part.id())
        > 0;
  }
}
