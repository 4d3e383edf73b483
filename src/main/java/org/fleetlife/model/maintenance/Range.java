package org.fleetlife.model.maintenance;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From one value to another. An end with no limit is infinite. */
public record Range(double low, double high) {
  /** The middle share of the values, by order statistics, since values may be infinite. */
  public static Range middle(double[] values, double share) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int outside = Math.max(0, (int) Math.round((sorted.length + 1) * (1 - share) / 2) - 1);
    return new Range(sorted[outside], sorted[sorted.length - 1 - outside]);
  }

  public Range times(double factor) {
    return new Range(low * factor, high * factor);
  }

  /** Both ends, with null for one that has no limit. */
  public List<@Nullable Double> ends() {
    return Arrays.asList(Double.isFinite(low) ? low : null, Double.isFinite(high) ? high : null);
  }
}
