package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.RecordSource;
import org.fleetlife.study.RecordSource.Suggestion;
import org.fleetlife.study.StudyContext;

/** Gives advice its rows and its costs, from a type's log. */
@Singleton
class AdviceRecords implements RecordSource<MaintenanceAdviceInput> {
  private final UnitLogs logs;
  private final RecordedJobs jobs;
  private final StatedCosts stated;
  private final Sql sql;

  AdviceRecords(UnitLogs logs, RecordedJobs jobs, StatedCosts stated, Sql sql) {
    this.stated = stated;
    this.logs = logs;
    this.jobs = jobs;
    this.sql = sql;
  }

  @Override
  public String kind() {
    return MaintenanceAdviceKind.ID;
  }

  @Override
  public RecordTopic topic() {
    return RecordTopic.EVENTS;
  }

  /** An overhaul pays for the whole unit, so its cost is never taken for a component's. */
  @Override
  public List<Suggestion> suggest(RecordScope scope) {
    // The refusal would otherwise come only after these sums over every event.
    logs.requireRoomForRows(scope);
    JobTally failures = jobs.failures(scope);
    List<JobTally> planned =
        scope.component() == null
            ? List.of(jobs.overhauls(scope), jobs.renewals(scope))
            : List.of(jobs.renewals(scope));
    List<JobTally> commonest =
        planned.stream().sorted(Comparator.comparingLong(tally -> -tally.count())).toList();
    return Stream.of(
            Stream.concat(
                    failures.cost("failureCost"),
                    stated.suggest(scope, "failureCost", StatedCosts.StatedCost::failureCost))
                .limit(1),
            Stream.concat(
                    commonest.stream().flatMap(tally -> tally.cost("plannedCost")),
                    stated.suggest(scope, "plannedCost", StatedCosts.StatedCost::plannedCost))
                .limit(1),
            failures.hours("failureDowntime"),
            commonest.stream().flatMap(tally -> tally.hours("plannedDowntime")).limit(1))
        .flatMap(some -> some)
        .toList();
  }

  @Override
  public Drawn<MaintenanceAdviceInput> draw(MaintenanceAdviceInput input, RecordScope scope) {
    logs.requireRoomForRows(scope);
    return draw(input, logs.watched(scope));
  }

  Drawn<MaintenanceAdviceInput> draw(MaintenanceAdviceInput input, FleetLog log) {
    RecordScope scope = log.scope();
    Map<Long, String> sites = logs.siteNames();
    LoggedRows logged = LoggedRows.of(log, sites);
    Require.that(
        !logged.rows().isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    List<RecordScope.Named> named =
        log.units().stream()
            .flatMap(unit -> Stream.ofNullable(unit.siteId()))
            .distinct()
            .filter(sites::containsKey)
            .sorted()
            .map(id -> new RecordScope.Named(id, requireNonNull(sites.get(id))))
            .toList();
    boolean safety = isSafetyCritical(scope);
    RenewingSchedules schedules = RenewingSchedules.of(FixedJob.all(sql), scope, logged.rows());
    List<String> warnings =
        Stream.concat(logged.warnings().stream(), schedules.warnings().stream()).toList();
    Function<Boolean, MaintenanceAdviceInput> filled =
        startUnknown ->
            input.with(
                logged.rows(),
                new MaintenanceAdviceInput.Recorded(
                    named,
                    safety,
                    logged.withWholeUnit(),
                    startUnknown,
                    schedules.shortest(job -> true),
                    schedules.shortest(FixedJob::mandatory)));
    FleetLog other = log.otherWay().orElse(null);
    if (other == null) {
      return new Drawn<>(filled.apply(false), logged.notes(), warnings);
    }
    StartQuestion question =
        StartQuestion.of(
            filled.apply(false),
            LoggedRows.of(other, sites).rows(),
            StudyContext.standalone(scope.usageUnit()));
    Drawn<MaintenanceAdviceInput> drawn =
        new Drawn<>(filled.apply(question.plansDiffer()), logged.notes(), warnings);
    return question.plansDiffer() || log.alwaysAsks()
        ? drawn.warningFirst(log.question(question.ifFromNew(), question.ifFromStart()))
        : drawn;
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
