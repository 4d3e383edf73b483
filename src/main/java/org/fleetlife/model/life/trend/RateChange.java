package org.fleetlife.model.life.trend;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Compares the failure rates of two periods. With one steady rate, each failure falls in the later
 * period with a chance equal to that period's share of the exposure, so their count is binomial.
 */
public final class RateChange {
  private RateChange() {}

  /** Exact and two-sided: twice the smaller tail. Both exposures must be above 0. */
  public static double pValue(
      int earlier, double earlierExposure, int later, double laterExposure) {
    BinomialDistribution count =
        BinomialDistribution.of(earlier + later, laterExposure / (earlierExposure + laterExposure));
    return Math.min(
        1, 2 * Math.min(count.cumulativeProbability(later), count.survivalProbability(later - 1)));
  }
}
