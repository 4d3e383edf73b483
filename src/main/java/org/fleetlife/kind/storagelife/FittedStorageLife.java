package org.fleetlife.kind.storagelife;

import java.util.List;
import org.fleetlife.kind.lifefit.Observations;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.Normal;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.Parent;

/** A saved storage life, in years, as a study that draws on it sees it. */
public final class FittedStorageLife {
  private final StorageLifeResult result;
  private final StorageLifeInput input;
  private final TimeScale scale;

  public FittedStorageLife(Parent parent) {
    result = parent.result(StorageLifeResult.class);
    input = parent.input(StorageLifeInput.class);
    scale = TimeScale.orYears(input.timeUnit());
  }

  public Normal life() {
    return inYears(result.mean(), result.standardDeviation());
  }

  /** The longest time in storage that its data reach. */
  public double oldest() {
    return scale.years(Observations.toData(input.observations()).oldest());
  }

  /** A thousand lives that its data might have come from. */
  public List<Normal> draws(long seed) {
    return LifeFit.of(Observations.toData(input.observations()), Family.NORMAL).draws(seed).stream()
        .map(draw -> inYears(draw.mean(), draw.standardDeviation()))
        .toList();
  }

  private Normal inYears(double mean, double deviation) {
    return new Normal(scale.years(mean), scale.years(deviation));
  }
}
