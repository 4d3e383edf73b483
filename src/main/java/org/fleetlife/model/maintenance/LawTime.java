package org.fleetlife.model.maintenance;

import java.util.stream.DoubleStream;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.law.TabulatedLaw;

/** Any law of life as a time. Its mean is infinite where a share of the units never fails. */
public record LawTime(TabulatedLaw law) implements TimeLaw {
  /** In closed form where the law is one of the plain families. */
  public static TimeLaw of(LifeLaw law) {
    return law instanceof LifeDistribution plain
        ? new LifeTime(plain)
        : new LawTime(new TabulatedLaw(law));
  }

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
    return law.mean();
  }

  @Override
  public double limitedMean(double limit) {
    return law.integratedSurvival(limit);
  }

  @Override
  public DoubleStream landmarks() {
    return law.landmarks();
  }
}
