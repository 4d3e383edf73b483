package org.fleetlife.model.replacement;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.fleetlife.model.Refusal;

/**
 * The Poisson regression of cost on k and ln k, with usage as exposure: the cost per unit of usage
 * in year k of age is exp(β₀ + β₁·k + β₂·ln k). It fits the mean whatever the costs' scatter, and
 * keeps their total.
 */
final class UpkeepCurve {
  static final int TERMS = 3;

  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-14;

  /** Keeps the maximum finite in a draw whose credits cancel the costs of most ages. */
  private static final double RIDGE = 1e-10;

  private final double[][] terms;
  private final double[] costShares;
  private final double[] usageShares;

  private UpkeepCurve(double[] costShares, double[] usageShares) {
    this.costShares = costShares;
    this.usageShares = usageShares;
    double middle = (costShares.length + 1) / 2.0;
    terms =
        IntStream.rangeClosed(1, costShares.length)
            .mapToObj(age -> new double[] {1, age / middle - 1, Math.log(age / middle)})
            .toArray(double[][]::new);
  }

  /** The smoothed cost per unit of usage in each year of age. A year with no usage has no say. */
  static double[] rates(double[] costs, double[] usages) {
    double[] paid = Arrays.stream(costs).map(cost -> Math.max(0, cost)).toArray();
    double cost = Arrays.stream(paid).sum();
    double usage = Arrays.stream(usages).sum();
    if (cost == 0) {
      return paid;
    }
    UpkeepCurve curve = new UpkeepCurve(shares(paid, cost), shares(usages, usage));
    double[] beta = curve.maximum();
    return IntStream.range(0, costs.length)
        .mapToDouble(i -> cost / usage * Math.exp(curve.logRate(beta, i)))
        .toArray();
  }

  private static double[] shares(double[] values, double sum) {
    return Arrays.stream(values).map(value -> value / sum).toArray();
  }

  /**
   * Newton's method from a flat curve. The likelihood is concave, so halved steps reach its top.
   */
  private double[] maximum() {
    double[] beta = new double[TERMS];
    double height = logLikelihood(beta);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] move = newtonStep(beta);
      double[] next = beta;
      double reached = Double.NEGATIVE_INFINITY;
      for (double share = 1; share > SETTLED && !(reached >= height); share /= 2) {
        next = beta.clone();
        for (int j = 0; j < TERMS; j++) {
          next[j] += share * move[j];
        }
        reached = logLikelihood(next);
      }
      if (!(reached > height + SETTLED)) {
        return reached >= height ? next : beta;
      }
      beta = next;
      height = reached;
    }
    throw new Refusal(
        "records", "No curve can be fitted to these costs. Check the largest of them.");
  }

  private double[] newtonStep(double[] beta) {
    double[] slope = new double[TERMS];
    double[][] curvature = new double[TERMS][TERMS];
    for (int j = 0; j < TERMS; j++) {
      slope[j] = -RIDGE * beta[j];
      curvature[j][j] = RIDGE;
    }
    for (int i = 0; i < terms.length; i++) {
      double expected = expected(beta, i);
      for (int j = 0; j < TERMS; j++) {
        slope[j] += (costShares[i] - expected) * terms[i][j];
        for (int k = 0; k < TERMS; k++) {
          curvature[j][k] += expected * terms[i][j] * terms[i][k];
        }
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(curvature, false), SETTLED)
        .getSolver()
        .solve(new ArrayRealVector(slope, false))
        .toArray();
  }

  private double logLikelihood(double[] beta) {
    double sum = -RIDGE / 2 * (beta[0] * beta[0] + beta[1] * beta[1] + beta[2] * beta[2]);
    for (int i = 0; i < terms.length; i++) {
      sum += costShares[i] * logRate(beta, i) - expected(beta, i);
    }
    return sum;
  }

  private double expected(double[] beta, int i) {
    return usageShares[i] == 0 ? 0 : usageShares[i] * Math.exp(logRate(beta, i));
  }

  private double logRate(double[] beta, int i) {
    return beta[0] + beta[1] * terms[i][1] + beta[2] * terms[i][2];
  }
}
