package org.fleetlife.model.life;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.fleetlife.model.Require;

/** S(t) = exp(−(t/scale)^shape). */
public record Weibull(double shape, double scale) implements LifeDistribution {
  public Weibull {
    Require.positive("shape", shape);
    Require.positive("scale", scale);
  }

  @Override
  public Family family() {
    return Family.WEIBULL;
  }

  @Override
  public Map<String, Double> parameters() {
    return family().named(List.of(shape, scale));
  }

  @Override
  public double logSurvival(double age) {
    return age <= 0 ? 0 : -Math.pow(age / scale, shape);
  }

  @Override
  public double hazard(double age) {
    return shape / scale * Math.pow(age / scale, shape - 1);
  }

  @Override
  public double quantile(double share) {
    return scale * Math.pow(-Math.log1p(-share), 1 / shape);
  }

  @Override
  public double mean() {
    return Math.exp(Math.log(scale) + LogGamma.value(1 + 1 / shape));
  }

  @Override
  public double standardDeviation() {
    double logRatio = LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape);
    return mean() * Math.sqrt(Math.expm1(Math.max(0, logRatio)));
  }

  /** mean·P(1/shape, H), H = −ln S; below H = 1/shape by its series, as the mean may overflow. */
  @Override
  public double integratedSurvival(double age) {
    double cumulative = -logSurvival(age);
    double order = 1 / shape;
    if (cumulative > order) {
      return survival(age) == 0 && cumulative > 4 * order
          ? mean()
          : mean() * RegularizedGamma.P.value(order, cumulative);
    }
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= cumulative / (order + k);
      sum += term;
    }
    return age * Math.exp(-cumulative) * sum;
  }
}
