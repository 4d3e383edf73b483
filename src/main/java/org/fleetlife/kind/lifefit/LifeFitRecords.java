package org.fleetlife.kind.lifefit;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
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
    FleetLog log = logs.watched(scope);
    LifeRows life = LifeRows.of(log);
    Require.that(
        !life.rows().isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    Map<Long, String> sites = logs.siteNames();
    List<Observation> rows = observations(life, sites);
    Drawn<LifeFitInput> drawn =
        new Drawn<>(input.withObservations(rows), life.notes(), life.warnings());
    FleetLog other = log.otherWay().orElse(null);
    if (other == null) {
      return drawn;
    }
    BothWays both = BothWays.of(rows, observations(LifeRows.of(other), sites));
    String question =
        log.question(
            BothWays.describe(both.fromNew(), scope.usageUnit()),
            BothWays.describe(both.fromStart(), scope.usageUnit()));
    return (both.plansDiffer()
            ? new Drawn<>(drawn.input().doubting(question), drawn.notes(), drawn.warnings())
            : drawn)
        .warningFirst(question);
  }

  private static List<Observation> observations(LifeRows life, Map<Long, String> sites) {
    return life.rows().stream()
        .map(
            row ->
                new Observation(
                    row.serial(),
                    row.entry(),
                    row.time(),
                    row.failed() ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
                    null,
                    null,
                    sites.get(row.siteId())))
        .toList();
  }
}
