package org.fleetlife.model.life.law;

import java.util.List;
import org.fleetlife.model.life.LifeLaw;

/** H = H₁ + H₂: every unit is open to both risks, and the first to strike ends its life. */
public record TwoRisks(LifeLaw first, LifeLaw second) implements LifeLaw {
  /** The life under one or more risks at once. */
  public static LifeLaw ofAll(List<? extends LifeLaw> risks) {
    return risks.stream().<LifeLaw>map(risk -> risk).reduce(TwoRisks::new).orElseThrow();
  }

  @Override
  public double logSurvival(double age) {
    return first.logSurvival(age) + second.logSurvival(age);
  }

  @Override
  public double hazard(double age) {
    return first.hazard(age) + second.hazard(age);
  }
}
