package org.fleetlife.kind.lifemodel;

import jakarta.inject.Singleton;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.lifefit.LabelledRecords;
import org.fleetlife.kind.lifefit.LifeFitInput;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.study.RecordSource;

/** Gives a life model the rows of a type's log, each failure with its mode. */
@Singleton
class LifeModelRecords implements RecordSource<LifeModelInput> {
  private final LabelledRecords records;

  LifeModelRecords(LabelledRecords records) {
    this.records = records;
  }

  @Override
  public String kind() {
    return LifeModel.KIND;
  }

  @Override
  public RecordTopic topic() {
    return RecordTopic.EVENTS;
  }

  @Override
  public Drawn<LifeModelInput> draw(LifeModelInput input, RecordScope scope) {
    Drawn<LifeFitInput> rows = records.draw(scope, (row, firstLife) -> row);
    return new Drawn<>(input.on(rows.input()), rows.notes(), rows.warnings());
  }
}
