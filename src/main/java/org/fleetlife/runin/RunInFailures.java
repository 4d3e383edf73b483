package org.fleetlife.runin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The failures of run-ins. Each change locks the run first, which keeps failures within its hours.
 */
@ApplicationScoped
@Transactional
class RunInFailures {
  private final Records records;

  RunInFailures(Records records) {
    this.records = records;
  }

  /** A failure in a run-in. Only the hour is required. */
  public record RunInFailureInput(
      @Nullable Double hour,
      @Nullable String component,
      @Nullable BigDecimal cost,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  /** A failure beyond the hours of an open run moves them on. */
  RunInFailure add(long runId, RunInFailureInput input) {
    RunInFailure failure = new RunInFailure();
    failure.run = reach(runId, input);
    fill(failure, input);
    return records.create(failure);
  }

  RunInFailure correct(long id, RunInFailureInput input) {
    long runId = runOf(id);
    Checks checks = new Checks().also(() -> reach(runId, input));
    // Otherwise the reason waits, since a conflict with another's change is told first.
    if (checks.hasFaults()) {
      Records.checkReason(input).also(checks::done).done();
    }
    return records.correct(RunInFailure.class, id, input, failure -> fill(failure, input));
  }

  RunInFailure voidFailure(long id, Revision revision) {
    records.locked(RunIn.class, runOf(id));
    return records.voidRecord(RunInFailure.class, id, revision, failure -> {});
  }

  private RunIn reach(long runId, RunInFailureInput input) {
    new Checks()
        .given("hour", input.hour())
        .between("hour", input.hour(), 0, RunIn.MOST_HOURS)
        .money("cost", input.cost())
        .also(
            () ->
                Component.optional(
                    "component",
                    StoredRecord.load(RunIn.class, runId).unit.type,
                    input.component()))
        .done();
    double hour = Require.given("hour", input.hour());
    return records.advance(
        RunIn.class,
        runId,
        "updated",
        run -> {
          Require.that(
              !run.closed || hour <= run.hours,
              "hour",
              "Lies after the run's end at "
                  + Numbers.entered(run.hours)
                  + " h. If it ran longer, correct the run-in first.");
          run.hours = Math.max(run.hours, hour);
        });
  }

  private static long runOf(long failureId) {
    return StoredRecord.load(RunInFailure.class, failureId).run.id;
  }

  private static void fill(RunInFailure failure, RunInFailureInput input) {
    failure.component = Component.optional("component", failure.run.unit.type, input.component());
    failure.hour = Require.given("hour", input.hour());
    BigDecimal cost = input.cost();
    if (cost == null || failure.cost == null || cost.compareTo(failure.cost) != 0) {
      failure.cost = cost;
    }
  }
}
