package org.fleetlife.model.search;

import java.util.function.DoubleFunction;

/**
 * Finds where a function falls through zero, by Newton's method inside a bracket that it widens
 * until the sign changes. Library solvers want the bracket first, and a warm start here needs one
 * or two evaluations where they need ten.
 */
public final class FallingRoot {
  private static final int MOST_STEPS = 200;

  /** A function's value and derivative. A value that is NaN counts as below zero. */
  public record Tangent(double value, double derivative) {}

  private FallingRoot() {}

  /**
   * The root, or an infinity on the side where the search left its limits.
   *
   * @param tolerance the last Newton step is at most this, so the error is about its square
   */
  public static double find(
      DoubleFunction<Tangent> function, double start, double least, double most, double tolerance) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double x = Math.max(least, Math.min(most, start));
    double reach = 1;
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS; i++) {
      Tangent at = function.apply(x);
      boolean rightward = at.value() > 0;
      boolean falling = at.derivative() < 0 && Double.isFinite(at.derivative());
      double step = falling ? -at.value() / at.derivative() : Double.NaN;
      if (Math.abs(step) <= tolerance) {
        return x + step;
      }
      if (rightward ? x >= most : x <= least) {
        return rightward ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      }
      below = rightward ? x : below;
      above = rightward ? above : x;
      boolean trusted = Math.abs(step) <= previous / 2 && x + step > below && x + step < above;
      if (Double.isFinite(above - below)) {
        if (above - below <= tolerance * tolerance) {
          return x;
        }
        step = trusted ? step : (below + above) / 2 - x;
      } else if (!trusted || Math.abs(step) > reach) {
        step = rightward ? reach : -reach;
        reach *= 2;
      }
      previous = Math.abs(step);
      x = Math.max(least, Math.min(most, x + step));
    }
    return x;
  }
}
