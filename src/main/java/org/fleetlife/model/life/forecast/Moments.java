package org.fleetlife.model.life.forecast;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.fleetlife.model.life.StandardNormal;

/**
 * A count known by its mean and variance. Its law is Poisson where they are equal, binomial where
 * the variance is less, and negative binomial where it is more.
 */
record Moments(double mean, double variance) implements CountLaw {
  static final Moments NONE = new Moments(0, 0);

  /** Above this mean a law other than Poisson's is taken as normal. */
  private static final double LARGE = 1e5;

  Moments plus(Moments other) {
    return new Moments(mean + other.mean, variance + other.variance);
  }

  Moments times(double factor) {
    return new Moments(factor * mean, factor * variance);
  }

  /** The failures that belong to a part, whose share was seen among so many earlier failures. */
  Moments thinned(double share, long seen) {
    double doubt = share * (1 - share) / (double) (seen + 1);
    double square = share * share + doubt;
    return new Moments(
        share * mean, square * variance + doubt * mean * mean + (share - square) * mean);
  }

  @Override
  public double cdf(long count) {
    if (!(mean < (double) MOST)) {
      return 0;
    }
    double next = (double) count + 1;
    if (mean <= 0) {
      return 1;
    }
    double dispersion = Math.max(1e-9, variance / mean);
    if (Math.abs(dispersion - 1) < 1e-7 && mean < LARGE * LARGE) {
      return RegularizedGamma.Q.value(next, mean);
    }
    if (mean > LARGE) {
      return StandardNormal.survival((mean - next + 0.5) / Math.sqrt(dispersion * mean));
    }
    if (dispersion > 1) {
      return RegularizedBeta.value(1 / dispersion, mean / (dispersion - 1), next);
    }
    double spare = mean / (1 - dispersion) - (double) count;
    return spare <= 1e-6 ? 1 : RegularizedBeta.value(dispersion, spare, next);
  }
}
