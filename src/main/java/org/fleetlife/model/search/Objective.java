package org.fleetlife.model.search;

/** A smooth function of several variables that is to be made greatest, such as a log-likelihood. */
public interface Objective {
  /** The step of every numerical derivative. It is taken downward, away from any upper limit. */
  double STEP = 1e-6;

  /** The value at a point, which is not finite where it has none. The gradient is overwritten. */
  double value(double[] point, double[] gradient);

  default double value(double[] point) {
    return value(point, new double[point.length]);
  }

  /** Minus the second derivatives, at a point whose gradient is given. */
  default double[][] curvature(double[] point, double[] gradient) {
    int size = point.length;
    double[][] curvature = new double[size][size];
    double[] beside = new double[size];
    for (int i = 0; i < size; i++) {
      double[] moved = point.clone();
      moved[i] -= STEP;
      value(moved, beside);
      for (int j = 0; j < size; j++) {
        double half = (beside[j] - gradient[j]) / (2 * STEP);
        curvature[i][j] += half;
        curvature[j][i] += half;
      }
    }
    return curvature;
  }
}
