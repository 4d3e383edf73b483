package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apiguardian.api.API;

/** How far a cost that is a mean of records may be off, by a Bayesian bootstrap. */
@API(status = INTERNAL)
public final class CostDraws {
  /** More records than this are thinned, and the scatter is shrunk to what all would give. */
  private static final int MOST_RESAMPLED = 300;

  /** Credits among the costs must not make a job free. */
  private static final double LEAST = 0.05;

  private CostDraws() {}

  /** For each of the advice's draws, a factor on the mean of these costs. */
  public static double[] factors(double[] costs, long seed) {
    int count = Math.min(costs.length, MOST_RESAMPLED);
    double[] some =
        IntStream.range(0, count)
            .mapToDouble(i -> costs[(int) ((long) i * costs.length / count)])
            .toArray();
    double mean = Arrays.stream(some).average().orElse(0);
    RandomGenerator random = new MersenneTwister(seed);
    double[] factors = new double[Advice.DRAWS];
    Arrays.fill(factors, 1);
    for (int draw = 0; draw < factors.length && mean > 0; draw++) {
      double off = 0;
      double weights = 0;
      for (double cost : some) {
        double weight = -Math.log(1 - random.nextDouble());
        off += weight * (cost / mean - 1);
        weights += weight;
      }
      factors[draw] = Math.max(LEAST, 1 + off / weights * Math.sqrt((double) count / costs.length));
    }
    return factors;
  }
}
