package org.fleetlife.model.life.law;

import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeLaw;

/** H = defects·(1 − exp(−t/time)): the hidden defects of new work, which surface and are gone. */
public record Settling(double defects, double time) implements LifeLaw {
  public Settling {
    Require.positive("defects", defects);
    Require.positive("time", time);
  }

  @Override
  public double logSurvival(double age) {
    return defects * Math.expm1(-age / time);
  }

  @Override
  public double hazard(double age) {
    return defects / time * Math.exp(-age / time);
  }
}
