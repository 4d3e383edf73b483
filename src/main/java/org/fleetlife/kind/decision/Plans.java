package org.fleetlife.kind.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.study.Plan;

/** Turns an optimum and its window into a schedule. */
public final class Plans {
  private Plans() {}

  /**
   * Work must fall overdue at some age, so a window with no upper end closes as far after the
   * optimum as it opens before it.
   */
  public static Plan of(Plan.Work work, double interval, Range window) {
    double latest = Double.isFinite(window.high()) ? window.high() : 2 * interval - window.low();
    return new Plan(work, interval, window.low(), latest);
  }

  /**
   * The finding that this work does not pay, where a saved result says that it is not worthwhile.
   */
  public static Optional<Plan> noneUnlessWorthwhile(Plan.Work work, JsonNode result) {
    return result.path("worthwhile").asBoolean(true)
        ? Optional.empty()
        : Optional.of(Plan.none(work, null));
  }
}
