package org.fleetlife.kind.uncertainty;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How sure a decision made from a fit is.
 *
 * @param interval the 90% bounds of the optimum; null for a bound that has no limit
 * @param chanceWorthwhile the share of draws in which acting pays
 * @param chanceWithinTolerance the share in which the plan costs no more than the draw's own
 *     optimum plus the tolerance
 * @param draws how many draws of the parameters were solved
 * @param modelSuits for a decision from a life fit: false where the chances cannot be trusted,
 *     since the model itself is in doubt
 */
public record Uncertainty(
    List<@Nullable Double> interval,
    double chanceWorthwhile,
    double chanceWithinTolerance,
    double tolerance,
    int draws,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean modelSuits) {

  /** For a model that has not been checked. */
  public Uncertainty(
      List<@Nullable Double> interval,
      double chanceWorthwhile,
      double chanceWithinTolerance,
      double tolerance,
      int draws) {
    this(interval, chanceWorthwhile, chanceWithinTolerance, tolerance, draws, null);
  }

  public boolean doubted() {
    return Boolean.FALSE.equals(modelSuits);
  }
}
