package org.fleetlife.model.life;

import java.util.List;
import java.util.Map;
import org.fleetlife.model.Require;

/** S(t) = 1 − Φ((t − mean)/standardDeviation). It is not cut off at age 0. */
public record Normal(double mean, double standardDeviation) implements LifeDistribution {
  public Normal {
    Require.finite("mean", mean);
    Require.positive("standardDeviation", standardDeviation);
  }

  @Override
  public Family family() {
    return Family.NORMAL;
  }

  @Override
  public Map<String, Double> parameters() {
    return family().named(List.of(mean, standardDeviation));
  }

  @Override
  public double logSurvival(double age) {
    return StandardNormal.logSurvival(score(age));
  }

  @Override
  public double hazard(double age) {
    return StandardNormal.hazard(score(age)) / standardDeviation;
  }

  @Override
  public double quantile(double share) {
    return mean + standardDeviation * StandardNormal.quantile(share);
  }

  @Override
  public double integratedSurvival(double age) {
    if (age < 1e-5 * standardDeviation) {
      return age * survival(age / 2);
    }
    return age < mean
        ? age - standardDeviation * (excess(-score(age)) - excess(-score(0)))
        : standardDeviation * (excess(score(0)) - excess(score(age)));
  }

  /** The integral of 1 − Φ from z upward. */
  private static double excess(double z) {
    double tail = StandardNormal.survival(z);
    return tail == 0 ? 0 : Math.exp(StandardNormal.logDensity(z)) - z * tail;
  }

  private double score(double age) {
    return (age - mean) / standardDeviation;
  }
}
