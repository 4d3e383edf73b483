package org.fleetlife.model.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The points at which an objective is within a drop of its peak. For a log-likelihood and a drop of
 * χ²/2, the extremes of any quantity over them are that quantity's profile-likelihood bounds.
 *
 * <p>An extreme is found by tying the quantity to a target with a spring, and climbing. Wherever
 * the climb ends, no point with that value of the quantity is higher. The target is then moved
 * until the climb ends on the edge.
 */
public final class Plateau {
  /** The spring, against the objective's own curvature along the quantity. */
  private static final double STIFFNESS = 10;

  /** Quantities are logarithms, so one that can be pulled this far has no limit. */
  private static final double FARTHEST = 200;

  private static final double WIDEST_SPREAD = 2;
  private static final double CLOSE = 1e-4;
  private static final int MOST_CLIMBS = 40;

  private final Objective objective;
  private final Box box;
  private final double peak;
  private final double reach;

  /** Where a quantity is most extreme, and its value there: infinite if the data set no limit. */
  public static final class Edge {
    private final double[] point;
    private final double value;

    private Edge(double[] point, double value) {
      this.point = point;
      this.value = value;
    }

    public double[] point() {
      return point.clone();
    }

    public double value() {
      return value;
    }
  }

  public Plateau(Objective objective, Box box, double peak, double drop) {
    this.objective = objective;
    this.box = box;
    this.peak = peak;
    reach = Math.sqrt(2 * drop);
  }

  public boolean holds(double[] point) {
    return beyondEdge(point) <= 0;
  }

  /** The least (side −1) or the greatest (1) that a quantity gets, walking from a point inside. */
  public Edge extreme(ToDoubleFunction<double[]> quantity, int side, double[] from) {
    double start = quantity.applyAsDouble(from);
    if (!Double.isFinite(start)) {
      return new Edge(from, start);
    }
    double spread = spread(quantity, from);
    double[] inside = from;
    double near = 0;
    double far = Double.POSITIVE_INFINITY;
    double lastPull = 0;
    double lastMiss = beyondEdge(from);
    double pull = spread * Math.max(0.3, -lastMiss) * (1 + 1 / STIFFNESS);
    for (int climb = 0; climb < MOST_CLIMBS && far - near > CLOSE * spread; climb++) {
      Tied tied = new Tied(quantity, start + side * pull, STIFFNESS / (spread * spread));
      double[] reached = Summit.from(tied, box, inside, CLOSE / 100).point();
      double miss = beyondEdge(reached);
      if (miss < CLOSE) {
        inside = reached;
        near = pull;
      } else {
        far = pull;
      }
      if (Math.abs(miss) < CLOSE) {
        break;
      }
      if (near > FARTHEST) {
        return new Edge(inside, side * Double.POSITIVE_INFINITY);
      }
      double secant = pull - miss * (pull - lastPull) / (miss - lastMiss);
      lastPull = pull;
      lastMiss = miss;
      double limit = Math.min(far, 3 * pull);
      pull = secant > near && secant < limit ? secant : limit < far ? limit : (near + far) / 2;
    }
    return new Edge(inside, quantity.applyAsDouble(inside));
  }

  /** In standard errors, which makes it nearly straight along any walk. */
  private double beyondEdge(double[] point) {
    return Math.sqrt(2 * Math.max(0, peak - objective.value(point))) - reach;
  }

  /** The quantity's standard error, were the objective a parabola. */
  private double spread(ToDoubleFunction<double[]> quantity, double[] point) {
    double[] gradient = new double[point.length];
    objective.value(point, gradient);
    double[] slopes = slopes(quantity, point, quantity.applyAsDouble(point));
    double[] moves = new Hessian(objective.curvature(point, gradient)).solve(slopes);
    double variance = IntStream.range(0, point.length).mapToDouble(i -> slopes[i] * moves[i]).sum();
    return variance > 0 ? Math.min(WIDEST_SPREAD, Math.sqrt(variance)) : WIDEST_SPREAD;
  }

  private static double[] slopes(ToDoubleFunction<double[]> quantity, double[] point, double here) {
    double[] slopes = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] -= Objective.STEP;
      slopes[i] = (here - quantity.applyAsDouble(moved)) / Objective.STEP;
    }
    return slopes;
  }

  /** The objective less stiffness·(quantity − target)²/2. */
  private final class Tied implements Objective {
    private final ToDoubleFunction<double[]> quantity;
    private final double target;
    private final double stiffness;

    Tied(ToDoubleFunction<double[]> quantity, double target, double stiffness) {
      this.quantity = quantity;
      this.target = target;
      this.stiffness = stiffness;
    }

    @Override
    public double value(double[] point, double[] gradient) {
      double height = objective.value(point, gradient);
      double here = quantity.applyAsDouble(point);
      double[] slopes = slopes(quantity, point, here);
      Arrays.setAll(gradient, i -> gradient[i] - stiffness * (here - target) * slopes[i]);
      return height - stiffness * (here - target) * (here - target) / 2;
    }

    /** Leaves out the quantity's own bend, which slows the climb but does not move its end. */
    @Override
    public double[][] curvature(double[] point, double[] gradient) {
      double here = quantity.applyAsDouble(point);
      double[] slopes = slopes(quantity, point, here);
      double[] untied = new double[point.length];
      objective.value(point, untied);
      double[][] curvature = objective.curvature(point, untied);
      for (int i = 0; i < point.length; i++) {
        for (int j = 0; j < point.length; j++) {
          curvature[i][j] += stiffness * slopes[i] * slopes[j];
        }
      }
      return curvature;
    }
  }
}
