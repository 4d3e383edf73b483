package org.fleetlife.kind.lifemodel;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.lifefit.LifeSample;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.jspecify.annotations.Nullable;

/**
 * The input of a life model.
 *
 * @param model unless given, the one that suits the data best
 * @param confidence of the bounds; 0.9 unless given
 * @param startDoubt set from the records, where the result depends on a start of the log that
 *     nobody has stated
 */
public record LifeModelInput(
    @Nullable LifeModel model,
    @Override @Nullable List<Observation> observations,
    @Nullable Double confidence,
    @Override @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String startDoubt)
    implements LifeSample {
  LifeModelInput withObservations(@Nullable List<Observation> rows) {
    return new LifeModelInput(model, rows, confidence, startDoubt);
  }

  /** With the rows of another study, and its doubt about their start. */
  LifeModelInput on(LifeSample sample) {
    return new LifeModelInput(model, sample.observations(), confidence, sample.startDoubt());
  }
}
