package org.fleetlife.model.life.law;

import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeLaw;

/** S = 1 − share·F: only a share of the units can fail, and the rest never do. */
public record Limited(double share, LifeLaw weak) implements LifeLaw {
  public Limited {
    Require.probability("share", share);
  }

  @Override
  public double logSurvival(double age) {
    return share == 1 ? weak.logSurvival(age) : Math.log1p(-share * weak.cdf(age));
  }

  @Override
  public double hazard(double age) {
    return share == 1 ? weak.hazard(age) : share * weak.density(age) / survival(age);
  }
}
