package org.fleetlife.model.life.trend;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;
import org.apiguardian.api.API;

/**
 * How much units differ: each has a factor on the fleet's rate, drawn from Gamma(k, k).
 *
 * @param k by maximum likelihood; large where the units are alike
 */
@API(status = INTERNAL)
public record UnitFactors(double k) {
  private static final double LEAST = 0.01;
  private static final double MOST = 1000;

  /**
   * From each unit's count and what the fleet's rate would give it. The counts are negative
   * binomial.
   */
  public static UnitFactors of(double[] counts, double[] expected) {
    UnivariateFunction logLikelihood =
        log -> {
          double k = Math.exp(log);
          double sum = 0;
          for (int i = 0; i < counts.length; i++) {
            sum +=
                Gamma.logGamma(k + counts[i])
                    - Gamma.logGamma(k)
                    + k * log
                    - (k + counts[i]) * Math.log(k + expected[i]);
          }
          return sum;
        };
    return new UnitFactors(
        Math.exp(
            new BrentOptimizer(1e-6, 1e-4)
                .optimize(
                    new MaxEval(200),
                    new UnivariateObjectiveFunction(logLikelihood),
                    GoalType.MAXIMIZE,
                    new SearchInterval(Math.log(LEAST), Math.log(MOST)))
                .getPoint()));
  }

  /** A unit's factor, with its luck taken out. */
  public double ratio(double count, double expected) {
    return (k + count) / (k + expected);
  }
}
