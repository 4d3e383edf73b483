package org.fleetlife.model.life.fit;

import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Weibull;
import org.jspecify.annotations.Nullable;

/** A distribution fitted to life data by maximum likelihood. */
public final class LifeFit {
  private final LifeData data;
  private final Family family;
  private final @Nullable Double fixedShape;
  private final Maximum maximum;

  private LifeFit(LifeData data, Family family, @Nullable Double fixedShape) {
    this.data = data;
    this.family = family;
    this.fixedShape = fixedShape;
    NoEstimate.check(data, fixedShape == null);
    Likelihood likelihood = Likelihood.of(data, family);
    maximum =
        Maximum.of(likelihood, fixedShape == null ? null : likelihood.slopeFor(1 / fixedShape));
    double location = maximum.estimate().location();
    double limit = likelihood.logarithmic() ? Likelihood.LARGEST_LOG : Double.MAX_VALUE;
    if (!(Math.abs(location) < limit) || !Double.isFinite(maximum.logLikelihood())) {
      throw NoEstimate.outOfRange();
    }
  }

  /**
   * Fits every parameter of the family.
   *
   * @throws NoEstimate if the likelihood has no peak
   */
  public static LifeFit of(LifeData data, Family family) {
    return new LifeFit(data, family, family == Family.EXPONENTIAL ? Double.valueOf(1) : null);
  }

  /** As {@link #of}, but empty where the likelihood has no peak. */
  public static Optional<LifeFit> attempt(LifeData data, Family family) {
    try {
      return Optional.of(of(data, family));
    } catch (NoEstimate none) {
      return Optional.empty();
    }
  }

  /** Fits the scale of a Weibull whose shape is known. */
  public static LifeFit withShape(LifeData data, double shape) {
    return new LifeFit(data, Family.WEIBULL, Require.positive("shape", shape));
  }

  public LifeDistribution distribution() {
    return member(maximum.estimate());
  }

  public double logLikelihood() {
    return maximum.logLikelihood();
  }

  /** The corrected Akaike criterion, lower being better; NaN where there are too few rows. */
  public double aicc() {
    int free = spreadIsFree() ? 2 : 1;
    double spare = (double) (data.failures() + data.suspensions() - free - 1);
    return spare > 0 ? 2 * free - 2 * logLikelihood() + 2 * free * (free + 1) / spare : Double.NaN;
  }

  /** The parameters that the data allow at a two-sided confidence, which give every bound. */
  public LikelihoodRegion region(double confidence) {
    return new LikelihoodRegion(
        maximum, Contour.of(maximum, spreadIsFree(), Require.level("confidence", confidence)));
  }

  /** A thousand distributions that the data might have come from. A seed fixes them. */
  public List<LifeDistribution> draws(long seed) {
    return new ParameterDraws(data, maximum, spreadIsFree(), seed)
        .draw(drawMethod()).stream().map(this::member).toList();
  }

  public DrawMethod drawMethod() {
    return DrawMethod.suiting(data, family);
  }

  /**
   * The Weibull shape with most of its small-sample bias removed, or NaN where there is none: the
   * peak of the profile likelihood divided by shape^k. k runs from 1, when every history ends in a
   * suspension, to 2, when every one ends in a failure. Both ends are exactly unbiased for one unit
   * under minimal repair; between them, k = 1 + share² for the share that end in a failure.
   */
  public double biasReducedShape() {
    double lastFailures = (double) (data.failures() - data.repairs());
    double share = lastFailures / Math.max(1, lastFailures + (double) data.suspensions());
    double penalty = 1 + share * share;
    if (family != Family.WEIBULL || !spreadIsFree() || (double) data.failures() <= penalty) {
      return Double.NaN;
    }
    double logSlope = maximum.profile().peak(penalty);
    return Double.isFinite(logSlope)
        ? Math.exp(logSlope) / maximum.working().slopeFor(1)
        : Double.NaN;
  }

  private boolean spreadIsFree() {
    return fixedShape == null;
  }

  private LifeDistribution member(LocationScale parameters) {
    LifeDistribution life = parameters.as(family);
    return fixedShape != null && life instanceof Weibull weibull
        ? new Weibull(fixedShape, weibull.scale())
        : life;
  }
}
