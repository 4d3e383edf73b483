package org.fleetlife.model.maintenance;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.fleetlife.model.search.Scan;

/**
 * What an overhaul at x times the best interval costs over the least, as a share of it: δ(x) = (b −
 * 1 + x^b)/(b·x) − 1, for a shape b above 1. It depends on neither the scale nor the costs.
 */
public record ExcessCost(double shape) {
  public double at(double ratio) {
    return atLog(Math.log(ratio));
  }

  /** The two ratios at which the excess equals the tolerance. */
  public Range window(double tolerance) {
    Range logs = logWindow(tolerance);
    return new Range(Math.exp(logs.low()), Math.exp(logs.high()));
  }

  /**
   * How many times the assumed cost ratio the true one may be. The best interval grows as that
   * ratio to the power 1/b, so these are x^−b at the two ends of the window.
   */
  @API(status = INTERNAL)
  public Range costRatioWindow(double tolerance) {
    Range logs = logWindow(tolerance);
    return new Range(Math.exp(-shape * logs.high()), Math.exp(-shape * logs.low()));
  }

  /** The window in ln x, which stays finite for a shape barely above 1. */
  Range logWindow(double tolerance) {
    DoubleUnaryOperator gap = logRatio -> atLog(logRatio) - tolerance;
    // Where one of δ's two terms alone is twice too large, δ is safely beyond the tolerance.
    double reach = Math.log(shape) + Math.log(2 * (1 + tolerance));
    return new Range(
        Scan.root(gap, Math.log(shape - 1) - reach, 0), Scan.root(gap, 0, reach / (shape - 1)));
  }

  private double atLog(double logRatio) {
    return ((shape - 1) * Math.expm1(-logRatio) + Math.expm1((shape - 1) * logRatio)) / shape;
  }
}
