package org.fleetlife.model.life.law;

import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeLaw;

/** S(t) = S₀(t − delay): nothing fails during the delay. */
public record Delayed(double delay, LifeLaw after) implements LifeLaw {
  public Delayed {
    Require.notNegative("delay", delay);
  }

  @Override
  public double logSurvival(double age) {
    return age <= delay ? 0 : after.logSurvival(age - delay);
  }

  @Override
  public double hazard(double age) {
    return age <= delay ? 0 : after.hazard(age - delay);
  }
}
