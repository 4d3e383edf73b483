package org.fleetlife.model.search;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * Minus the second derivatives of an objective. Along any direction in which the objective bends
 * upward or not at all, it is taken to bend down, so that a Newton step always leads uphill.
 */
public final class Hessian {
  private static final double FLATTEST = 1e-8;

  /** Each variable's own width. Dividing by it keeps the matrix well conditioned. */
  private final double[] widths;

  private final RealMatrix scaled;

  public Hessian(double[][] matrix) {
    int size = matrix.length;
    widths = new double[size];
    Arrays.setAll(
        widths,
        i -> Double.isFinite(matrix[i][i]) ? 1 / Math.sqrt(Math.abs(matrix[i][i]) + FLATTEST) : 1);
    double[][] entries = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = matrix[i][j] * widths[i] * widths[j];
        entries[i][j] = Double.isFinite(entry) ? entry : i == j ? 1 : 0;
        entries[j][i] = entries[i][j];
      }
    }
    scaled = new Array2DRowRealMatrix(entries, false);
  }

  /** The inverse times a vector: for a gradient, the Newton step. */
  public double[] solve(double[] vector) {
    double[] right = widened(vector);
    try {
      return widened(
          new CholeskyDecomposition(scaled, 1, FLATTEST)
              .getSolver()
              .solve(new ArrayRealVector(right, false))
              .toArray());
    } catch (NonPositiveDefiniteMatrixException saddle) {
      RealMatrix root = inverseRoot();
      return widened(root.operate(root.preMultiply(right)));
    }
  }

  /** Turns standard normal scores into offsets whose covariance is the inverse. */
  public UnaryOperator<double[]> scatter() {
    RealMatrix root = inverseRoot();
    return scores -> widened(root.operate(scores));
  }

  private RealMatrix inverseRoot() {
    EigenDecomposition axes = new EigenDecomposition(scaled);
    double[] lengths =
        Arrays.stream(axes.getRealEigenvalues())
            .map(bend -> 1 / Math.sqrt(Math.max(FLATTEST, Math.abs(bend))))
            .toArray();
    return axes.getV().multiply(MatrixUtils.createRealDiagonalMatrix(lengths));
  }

  private double[] widened(double[] vector) {
    return MathArrays.ebeMultiply(vector, widths);
  }
}
