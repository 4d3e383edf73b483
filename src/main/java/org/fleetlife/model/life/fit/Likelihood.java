package org.fleetlife.model.life.fit;

import java.util.function.IntToDoubleFunction;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;

/**
 * The log-likelihood of a family, as a function of the level a and slope b of the standard score z
 * = a + b·x. Here x is y, centred on the failures and divided by the data's range, so that ages of
 * any size give the same problem. Without late entry the function is concave.
 */
final class Likelihood {
  /** Beyond this a logarithm's exponential is not a number that we can hold. */
  static final double LARGEST_LOG = 690;

  private final Family family;
  private final Kernel kernel;
  private final Terms terms;
  private final double centre;
  private final double range;
  private final double exactFailures;
  private final double failures;

  private Likelihood(Family family, Terms terms, double centre, double range) {
    this.family = family;
    this.kernel = Kernel.of(family);
    this.terms = terms;
    this.centre = centre;
    this.range = range;
    double sum = 0;
    for (int i = 0; i < terms.failures().size(); i++) {
      sum += terms.failures().weight(i);
    }
    exactFailures = sum;
    failures = sum + terms.spans().stream().mapToDouble(Terms.Span::weight).sum();
  }

  static Likelihood of(LifeData data, Family family) {
    Terms terms = Terms.of(data, family != Family.NORMAL, data::count);
    double sum = terms.spans().stream().mapToDouble(span -> span.weight() * span.to()).sum();
    for (int i = 0; i < terms.failures().size(); i++) {
      sum += terms.failures().weight(i) * terms.failures().place(i);
    }
    double range = terms.range();
    return new Likelihood(family, terms, sum / (double) data.failures(), range > 0 ? range : 1);
  }

  /** The same rows under other weights, with a and b meaning what they mean here. */
  Likelihood reweighted(LifeData data, IntToDoubleFunction weights) {
    return new Likelihood(family, Terms.of(data, logarithmic(), weights), centre, range);
  }

  /** Nearly the same function from far fewer terms, binned to the given width in x. */
  Likelihood condensed(double width) {
    return new Likelihood(family, terms.condensed(width * range), centre, range);
  }

  Surface at(double level, double slope) {
    Surface sum = new Surface();
    double perRange = 1 / range;
    Points points = terms.failures();
    for (int i = 0; i < points.size(); i++) {
      double x = (points.place(i) - centre) * perRange;
      kernel.addLogHazard(sum, points.weight(i), level + slope * x, x);
    }
    addSurvival(sum, terms.exits(), 1, level, slope);
    addSurvival(sum, terms.entries(), -1, level, slope);
    for (Terms.Span span : terms.spans()) {
      kernel.addInterval(sum, span.weight(), level, slope, x(span.from()), x(span.to()));
    }
    sum.value += exactFailures * Math.log(slope / range) + terms.constant();
    sum.byB += exactFailures / slope;
    sum.byBb -= exactFailures / (slope * slope);
    return sum;
  }

  /**
   * The best level for a slope where it has a closed form, else NaN. For a Weibull on exact and
   * suspended rows, exp(a) = failures / Σ(exp(b·exit) − exp(b·entry)).
   */
  double closedFormLevel(double slope) {
    if (kernel != Kernel.EXTREME_VALUE || !terms.spans().isEmpty()) {
      return Double.NaN;
    }
    double shift = slope * x(terms.exits().most());
    Surface sum = new Surface();
    addSurvival(sum, terms.exits(), 1, -shift, slope);
    addSurvival(sum, terms.entries(), -1, -shift, slope);
    return Math.log(failures / -sum.value) - shift;
  }

  Family family() {
    return family;
  }

  Kernel kernel() {
    return kernel;
  }

  int size() {
    return terms.size();
  }

  boolean manySpans() {
    return terms.manySpans();
  }

  double failures() {
    return failures;
  }

  boolean logarithmic() {
    return family != Family.NORMAL;
  }

  /** The slope that gives y this scale parameter: sigma, or 1/shape. */
  double slopeFor(double spread) {
    return range / spread;
  }

  /** The lowest slope searched: a shape of 0.002, or a sigma of 100 times the data's range. */
  double leastSlope() {
    return kernel == Kernel.EXTREME_VALUE ? slopeFor(500) : 0.01;
  }

  LocationScale parameters(double level, double slope) {
    return new LocationScale(centre - level * range / slope, range / slope);
  }

  private double x(double place) {
    return (place - centre) / range;
  }

  private void addSurvival(Surface sum, Points points, int sign, double level, double slope) {
    double perRange = 1 / range;
    for (int i = 0; i < points.size(); i++) {
      double x = (points.place(i) - centre) * perRange;
      kernel.addLogSurvival(sum, sign * points.weight(i), level + slope * x, x);
    }
  }
}
