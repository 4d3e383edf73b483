package org.fleetlife.model.life.weigh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/** A hill of a posterior, and a Student t of the same place and width to draw from. */
final class Peak {
  private static final int FREEDOM = 5;

  final double[] centre;
  private final double height;

  /** U, where UᵀU is the precision. */
  private final double[][] root;

  private final double logRootDeterminant;
  private final double logConstant;

  Peak(double[] centre, double height, double[][] precision) {
    this.centre = centre;
    this.height = height;
    root =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(precision), 1e-3, 0)
            .getLT()
            .getData();
    logRootDeterminant =
        IntStream.range(0, centre.length).mapToDouble(i -> Math.log(root[i][i])).sum();
    logConstant =
        Gamma.logGamma((FREEDOM + centre.length) / 2.0)
            - Gamma.logGamma(FREEDOM / 2.0)
            - centre.length * Math.log(FREEDOM * Math.PI) / 2
            + logRootDeterminant;
  }

  /** Laplace's estimate of the logarithm of its mass. */
  double logMass() {
    return height + centre.length * Math.log(2 * Math.PI) / 2 - logRootDeterminant;
  }

  /** The squared distance from the centre, in its own widths. */
  double distance(double[] point) {
    double sum = 0;
    for (int i = 0; i < centre.length; i++) {
      double score = 0;
      for (int j = i; j < centre.length; j++) {
        score += root[i][j] * (point[j] - centre[j]);
      }
      sum += score * score;
    }
    return sum;
  }

  double logDensity(double[] point) {
    return logConstant - (FREEDOM + centre.length) * Math.log1p(distance(point) / FREEDOM) / 2;
  }

  double[] draw(RandomGenerator random) {
    double chiSquared = 0;
    for (int i = 0; i < FREEDOM; i++) {
      chiSquared += Math.pow(random.nextGaussian(), 2);
    }
    double[] offset = new double[centre.length];
    for (int i = offset.length - 1; i >= 0; i--) {
      double score = random.nextGaussian() * Math.sqrt(FREEDOM / chiSquared);
      for (int j = i + 1; j < offset.length; j++) {
        score -= root[i][j] * offset[j];
      }
      offset[i] = score / root[i][i];
    }
    Arrays.setAll(offset, i -> centre[i] + offset[i]);
    return offset;
  }

  /**
   * Moved to the mean and scatter of weighted points. Few effective points move its shape little.
   */
  Peak fittedTo(List<double[]> points, double[] shares, double effective) {
    int size = centre.length;
    double[] mean = new double[size];
    Arrays.setAll(
        mean,
        i ->
            IntStream.range(0, shares.length).mapToDouble(k -> shares[k] * points.get(k)[i]).sum());
    double[][] scatter = new double[size][size];
    for (int k = 0; k < shares.length; k++) {
      double[] point = points.get(k);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          scatter[i][j] += shares[k] * (point[i] - mean[i]) * (point[j] - mean[j]);
        }
      }
    }
    double trust = effective / (effective + 2 * size);
    RealMatrix spread = MatrixUtils.inverse(MatrixUtils.createRealMatrix(root));
    RealMatrix blended =
        MatrixUtils.createRealMatrix(scatter)
            .scalarMultiply(trust)
            .add(spread.multiply(spread.transpose()).scalarMultiply(1 - trust));
    RealMatrix precision = MatrixUtils.inverse(blended);
    return new Peak(
        mean, height, precision.add(precision.transpose()).scalarMultiply(0.5).getData());
  }
}
