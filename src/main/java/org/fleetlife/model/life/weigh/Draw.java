package org.fleetlife.model.life.weigh;

import java.util.function.IntToDoubleFunction;
import org.fleetlife.model.life.LifeLaw;

/** One plausible life: a law, and how many times as long lives last in each group of units. */
public record Draw(LifeLaw law, IntToDoubleFunction factor) {
  public double hazard(int group, double age) {
    double longer = factor.applyAsDouble(group);
    return law.hazard(age / longer) / longer;
  }

  public double cumulativeHazard(int group, double age) {
    return law.cumulativeHazard(age / factor.applyAsDouble(group));
  }
}
