package org.fleetlife.model.life;

import java.util.List;
import java.util.Map;
import org.fleetlife.model.Require;

/** S(t) = 1 − Φ((ln t − mu)/sigma). */
public record Lognormal(double mu, double sigma) implements LifeDistribution {
  public Lognormal {
    Require.finite("mu", mu);
    Require.positive("sigma", sigma);
  }

  @Override
  public Family family() {
    return Family.LOGNORMAL;
  }

  @Override
  public Map<String, Double> parameters() {
    return family().named(List.of(mu, sigma));
  }

  @Override
  public double logSurvival(double age) {
    return age <= 0 ? 0 : StandardNormal.logSurvival(score(age));
  }

  @Override
  public double hazard(double age) {
    return age <= 0 ? 0 : StandardNormal.hazard(score(age)) / (sigma * age);
  }

  @Override
  public double quantile(double share) {
    return Math.exp(mu + sigma * StandardNormal.quantile(share));
  }

  @Override
  public double mean() {
    return Math.exp(mu + sigma * sigma / 2);
  }

  @Override
  public double standardDeviation() {
    return mean() * Math.sqrt(Math.expm1(sigma * sigma));
  }

  /** t·S(t) + mean·Φ(z − sigma). */
  @Override
  public double integratedSurvival(double age) {
    if (age <= 0) {
      return 0;
    }
    double survival = survival(age);
    return (survival == 0 ? 0 : age * survival)
        + Math.exp(mu + sigma * sigma / 2 + StandardNormal.logSurvival(sigma - score(age)));
  }

  private double score(double age) {
    return (Math.log(age) - mu) / sigma;
  }
}
