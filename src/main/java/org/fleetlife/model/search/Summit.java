package org.fleetlife.model.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The top of the hill on which a search starts, by Newton's method inside a box. The library's
 * bounded optimisers use no derivatives, and take hundreds of evaluations where this takes ten.
 */
public final class Summit {
  /** With this little left to gain, one more step leaves an error of about its square. */
  private static final double FINE = 1e-7;

  private static final int MOST_STEPS = 150;
  private static final int MOST_HALVINGS = 25;

  /** The variables are logarithms, so no step multiplies anything by more than e². */
  private static final double LONGEST_STEP = 2;

  private final Objective objective;
  private final Box box;
  private double[] point;
  private double[] gradient;
  private double value;

  private Summit(Objective objective, Box box, double[] start) {
    this.objective = objective;
    this.box = box;
    point = box.clamped(start);
    gradient = new double[point.length];
    value = objective.value(point, gradient);
  }

  public static Summit from(Objective objective, Box box, double[] start) {
    return from(objective, box, start, FINE);
  }

  /** Stops once a step promises to gain less than the tolerance. */
  public static Summit from(Objective objective, Box box, double[] start, double tolerance) {
    Summit climber = new Summit(objective, box, start);
    boolean climbing = Double.isFinite(climber.value);
    for (int step = 0; step < MOST_STEPS && climbing; step++) {
      climbing = climber.step(tolerance);
    }
    return climber;
  }

  public double[] point() {
    return point.clone();
  }

  /** −∞ where the start itself had no value. */
  public double value() {
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** The derivative by one variable, which is 0 unless a limit holds that variable. */
  public double slope(int variable) {
    return gradient[variable];
  }

  /** Whether there is more to climb. */
  private boolean step(double tolerance) {
    int[] free =
        IntStream.range(0, point.length)
            .filter(i -> !(gradient[i] > 0 ? box.atMost(point, i) : box.atLeast(point, i)))
            .toArray();
    if (free.length == 0) {
      return false;
    }
    double[][] all = objective.curvature(point, gradient);
    double[][] block = new double[free.length][];
    Arrays.setAll(block, i -> PartSum.picked(all[free[i]], free));
    double[] direction = new Hessian(block).solve(PartSum.picked(gradient, free));
    double gain = 0;
    double share = 1;
    for (int i = 0; i < free.length; i++) {
      gain += direction[i] * gradient[free[i]] / 2;
      share = Math.min(share, LONGEST_STEP / Math.abs(direction[i]));
      share = Math.min(share, box.room(point, free[i], direction[i]));
    }
    if (!Double.isFinite(gain)) {
      return false;
    }
    double rounding = 1e-13 * Math.abs(value);
    boolean last = !(gain > tolerance + rounding);
    for (int halving = 0; halving < (last ? 1 : MOST_HALVINGS); halving++) {
      double[] next = point.clone();
      for (int i = 0; i < free.length; i++) {
        next[free[i]] += Math.scalb(share, -halving) * direction[i];
      }
      if (moveTo(box.clamped(next), halving == 0 ? value - rounding : value)) {
        return !last;
      }
    }
    return false;
  }

  private boolean moveTo(double[] next, double floor) {
    double[] slopes = new double[next.length];
    double height = objective.value(next, slopes);
    if (!(height > floor && Double.isFinite(height + Arrays.stream(slopes).sum()))) {
      return false;
    }
    point = next;
    gradient = slopes;
    value = height;
    return true;
  }
}
