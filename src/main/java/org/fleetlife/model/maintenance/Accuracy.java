package org.fleetlife.model.maintenance;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * How well the mean life must be known, at a known shape above 1, for an overhaul planned on it to
 * cost within a tolerance of the least. An error is e = true mean / estimated mean − 1.
 */
public final class Accuracy {
  /** The search for a number of failures stops here. */
  public static final int MOST_FAILURES = 1 << 24;

  private final double shape;
  private final double tolerance;
  private final Range logWindow;

  public Accuracy(double shape, double tolerance) {
    this.shape = shape;
    this.tolerance = tolerance;
    this.logWindow = new ExcessCost(shape).logWindow(tolerance);
  }

  /** Planning at the estimated optimum puts the interval at 1/(1 + e) of the true one. */
  public Range meanError() {
    return new Range(Math.expm1(-logWindow.high()), Math.expm1(-logWindow.low()));
  }

  /** The chance of an estimate in the window: n·(estimated/true)^b is Gamma(n). */
  public double chanceWith(int failures) {
    GammaDistribution law = GammaDistribution.of(failures, 1);
    return 1
        - law.cumulativeProbability(failures * Math.exp(shape * logWindow.low()))
        - law.survivalProbability(failures * Math.exp(shape * logWindow.high()));
  }

  /** The least number of failures that gives this chance; empty beyond {@link #MOST_FAILURES}. */
  public OptionalInt failuresNeeded(double confidence) {
    int enough = 1;
    while (chanceWith(enough) < confidence) {
      if (enough == MOST_FAILURES) {
        return OptionalInt.empty();
      }
      enough *= 2;
    }
    int tooFew = enough / 2;
    while (enough - tooFew > 1) {
      int middle = (enough + tooFew) / 2;
      if (chanceWith(middle) < confidence) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return OptionalInt.of(enough);
  }

  /**
   * The rule of Lanetsky and Kobzev: the errors around 0 for which |((b − 1)/(b·x))·(e·(1 − x^b) +
   * b·x^b·e²/2)| stays within the tolerance at both edges x of the window.
   */
  public Range publishedMeanError() {
    double[] limits =
        DoubleStream.of(logWindow.low(), logWindow.high()).flatMap(this::errorsAtLimit).toArray();
    return new Range(
        Arrays.stream(limits).filter(error -> error < 0).max().orElse(Double.NEGATIVE_INFINITY),
        Arrays.stream(limits).filter(error -> error > 0).min().orElse(Double.POSITIVE_INFINITY));
  }

  /** The real roots of square·e² + linear·e = ±tolerance. */
  private DoubleStream errorsAtLimit(double logRatio) {
    double power = Math.exp((shape - 1) * logRatio);
    double linear = (shape - 1) / shape * (Math.exp(-logRatio) - power);
    double square = (shape - 1) / 2 * power;
    return DoubleStream.of(tolerance, -tolerance)
        .flatMap(
            limit -> {
              double spread = Math.sqrt(linear * linear + 4 * square * limit);
              double sum = -(linear + Math.copySign(spread, linear)) / 2;
              return DoubleStream.of(sum / square, -limit / sum);
            })
        .filter(Double::isFinite);
  }
}
