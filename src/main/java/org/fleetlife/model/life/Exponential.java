package org.fleetlife.model.life;

import java.util.List;
import java.util.Map;
import org.fleetlife.model.Require;

/** S(t) = exp(−t/mean): a hazard that does not change with age. */
public record Exponential(double mean) implements LifeDistribution {
  public Exponential {
    Require.positive("mean", mean);
  }

  @Override
  public Family family() {
    return Family.EXPONENTIAL;
  }

  @Override
  public Map<String, Double> parameters() {
    return family().named(List.of(mean));
  }

  @Override
  public double logSurvival(double age) {
    return age <= 0 ? 0 : -age / mean;
  }

  @Override
  public double hazard(double age) {
    return 1 / mean;
  }

  @Override
  public double quantile(double share) {
    return -mean * Math.log1p(-share);
  }

  @Override
  public double standardDeviation() {
    return mean;
  }

  @Override
  public double integratedSurvival(double age) {
    return mean * cdf(age);
  }
}
