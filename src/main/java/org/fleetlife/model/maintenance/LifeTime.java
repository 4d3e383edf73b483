package org.fleetlife.model.maintenance;

import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Normal;

/** A life distribution as a time. The part of a normal law that lies below 0 counts as 0. */
public record LifeTime(LifeDistribution law) implements TimeLaw {
  private static final double DEVIATIONS_TO_END = 40;

  @Override
  public double survival(double time) {
    return law.survival(time);
  }

  @Override
  public double failure(double time) {
    return law.cdf(time);
  }

  @Override
  public double quantile(double share) {
    return law.quantile(share);
  }

  @Override
  public double mean() {
    return law instanceof Normal
        ? limitedMean(Math.max(0, law.mean()) + DEVIATIONS_TO_END * law.standardDeviation())
        : law.mean();
  }

  @Override
  public double limitedMean(double limit) {
    return limit == 0 ? 0 : law.integratedSurvival(limit);
  }
}
