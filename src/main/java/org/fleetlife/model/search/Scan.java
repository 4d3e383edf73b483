package org.fleetlife.model.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Roots and minima of a function of one variable: found on a grid, then refined by Brent. */
public final class Scan {
  private static final int MOST_EVALUATIONS = 10_000;
  private static final int DIPS_REFINED = 3;

  private Scan() {}

  /** The root between two places at which the function has opposite signs. */
  public static double root(DoubleUnaryOperator function, double from, double to) {
    return new BrentSolver(1e-14, Double.MIN_NORMAL, 0)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, Math.min(from, to), Math.max(from, to));
  }

  /**
   * Walks the grid in its order to the first place where the function turns from positive to not
   * positive, or the other way. Empty if it never does.
   */
  public static OptionalDouble firstCrossing(DoubleUnaryOperator function, double[] grid) {
    boolean startsPositive = function.applyAsDouble(grid[0]) > 0;
    for (int i = 1; i < grid.length; i++) {
      if ((function.applyAsDouble(grid[i]) > 0) != startsPositive) {
        return OptionalDouble.of(root(function, grid[i - 1], grid[i]));
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Where the function is least over a rising grid's range; of equal places, the last. The few
   * deepest dips are each refined, since the grid alone may rank close ones wrongly.
   */
  public static double minimum(DoubleUnaryOperator function, double[] grid) {
    double[] values = Arrays.stream(grid).map(function).toArray();
    int last = grid.length - 1;
    return IntStream.rangeClosed(0, last)
        .filter(i -> (i == 0 || values[i] <= values[i - 1]))
        .filter(i -> (i == last || values[i] < values[i + 1]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .limit(DIPS_REFINED)
        .map(i -> i == 0 || i == last ? grid[i] : refine(function, grid, i))
        .min(Comparator.comparingDouble(function::applyAsDouble))
        .orElse(grid[last]);
  }

  private static double refine(DoubleUnaryOperator function, double[] grid, int dip) {
    return new BrentOptimizer(1e-9, Double.MIN_NORMAL)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(grid[dip - 1], grid[dip + 1], grid[dip]))
        .getPoint();
  }
}
