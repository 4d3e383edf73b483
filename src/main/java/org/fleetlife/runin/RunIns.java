package org.fleetlife.runin;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** The run-ins of the fleet. */
@ApplicationScoped
@Transactional
class RunIns {
  private final Records records;

  RunIns(Records records) {
    this.records = records;
  }

  /** A run-in. It is open, with 0 hours, unless told otherwise. */
  public record RunInInput(
      @Nullable String serial,
      @Nullable String repairKind,
      @Nullable LocalDate start,
      @Nullable Double hours,
      @Nullable Boolean closed,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  /** The hours that a run has reached, in all. */
  public record HoursRun(@Nullable Double hours) {}

  /** Open runs first, then the newest. */
  Paged<RunIn> list(Params query) {
    RunStatus status = query.coded("status", RunStatus.class);
    Where where =
        RecordPages.current("r.voidReason", query)
            .and("u.id = ?", query.id("unit"))
            .and("lower(u.serial) = lower(?)", query.text("serial").strip())
            .and("lower(t.name) = lower(?)", query.text("type"))
            .and("r.closed = ?", status == null ? null : status == RunStatus.CLOSED)
            .search("lower(u.serial) like ? or lower(r.repairKind) like ?", query.text("q"));
    return find(where, Paging.of(query));
  }

  Paged<RunIn> find(Where where, Paging paging) {
    return paging.fetch(
        RunIn.find(
            "from RunIn r join fetch r.unit u join fetch u.type t left join fetch u.site"
                + where.hql()
                + "order by r.closed, r.start desc, r.id desc",
            where.arguments()));
  }

  RunIn create(RunInInput input) {
    RunIn run = new RunIn();
    fill(run, input, List.of());
    return records.create(run);
  }

  RunIn correct(long id, RunInInput input) {
    return records.correct(RunIn.class, id, input, run -> fill(run, input, run.failures()));
  }

  RunIn updateHours(long id, HoursRun input) {
    return records.advance(RunIn.class, id, "updated", run -> advance(run, input));
  }

  RunIn close(long id, HoursRun input) {
    return records.advance(
        RunIn.class,
        id,
        "closed",
        run -> {
          advance(run, input);
          run.closed = true;
        });
  }

  /** Its failures go with it. */
  RunIn voidRun(long id, Revision revision) {
    Revision withRun = new Revision.Voiding(revision.reason(), null);
    return records.voidRecord(
        RunIn.class,
        id,
        revision,
        run ->
            run.failures()
                .forEach(
                    failure ->
                        records.voidRecord(RunInFailure.class, failure.id, withRun, each -> {})));
  }

  private static void advance(RunIn run, HoursRun input) {
    Require.that(
        !run.closed,
        "",
        "This run-in is closed. Correct it to change its hours or to open it again.");
    double hours = Require.given("hours", input.hours());
    new Checks().between("hours", hours, 0, RunIn.MOST_HOURS).done();
    Require.that(
        hours >= run.hours,
        "hours",
        "The run has already reached "
            + Numbers.entered(run.hours)
            + " h. Give the total so far or, if that figure is wrong, correct the run-in.");
    run.hours = hours;
  }

  private static void fill(RunIn run, RunInInput input, List<RunInFailure> failures) {
    double hours = requireNonNullElse(input.hours(), 0.0);
    double lastFailure =
        failures.stream()
            .mapToDouble(failure -> failure.hour)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    Checks checks =
        new Checks()
            .given("serial", input.serial())
            .name("repairKind", input.repairKind())
            .given("start", input.start())
            .past("start", input.start())
            .between("hours", hours, 0, RunIn.MOST_HOURS)
            .that(
                hours >= lastFailure,
                "hours",
                "The run has a failure at "
                    + Numbers.entered(lastFailure)
                    + " h. Correct or void that first.");
    Optional<Unit> named = checks.found(() -> Unit.require("serial", input.serial()));
    checks.done();
    Unit unit = named.orElseThrow();
    Require.that(
        failures.stream()
            .allMatch(
                failure ->
                    failure.component == null || failure.component.type.id.equals(unit.type.id)),
        "serial",
        "That unit is of another type than the components that failed in this run.");
    String repairKind = Require.given("repairKind", input.repairKind()).strip();
    LocalDate start = Require.given("start", input.start());
    boolean closed = Boolean.TRUE.equals(input.closed());
    for (RunIn other : RunIn.<RunIn>list("unit.id = ?1 and voidReason is null", unit.id)) {
      if (!other.id.equals(run.id)) {
        Require.that(
            closed || other.closed,
            "serial",
            "This unit has an open run-in, started on " + other.start + ". Close that one first.");
        Require.that(
            !other.start.equals(start) || !other.repairKind.equalsIgnoreCase(repairKind),
            "start",
            "This unit already has a run-in from this day, after this kind of repair.");
      }
    }
    run.unit = unit;
    run.repairKind = repairKind;
    run.start = start;
    run.hours = hours;
    run.closed = closed;
  }
}
