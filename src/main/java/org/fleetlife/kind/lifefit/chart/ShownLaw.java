package org.fleetlife.kind.lifefit.chart;

import java.util.Map;
import org.fleetlife.model.life.LawBounds;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.jspecify.annotations.Nullable;

/**
 * A fitted law with its data, as the charts show it.
 *
 * @param name its entry in a legend: "Weibull fit"
 * @param repaired whether units went on after a failure at the age that they had
 * @param band null to draw none
 * @param beside other laws to draw with it, by their names
 */
public record ShownLaw(
    String name,
    LifeLaw law,
    LifeData data,
    boolean repaired,
    @Nullable Band band,
    Map<String, LifeLaw> beside) {
  /** Bounds with what they are called: "90% bounds". */
  public record Band(String label, LawBounds bounds) {}

  /** With no band, and nothing beside it. */
  public static ShownLaw alone(String name, LifeLaw law, LifeData data, boolean repaired) {
    return new ShownLaw(name, law, data, repaired, null, Map.of());
  }
}
