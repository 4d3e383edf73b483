package org.fleetlife.model.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The least and the greatest value of each variable in a search. */
public final class Box {
  private static final double TOUCHING = 1e-9;

  private final double[] least;
  private final double[] most;

  public Box(double[] least, double[] most) {
    this.least = least;
    this.most = most;
  }

  /** The same, with one variable between other limits. Equal limits hold it still. */
  public Box with(int variable, double low, double high) {
    Box changed = new Box(least.clone(), most.clone());
    changed.least[variable] = low;
    changed.most[variable] = high;
    return changed;
  }

  /** The nearest point inside. One that all but touches a limit is put on it. */
  public double[] clamped(double[] point) {
    double[] inside = new double[point.length];
    Arrays.setAll(
        inside, i -> atLeast(point, i) ? least[i] : atMost(point, i) ? most[i] : point[i]);
    return inside;
  }

  public boolean holds(double[] point) {
    return IntStream.range(0, point.length)
        .allMatch(i -> point[i] >= least[i] && point[i] <= most[i]);
  }

  public boolean atLeast(double[] point, int variable) {
    return point[variable] <= least[variable] + TOUCHING;
  }

  public boolean atMost(double[] point, int variable) {
    return point[variable] >= most[variable] - TOUCHING;
  }

  /** The share of a step that takes a variable to its limit; infinite if it is there already. */
  double room(double[] point, int variable, double step) {
    double share = ((step > 0 ? most[variable] : least[variable]) - point[variable]) / step;
    return share > 0 ? share : Double.POSITIVE_INFINITY;
  }
}
