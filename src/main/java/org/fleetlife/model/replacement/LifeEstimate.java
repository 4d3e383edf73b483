package org.fleetlife.model.replacement;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.model.maintenance.Range;
import org.jspecify.annotations.Nullable;

/**
 * The economic life, and how sure it is.
 *
 * @param chanceOfTurn the share of the draws whose least cost comes before the last age
 * @param atLeast the 10th percentile of the draws' best ages
 * @param bounds their 5th and 95th percentiles
 */
@API(status = INTERNAL)
public record LifeEstimate(CostByAge costs, double chanceOfTurn, int atLeast, Range bounds) {
  private static final double SURE = 0.9;

  /** With no draws, the upkeep is taken as exact. */
  public static LifeEstimate of(Ownership ownership, double[] upkeep, List<double[]> draws) {
    double[] best =
        (draws.isEmpty() ? List.of(upkeep) : draws)
            .stream().mapToDouble(draw -> new CostByAge(ownership, draw).bestAge()).toArray();
    return new LifeEstimate(
        new CostByAge(ownership, upkeep),
        (double) Arrays.stream(best).filter(age -> age < upkeep.length).count() / best.length,
        (int) Range.middle(best, 2 * SURE - 1).low(),
        Range.middle(best, SURE));
  }

  /** Null unless the cost turns, and does so in nine draws of ten. */
  public @Nullable Integer life() {
    return costs.turns() && chanceOfTurn >= SURE ? costs.bestAge() : null;
  }
}
