package org.fleetlife.model.life.law;

import org.fleetlife.model.life.LifeLaw;

/** H = H₁ + H₂: every unit is open to both risks, and the first to strike ends its life. */
public record TwoRisks(LifeLaw first, LifeLaw second) implements LifeLaw {
  @Override
  public double logSurvival(double age) {
    return first.logSurvival(age) + second.logSurvival(age);
  }

  @Override
  public double hazard(double age) {
    return first.hazard(age) + second.hazard(age);
  }
}
