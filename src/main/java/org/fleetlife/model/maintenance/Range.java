package org.fleetlife.model.maintenance;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From one value to another. An end with no limit is infinite. */
public record Range(double low, double high) {
  public Range times(double factor) {
    return new Range(low * factor, high * factor);
  }

  /** Both ends, with null for one that has no limit. */
  public List<@Nullable Double> ends() {
    return Arrays.asList(Double.isFinite(low) ? low : null, Double.isFinite(high) ? high : null);
  }
}
