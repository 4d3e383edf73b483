package org.fleetlife.model.runin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * Spares by part, for independent Poisson demands.
 *
 * @param spares of each part
 * @param chance that no part runs out
 */
public record SparesKit(List<Integer> spares, double chance) {
  /** One more of a part, and what it adds to the logarithm of the chance. */
  private record Step(int part, double gain) {}

  /**
   * Adds one spare at a time where it raises the chance of having all parts most, until that
   * reaches the level. Each part starts at its own quantile: no smaller stock of it could reach the
   * level, and gains only fall, so the end is the same as from none.
   */
  public static SparesKit of(double[] means, double level) {
    int[] stock = new int[means.length];
    double logChance = 0;
    PriorityQueue<Step> steps =
        new PriorityQueue<>(
            Comparator.comparingDouble(Step::gain).reversed().thenComparingInt(Step::part));
    for (int part = 0; part < means.length; part++) {
      if (means[part] > 0) {
        stock[part] = PoissonDistribution.of(means[part]).inverseCumulativeProbability(level);
        logChance += logEnough(means[part], stock[part]);
        steps.add(step(part, means[part], stock[part]));
      }
    }
    // A level within rounding of 1 ends where no spare adds anything.
    while (logChance < Math.log(level) && steps.element().gain() > 0) {
      Step best = steps.remove();
      int part = best.part();
      stock[part]++;
      logChance += best.gain();
      steps.add(step(part, means[part], stock[part]));
    }
    return new SparesKit(Arrays.stream(stock).boxed().toList(), Math.min(1, Math.exp(logChance)));
  }

  private static Step step(int part, double mean, int stock) {
    return new Step(part, logEnough(mean, stock + 1) - logEnough(mean, stock));
  }

  private static double logEnough(double mean, int stock) {
    PoissonDistribution demand = PoissonDistribution.of(mean);
    return stock < mean
        ? Math.log(demand.cumulativeProbability(stock))
        : Math.log1p(-demand.survivalProbability(stock));
  }
}
