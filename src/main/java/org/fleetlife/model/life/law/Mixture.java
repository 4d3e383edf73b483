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
    return one > other ? one + blend(1 - share, other - one) : other + blend(share, one - other);
  }

  /**
   * ln(1 + w·(eˣ − 1)) for x below 0. The library's log1p and expm1 took a sixth of a fleet review,
   * so both are by Kahan's formulas, in which the rounding of the plain exp and log cancels.
   */
  private static double blend(double weight, double x) {
    double power = Math.exp(x);
    double fall = power == 1 ? x : power < 0.5 ? power - 1 : (power - 1) * x / Math.log(power);
    double step = weight * fall;
    double sum = 1 + step;
    return sum == 1 ? step : Math.log(sum) * step / (sum - 1);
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
