package org.fleetlife.model.maintenance;

import org.apache.commons.statistics.distribution.GammaDistribution;

/** The sum of a number of like exponential phases. The more phases, the less it varies. */
public final class ErlangTime implements TimeLaw {
  private final double mean;
  private final GammaDistribution standard;
  private final GammaDistribution onePhaseMore;

  public ErlangTime(int phases, double mean) {
    this.mean = mean;
    this.standard = GammaDistribution.of(phases, 1.0 / phases);
    this.onePhaseMore = GammaDistribution.of(phases + 1, 1.0 / phases);
  }

  @Override
  public double survival(double time) {
    return standard.survivalProbability(time / mean);
  }

  @Override
  public double failure(double time) {
    return standard.cumulativeProbability(time / mean);
  }

  @Override
  public double quantile(double share) {
    return mean * standard.inverseCumulativeProbability(share);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double limitedMean(double limit) {
    return mean * onePhaseMore.cumulativeProbability(limit / mean) + limit * survival(limit);
  }
}
