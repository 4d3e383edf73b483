package org.fleetlife.model.life.trend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apiguardian.api.API;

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

  /**
   * Two-sided, where a unit's failures come in clusters: Student's t on the logarithm of the ratio,
   * with a sandwich variance over the units. It is 0 where there is no such variance to go by.
   *
   * @param counts for the earlier and the later period, each unit's failures; so too the exposures
   */
  @API(status = INTERNAL)
  public static double clusteredPValue(double[][] counts, double[][] exposures) {
    int units = counts[0].length;
    double[] total = {Arrays.stream(counts[0]).sum(), Arrays.stream(counts[1]).sum()};
    double[] exposed = {Arrays.stream(exposures[0]).sum(), Arrays.stream(exposures[1]).sum()};
    if (units < 2 || total[0] == 0 || total[1] == 0) {
      return 0;
    }
    double variance = 0;
    for (int i = 0; i < units; i++) {
      double residual =
          counts[1][i] / total[1]
              - exposures[1][i] / exposed[1]
              - (counts[0][i] / total[0] - exposures[0][i] / exposed[0]);
      variance += residual * residual * units / (units - 1);
    }
    double logRatio = Math.log(total[1] / exposed[1] * exposed[0] / total[0]);
    return variance > 0
        ? 2
            * TDistribution.of(units - 1)
                .survivalProbability(Math.abs(logRatio) / Math.sqrt(variance))
        : 0;
  }
}
