package org.fleetlife.kind.lifefit;

import jakarta.inject.Singleton;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Require;
import org.fleetlife.study.RecordSource;

/** Gives a life fit the rows of a type's event log. */
@Singleton
class LifeFitRecords implements RecordSource<LifeFitInput> {
  private final UnitLogs logs;

  LifeFitRecords(UnitLogs logs) {
    this.logs = logs;
  }

  @Override
  public String kind() {
    return LifeFitKind.ID;
  }

  @Override
  public RecordTopic topic() {
    return RecordTopic.EVENTS;
  }

  @Override
  public Drawn<LifeFitInput> draw(LifeFitInput input, RecordScope scope) {
    LifeRows life = LifeRows.of(logs.of(scope), scope);
    Require.that(
        !life.rows().isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    return new Drawn<>(
        input.withObservations(life.rows().stream().map(LifeFitRecords::observation).toList()),
        life.notes(),
        life.warnings());
  }

  private static Observation observation(LifeRow row) {
    Observation.Status status =
        row.failed() ? Observation.Status.FAILED : Observation.Status.SUSPENDED;
    return new Observation(row.serial(), row.entry(), row.time(), status, null, null);
  }
}
