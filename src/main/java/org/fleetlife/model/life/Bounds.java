package org.fleetlife.model.life;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Two-sided confidence bounds. A side that the data do not limit is infinite. */
public record Bounds(double low, double high) {
  /** The bounds of a rising or falling function of the bounded quantity. */
  public Bounds map(DoubleUnaryOperator monotone) {
    double one = monotone.applyAsDouble(low);
    double other = monotone.applyAsDouble(high);
    return new Bounds(Math.min(one, other), Math.max(one, other));
  }

  /** Both bounds for an answer, with null for a side that has no limit. */
  public List<@Nullable Double> asList() {
    return Arrays.asList(
        Double.isFinite(low) ? Double.valueOf(low) : null,
        Double.isFinite(high) ? Double.valueOf(high) : null);
  }
}
