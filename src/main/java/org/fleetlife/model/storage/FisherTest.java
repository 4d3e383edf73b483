package org.fleetlife.model.storage;

import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A ratio of two mean squares, judged by the F distribution.
 *
 * @param critical the value that F exceeds by chance one time in twenty
 */
public record FisherTest(
    double f, double pValue, double critical, int numeratorDegrees, int denominatorDegrees) {
  public static final double SIGNIFICANCE = 0.05;

  /** Null where either sum has no degrees of freedom, or the denominator is 0. */
  static @Nullable FisherTest of(double above, int aboveDegrees, double below, int belowDegrees) {
    if (aboveDegrees < 1 || belowDegrees < 1 || below <= 0) {
      return null;
    }
    double f = Math.max(0, above) / aboveDegrees / (below / belowDegrees);
    FDistribution law = FDistribution.of(aboveDegrees, belowDegrees);
    return new FisherTest(
        f,
        law.survivalProbability(f),
        law.inverseSurvivalProbability(SIGNIFICANCE),
        aboveDegrees,
        belowDegrees);
  }

  public boolean exceedsCritical() {
    return f > critical;
  }
}
