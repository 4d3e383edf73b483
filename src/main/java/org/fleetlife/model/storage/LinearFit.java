package org.fleetlife.model.storage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/**
 * Least squares of y = a₀ + Σ aⱼ·xⱼ.
 *
 * <p>Every column is centred and scaled to unit length, and [X y] is factored as QR. The solution
 * is then the standardised coefficients, and RᵀR is the correlation matrix.
 */
public final class LinearFit {
  /** A factor is collinear when less than this much of its length lies outside those before it. */
  private static final double COLLINEAR = 1e-7;

  /** Residuals below this share of the response's spread are rounding. */
  private static final double EXACT = 1e-12;

  private final StandardColumn response;
  private final List<StandardColumn> factors;
  private final int rows;
  private final RealMatrix triangle;
  private final RealMatrix inverse;
  private final RealVector standardised;
  private final double unexplained;

  private LinearFit(double[] y, List<String> names, List<double[]> columns) {
    int count = columns.size();
    rows = y.length;
    response = StandardColumn.of(y);
    factors = columns.stream().map(StandardColumn::of).toList();
    List<String> constant =
        IntStream.range(0, count)
            .filter(j -> factors.get(j).constant())
            .mapToObj(names::get)
            .toList();
    if (!constant.isEmpty()) {
      throw UnusableFactor.constant(constant);
    }
    Require.that(
        !response.constant(),
        "response",
        y[0] == 1
            ? "Every share is 100%: with no failures there is nothing for the factors to explain."
            : "The response is constant, so there is nothing for the factors to explain.");
    double[][] table = new double[rows][count + 1];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < count; j++) {
        table[i][j] = factors.get(j).standardise(columns.get(j)[i]);
      }
      table[i][count] = response.standardise(y[i]);
    }
    triangle =
        new QRDecomposition(new Array2DRowRealMatrix(table, false))
            .getR()
            .getSubMatrix(0, count, 0, count);
    refuseCollinear(triangle, names);
    inverse = MatrixUtils.inverse(triangle.getSubMatrix(0, count - 1, 0, count - 1));
    standardised = solveOnEarlier(triangle, count);
    double residual = Math.abs(triangle.getEntry(count, count));
    unexplained = residual < EXACT ? 0 : Math.min(1, residual * residual);
  }

  /**
   * Fits finite columns of one length.
   *
   * @throws Refusal for too few rows, a constant column, or collinear factors
   */
  public static LinearFit of(double[] response, List<String> names, List<double[]> columns) {
    Require.that(!columns.isEmpty(), "factors", "Give at least one factor.");
    int needed = columns.size() + 2;
    Require.that(
        response.length >= needed,
        "response",
        "Too few rows: there are %d, and this many factors need at least %d."
            .formatted(response.length, needed));
    return new LinearFit(response, names, columns);
  }

  private static void refuseCollinear(RealMatrix triangle, List<String> names) {
    for (int j = 1; j < names.size(); j++) {
      if (Math.abs(triangle.getEntry(j, j)) < COLLINEAR) {
        RealVector weights = solveOnEarlier(triangle, j);
        throw UnusableFactor.collinear(
            names.get(j),
            IntStream.range(0, j)
                .filter(k -> Math.abs(weights.getEntry(k)) > 100 * COLLINEAR)
                .mapToObj(names::get)
                .toList());
      }
    }
  }

  /** The least-squares weights of one column on all those before it. */
  private static RealVector solveOnEarlier(RealMatrix triangle, int column) {
    RealVector weights = triangle.getColumnVector(column).getSubVector(0, column);
    MatrixUtils.solveUpperTriangularSystem(
        triangle.getSubMatrix(0, column - 1, 0, column - 1), weights);
    return weights;
  }

  public int factorCount() {
    return factors.size();
  }

  public int residualDegrees() {
    return rows - factors.size() - 1;
  }

  public double intercept() {
    return predict(new double[factors.size()]);
  }

  public double interceptError() {
    return residualDeviation() * Math.sqrt(leverage(new double[factors.size()]));
  }

  public double coefficient(int factor) {
    return standardised(factor) * response.length() / factors.get(factor).length();
  }

  public double coefficientError(int factor) {
    return standardisedError(factor) * response.length() / factors.get(factor).length();
  }

  /** The response's change, in its standard deviations, for one standard deviation of a factor. */
  public double standardised(int factor) {
    return standardised.getEntry(factor);
  }

  public double standardisedError(int factor) {
    return Math.sqrt(unexplained / residualDegrees() * varianceInflation(factor));
  }

  /** The two-sided t test that a coefficient is 0. An exact fit has none. */
  public @Nullable Double pValue(int factor) {
    if (unexplained == 0) {
      return null;
    }
    double t = Math.abs(standardised(factor)) / standardisedError(factor);
    return 2 * TDistribution.of(residualDegrees()).survivalProbability(t);
  }

  /** 1/(1 − R²) of a factor on the others. */
  public double varianceInflation(int factor) {
    RealVector row = inverse.getRowVector(factor);
    return row.dotProduct(row);
  }

  /** The correlation of two columns. The response is the column after the last factor. */
  public double correlation(int first, int second) {
    double product = triangle.getColumnVector(first).dotProduct(triangle.getColumnVector(second));
    return first == second ? 1 : Math.max(-1, Math.min(1, product));
  }

  public double rSquared() {
    return 1 - unexplained;
  }

  public double residualDeviation() {
    return response.length() * Math.sqrt(unexplained / residualDegrees());
  }

  /** Whether the factors explain anything. An exact fit has no such test. */
  public @Nullable FisherTest overallTest() {
    return FisherTest.of(rSquared(), factors.size(), unexplained, residualDegrees());
  }

  public double least(int factor) {
    return factors.get(factor).least();
  }

  public double greatest(int factor) {
    return factors.get(factor).greatest();
  }

  public double predict(double[] setting) {
    return response.mean() + response.length() * standardise(setting).dotProduct(standardised);
  }

  /** h = 1/n + zᵀ(RᵀR)⁻¹z: how far a setting lies from the middle of the rows. */
  public double leverage(double[] setting) {
    RealVector reach = inverse.preMultiply(standardise(setting));
    return 1.0 / rows + reach.dotProduct(reach);
  }

  /** Half the width of the two-sided prediction interval, t·s·√(1 + h), for any setting. */
  public ToDoubleFunction<double[]> predictionMargin(double confidence) {
    double t = TDistribution.of(residualDegrees()).inverseSurvivalProbability((1 - confidence) / 2);
    return setting -> t * residualDeviation() * Math.sqrt(1 + leverage(setting));
  }

  double standardiseResponse(double value) {
    return response.standardise(value);
  }

  double unexplained() {
    return unexplained;
  }

  private RealVector standardise(double[] setting) {
    double[] scaled = new double[setting.length];
    Arrays.setAll(scaled, j -> factors.get(j).standardise(setting[j]));
    return new ArrayRealVector(scaled, false);
  }
}
