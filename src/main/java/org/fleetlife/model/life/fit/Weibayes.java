package org.fleetlife.model.life.fit;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;

/** The lower bound on a Weibull scale when the shape is known. It needs no failures. */
public final class Weibayes {
  private Weibayes() {}

  /**
   * The shortest-lived Weibull that the data allow at a one-sided confidence: scale^shape =
   * 2·Σ(time^shape − entry^shape) / χ²(confidence; 2·failures + 2). An interval row counts up to
   * its last good age, which errs on the safe side.
   */
  public static Weibull lowerBound(LifeData data, double shape, double confidence) {
    double oldest = data.oldest();
    double exposure = 0;
    for (int row = 0; row < data.size(); row++) {
      exposure +=
          data.count(row)
              * (Math.pow(data.lastGood(row) / oldest, shape)
                  - Math.pow(data.entry(row) / oldest, shape));
    }
    if (!(exposure > 0)) {
      throw new Refusal("No unit is known to have worked for any time, so there is no bound.");
    }
    double allowed =
        GammaDistribution.of((double) data.failures() + 1, 1)
            .inverseCumulativeProbability(confidence);
    double logScale = Math.log(oldest) + Math.log(exposure / allowed) / shape;
    if (!(Math.abs(logScale) < Likelihood.LARGEST_LOG)) {
      throw NoEstimate.outOfRange();
    }
    return new Weibull(shape, Math.exp(logScale));
  }
}
