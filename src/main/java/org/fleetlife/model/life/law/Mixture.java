package org.fleetlife.model.life.law;

import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeLaw;

/** S = share·S₁ + (1 − share)·S₂: each unit belongs to one of two populations. */
public record Mixture(double share, LifeLaw first, LifeLaw second) implements LifeLaw {
  public Mixture {
    Require.probability("share", share);
  }

  @Override
  public double logSurvival(double age) {
    double one = first.logSurvival(age);
    double other = second.logSurvival(age);
    // The longer-lived part is factored out, which keeps both ends of life accurate.
    if (one == other) {
      return one;
    }
    return one > other
        ? one + Math.log1p((1 - share) * Math.expm1(other - one))
        : other + Math.log1p(share * Math.expm1(one - other));
  }

  /** Each part's hazard, by its share of the survivors. */
  @Override
  public double hazard(double age) {
    double ofFirst = share * Math.exp(first.logSurvival(age) - logSurvival(age));
    return (ofFirst > 0 ? ofFirst * first.hazard(age) : 0)
        + (ofFirst < 1 ? (1 - ofFirst) * second.hazard(age) : 0);
  }
}
