package org.fleetlife.model.life.trend;

import java.util.List;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.StandardNormal;

/**
 * The pooled Laplace test. With a steady rate, a unit's failures fall evenly over its own window,
 * so U = Σ(t − middle) / sqrt(Σ n·length²/12) is standard normal. Above 0, failures come late.
 */
public record LaplaceTest(double statistic) {
  /** Needs a failure in a window of some length. */
  public static LaplaceTest of(List<Watch> watches) {
    double lateness = 0;
    double variance = 0;
    for (Watch watch : watches) {
      double length = watch.end() - watch.entry();
      for (int i = 0; i < watch.failures(); i++) {
        lateness += watch.failure(i) - watch.entry() - length / 2;
      }
      variance += watch.failures() * length * length / 12;
    }
    if (!(variance > 0)) {
      throw new Refusal(
          "There are no failures over any stretch of use, so there is no trend to test. A life fit"
              + " with a known shape can still give a lower bound on life.");
    }
    return new LaplaceTest(lateness / Math.sqrt(variance));
  }

  /** Two-sided. */
  public double pValue() {
    return 2 * StandardNormal.survival(Math.abs(statistic));
  }
}
