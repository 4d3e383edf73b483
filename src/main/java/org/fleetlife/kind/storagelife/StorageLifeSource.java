package org.fleetlife.kind.storagelife;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.storage.StorageHistory;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.KindSource;

/** Turns a type's inspections into rows of life data. */
@Singleton
class StorageLifeSource extends KindSource<StorageLifeInput> {
  private final StorageHistory history;

  StorageLifeSource(StorageHistory history) {
    super(StorageLifeKind.ID, RecordTopic.STORAGE);
    this.history = history;
  }

  @Override
  public Drawn<StorageLifeInput> draw(StorageLifeInput input, RecordScope scope) {
    TimeScale.requireYears(input.timeUnit());
    InspectionRows found = InspectionRows.of(history.lots(scope), scope, (lot, row) -> row);
    List<String> warnings = new ArrayList<>(found.warnings());
    if (found.sites() > 1) {
      warnings.add(
          "The fit pools %d sites. Where their climates differ, the harsher ones will fail sooner than it says: choose one site, or make a storage forecast."
              .formatted(found.sites()));
    }
    return new Drawn<>(input.withObservations(found.rows()), found.notes(), warnings);
  }
}
