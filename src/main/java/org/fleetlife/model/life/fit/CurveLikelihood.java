package org.fleetlife.model.life.fit;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.search.Objective;

/** The log-likelihood of life data under any law, as a function of that law's parameters. */
public final class CurveLikelihood implements Objective {
  /** Exits less entries that cancel to this share of their size are rounding, not data. */
  private static final double CANCELLED = 1e-11;

  private static final double FINEST_DISTANCE = 1e-6;

  private final Terms terms;
  private final Function<double[], Curve> curves;

  private CurveLikelihood(Terms terms, Function<double[], Curve> curves) {
    this.terms = terms;
    this.curves = curves;
  }

  /** With a weight on each row: its count, or a random one for a refit. */
  public static CurveLikelihood of(
      LifeData data, IntToDoubleFunction weights, Function<double[], Curve> curves) {
    return new CurveLikelihood(Terms.ofDensities(data, weights), curves);
  }

  /** Nearly the same function from far fewer terms, binned to the given width in ln t. */
  public CurveLikelihood condensed(double width) {
    return new CurveLikelihood(terms.whollyCondensed(width), curves);
  }

  /** The same for a law that starts abruptly: a bin is this share of its distance from an age. */
  public CurveLikelihood condensedAround(double age, double width) {
    double pivot = Math.log(age);
    return new CurveLikelihood(
        terms
            .moved(y -> Math.copySign(Math.log1p(Math.abs(y - pivot) / FINEST_DISTANCE), y - pivot))
            .whollyCondensed(width)
            .moved(w -> pivot + Math.copySign(FINEST_DISTANCE * Math.expm1(Math.abs(w)), w)),
        curves);
  }

  @Override
  public double value(double[] point, double[] gradient) {
    Arrays.fill(gradient, 0);
    Curve curve = curves.apply(point);
    double sum = terms.constant();
    Points failures = terms.failures();
    for (int i = 0; i < failures.size(); i++) {
      sum += failures.weight(i) * curve.logDensity(failures.place(i), failures.weight(i), gradient);
    }
    double entries = survivals(curve, terms.entries(), -1, gradient);
    sum += survivals(curve, terms.exits(), 1, gradient) + entries;
    double[] rise = new double[gradient.length];
    for (Terms.Span span : terms.spans()) {
      Arrays.fill(rise, 0);
      double before = Double.isFinite(span.from()) ? curve.logSurvival(span.from(), 1, rise) : 0;
      double chance = -Math.expm1(curve.logSurvival(span.to(), -1, rise) - before);
      sum += span.weight() * Math.log(chance);
      for (int i = 0; i < rise.length && chance < 1; i++) {
        gradient[i] += span.weight() * rise[i] * (1 - chance) / chance;
      }
    }
    return CANCELLED * entries > 1 + Math.abs(sum) / 1e6 ? Double.NEGATIVE_INFINITY : sum;
  }

  private static double survivals(Curve curve, Points points, int sign, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < points.size(); i++) {
      double weight = sign * points.weight(i);
      sum += weight * curve.logSurvival(points.place(i), weight, gradient);
    }
    return sum;
  }
}
