package org.fleetlife.kind.storagelife;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.Ledger;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.RecordSource;

/** Turns a type's inspections into rows of life data. */
@Singleton
class StorageLifeSource implements RecordSource<StorageLifeInput> {
  private final StorageHistory history;

  StorageLifeSource(StorageHistory history) {
    this.history = history;
  }

  @Override
  public String kind() {
    return StorageLifeKind.ID;
  }

  @Override
  public RecordTopic topic() {
    return RecordTopic.STORAGE;
  }

  @Override
  public Set<RecordScope.Part> parts() {
    return Set.of(RecordScope.Part.SITE, RecordScope.Part.UNTIL);
  }

  @Override
  public Drawn<StorageLifeInput> draw(StorageLifeInput input, RecordScope scope) {
    TimeScale.requireYears(input.timeUnit());
    List<StorageHistory.StoredLot> lots = history.lots(scope);
    List<Observation> rows = new ArrayList<>();
    Set<String> sites = new HashSet<>();
    long unseen = 0;
    long otherCauses = 0;
    for (StorageHistory.StoredLot lot : lots) {
      for (Ledger.Fate fate : lot.ledger().fates()) {
        if (fate.time() == 0 && !fate.agedOut()) {
          unseen += fate.count();
          continue;
        }
        otherCauses += fate.cause() == FailureCause.OTHER ? fate.count() : 0;
        sites.add(lot.climate().site());
        rows.add(row(fate).times(fate.count()).of(lot.name()));
      }
    }
    Require.that(
        !rows.isEmpty(),
        "records",
        "There are no storage inspections of "
            + scope.describe()
            + ". Record an inspection round, or import a storage log.");
    List<String> notes = new ArrayList<>();
    notes.add(
        "Drawn from %s at %s. Units that are still stored, or were taken out, count as sound up to their last inspection."
            .formatted(Numbers.count(lots.size(), "lot"), Numbers.count(sites.size(), "site")));
    if (otherCauses > 0) {
      notes.add(
          "Failed from other causes than ageing or corrosion, and so suspended when found: "
              + Numbers.count(otherCauses, "unit")
              + ".");
    }
    if (unseen > 0) {
      notes.add(
          "Left out, as not inspected after being placed: " + Numbers.count(unseen, "unit") + ".");
    }
    List<String> warnings =
        sites.size() > 1
            ? List.of(
                "The fit pools %d sites. Where their climates differ, the harsher ones will fail sooner than it says: choose one site, or make a storage forecast."
                    .formatted(sites.size()))
            : List.of();
    return new Drawn<>(input.withObservations(rows), notes, warnings);
  }

  private static Observation row(Ledger.Fate fate) {
    if (!fate.agedOut()) {
      return Observation.suspended(fate.time());
    }
    return fate.time() == 0
        ? Observation.failed(0)
        : Observation.foundFailed(fate.lastGood(), fate.time());
  }
}
