package org.fleetlife.kind.repaireffect;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.examination.LogCautions;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.KindSource;
import org.jspecify.annotations.Nullable;

/**
 * Gives a repair effect its runs. Only planned renewal starts a new one: what a repair does is the
 * question, so the log's own word on it plays no part.
 */
@Singleton
class RepairEffectRecords extends KindSource<RepairEffectInput> {
  private final UnitLogs logs;

  private final LogCautions cautions;

  RepairEffectRecords(UnitLogs logs, LogCautions cautions) {
    super(RepairEffectKind.ID, RecordTopic.EVENTS);
    this.cautions = cautions;
    this.logs = logs;
  }

  @Override
  public Drawn<RepairEffectInput> draw(RepairEffectInput input, RecordScope scope) {
    logs.requireRoomForRows(scope);
    FleetLog log = logs.watched(scope);
    Drawn<RepairEffectInput> drawn = cautions.addTo(() -> cut(input, log), log);
    Require.that(
        !requireNonNull(drawn.input().runs()).isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    FleetLog other = log.otherWay().orElse(null);
    if (other == null) {
      return drawn;
    }
    RepairEffectResult fromNew = attempt(drawn.input(), scope.usageUnit());
    RepairEffectResult fromStart = attempt(cut(input, other).input(), scope.usageUnit());
    String question = log.question(describe(fromNew), describe(fromStart));
    boolean agree =
        fromNew != null
            && fromStart != null
            && fromNew.asNewRuledOut() == fromStart.asNewRuledOut()
            && fromNew.asOldRuledOut() == fromStart.asOldRuledOut();
    if (agree && !log.alwaysAsks()) {
      return drawn;
    }
    return new Drawn<>(
            new RepairEffectInput(
                drawn.input().runs(), input.confidence(), agree ? null : question),
            drawn.notes(),
            drawn.warnings())
        .warningFirst(question);
  }

  private static Drawn<RepairEffectInput> cut(RepairEffectInput input, FleetLog log) {
    LifeRows life = LifeRows.of(log);
    JoinedRuns runs = new JoinedRuns();
    for (LifeRow row : life.rows()) {
      runs.add(
          row.serial(),
          row.earlierUsage() + row.entry(),
          row.earlierUsage() + row.time(),
          row.failed());
    }
    List<String> notes = new ArrayList<>(life.notes());
    notes.add(
        "Usage counts from new or from the last planned renewal. No failure restarts it, whether or"
            + " not the log marks it as renewing.");
    return new Drawn<>(input.withRuns(runs.runs()), notes, life.warnings());
  }

  private static @Nullable RepairEffectResult attempt(RepairEffectInput input, UsageUnit unit) {
    try {
      return new RepairAnalysis(input, unit).result();
    } catch (Refusal noEstimate) {
      return null;
    }
  }

  private static String describe(@Nullable RepairEffectResult result) {
    return result == null
        ? "there is no estimate."
        : "a repair keeps %s of the age.".formatted(Numbers.percent(result.ageKept()));
  }
}
