package org.fleetlife.kind.lifemodel;

import jakarta.inject.Singleton;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.kind.lifefit.LabelledRecords;
import org.fleetlife.kind.lifefit.LifeFitInput;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.study.KindSource;

/** Gives a life model the rows of a type's log, each failure with its mode. */
@Singleton
class LifeModelRecords extends KindSource<LifeModelInput> {
  private final LabelledRecords records;

  LifeModelRecords(LabelledRecords records) {
    super(LifeModel.KIND, RecordTopic.EVENTS);
    this.records = records;
  }

  @Override
  public Drawn<LifeModelInput> draw(LifeModelInput input, RecordScope scope) {
    Drawn<LifeFitInput> rows = records.draw(scope, (row, firstLife) -> row);
    return new Drawn<>(input.on(rows.input()), rows.notes(), rows.warnings());
  }
}
