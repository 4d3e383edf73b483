package org.fleetlife.model.life.law;

import org.apache.commons.math3.util.FastMath;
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
    // The JDK's log1p and expm1 are native calls, which took a tenth of a fleet review.
    if (one == other) {
      return one;
    }
    return one > other
        ? one + FastMath.log1p((1 - share) * FastMath.expm1(other - one))
        : other + FastMath.log1p(share * FastMath.expm1(one - other));
  }

  /** Each part's hazard, by its share of the survivors. */
  @Override
  public double hazard(double age) {
    // From the odds, since a share taken as 1 less the other would multiply rounding by a huge
    // hazard.
    double odds =
        Math.exp(Math.log(share / (1 - share)) + first.logSurvival(age) - second.logSurvival(age));
    if (Double.isNaN(odds)) {
      return share == 0
          ? second.hazard(age)
          : share == 1 ? first.hazard(age) : Math.min(first.hazard(age), second.hazard(age));
    }
    double ofFirst = 1 / (1 + 1 / odds);
    double ofSecond = 1 / (1 + odds);
    return (ofFirst > 0 ? ofFirst * first.hazard(age) : 0)
        + (ofSecond > 0 ? ofSecond * second.hazard(age) : 0);
  }
}
