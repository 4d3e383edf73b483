package org.fleetlife.model.life.compound;

import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.Curve;
import org.fleetlife.model.life.fit.CurveLikelihood;

/** A Weibull whose variables, ln shape and ln scale, lie side by side among those of a search. */
public final class WeibullCurve implements Curve {
  static final double LEAST_SHAPE = 0.01;

  /** Beyond this, a scale or its inverse soon cannot be held as a number. */
  public static final double MOST_LOG_SCALE = 600;

  /** Keeps H finite, so that a part with no survivors weighs 0 and not NaN. */
  private static final double MOST_SCORE = 300;

  private final int place;
  private final double logShape;
  private final double shape;
  private final double logScale;

  public WeibullCurve(double[] point, int place) {
    this.place = place;
    logShape = point[place];
    shape = Math.exp(logShape);
    logScale = point[place + 1];
  }

  /** The likelihood of a plain Weibull, in ln shape and ln scale. */
  public static CurveLikelihood likelihood(LifeData data) {
    return CurveLikelihood.of(data, data::count, point -> new WeibullCurve(point, 0));
  }

  /** A width in ln t across which a Weibull of up to this shape is smooth. */
  public static double binWidth(double shape) {
    return Math.min(0.1, 0.25 / shape);
  }

  static Weibull law(double[] point, int place) {
    return new Weibull(Math.exp(point[place]), Math.exp(point[place + 1]));
  }

  @Override
  public double logSurvival(double y, double weight, double[] gradient) {
    double z = score(y);
    double cumulative = Math.exp(z);
    addSurvival(z, cumulative, weight, gradient);
    return -cumulative;
  }

  @Override
  public double logDensity(double y, double weight, double[] gradient) {
    double z = score(y);
    double cumulative = Math.exp(z);
    addDensity(z, cumulative, weight, gradient);
    return logDensity(z, cumulative);
  }

  /** z = ln H. */
  double score(double y) {
    return Math.min(MOST_SCORE, shape * (y - logScale));
  }

  double logDensity(double z, double cumulative) {
    return logShape + z - cumulative;
  }

  /** The derivative of z by y. */
  double shape() {
    return shape;
  }

  void addSurvival(double z, double cumulative, double weight, double[] gradient) {
    gradient[place] -= weight * cumulative * z;
    gradient[place + 1] += weight * cumulative * shape;
  }

  void addDensity(double z, double cumulative, double weight, double[] gradient) {
    gradient[place] += weight * (1 + z * (1 - cumulative));
    gradient[place + 1] -= weight * shape * (1 - cumulative);
  }
}
