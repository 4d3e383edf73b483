package org.fleetlife.model.life.compare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.WeibullCurve;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.fit.NoEstimate;
import org.fleetlife.model.life.fit.Weibayes;
import org.fleetlife.model.search.Box;
import org.fleetlife.model.search.Objective;
import org.fleetlife.model.search.PartSum;
import org.fleetlife.model.search.Plateau;
import org.fleetlife.model.search.Summit;
import org.jspecify.annotations.Nullable;

/** Weibulls with one shape and a scale for each group, fitted by maximum likelihood. */
public final class SharedShape {
  private static final int FEWEST_FOR_A_SHAPE = 3;

  /** A group without failures is first placed where it would expect this few. */
  private static final double NEARLY_NONE = 0.01;

  private final Map<String, LifeData> groups;

  /** The groups with failures. The variables are ln shape, then the ln scale of each of these. */
  private final List<String> estimated;

  private final double[] estimate;
  private final double logLikelihood;
  private final double leastShape;
  private final double mostShape;
  private final Map<String, Objective> working = new HashMap<>();

  /**
   * The likelihood-ratio test of a shape for each group against one for all.
   *
   * @param shapes of the groups that have enough failures for their own
   */
  public record SeparateShapes(Map<String, Double> shapes, double pValue) {}

  /**
   * Searches from the shape of the pooled fit.
   *
   * @throws Refusal where the likelihood has no peak
   */
  public SharedShape(Map<String, LifeData> groups, double pooledShape) {
    this.groups = groups;
    estimated = groups.keySet().stream().filter(name -> data(name).failures() > 0).toList();
    leastShape = Math.min(0.01, pooledShape / 10);
    mostShape = Math.max(500, 10 * pooledShape);
    double[] start = new double[1 + estimated.size()];
    Arrays.setAll(
        start, i -> Math.log(i == 0 ? pooledShape : scaleAt(estimated.get(i - 1), pooledShape)));
    Box box = box(start.length);
    Summit top =
        Summit.from(sum(estimated, name -> WeibullCurve.likelihood(data(name))), box, start);
    estimate = top.point();
    logLikelihood = top.value();
    Require.that(
        !box.atMost(estimate, 0),
        "",
        "Within each group the failures could all lie at one age, so the scatter of lives cannot be"
            + " estimated. Each group needs more failures, or the units that are still working.");
    Require.that(
        Double.isFinite(logLikelihood)
            && IntStream.range(0, start.length)
                .noneMatch(i -> box.atLeast(estimate, i) || box.atMost(estimate, i)),
        "",
        "The failures come so early in each group's watch that the likelihood keeps rising as the"
            + " shape falls to 0, so there is no estimate.");
  }

  public double shape() {
    return Math.exp(estimate[0]);
  }

  /** Infinite for a group with no failures. */
  public double scale(String group) {
    int place = estimated.indexOf(group);
    return place < 0 ? Double.POSITIVE_INFINITY : Math.exp(estimate[1 + place]);
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** Of the likelihood-ratio test against the pooled fit, on groups less one. */
  public double pValue(double pooledLogLikelihood) {
    return tail(logLikelihood - pooledLogLikelihood, groups.size() - 1);
  }

  public Bounds shapeBounds(double confidence) {
    return bounds(point -> point[0], confidence);
  }

  /** For a group with no failures, a one-sided lower bound. */
  public Bounds scaleBounds(String group, double confidence) {
    int place = 1 + estimated.indexOf(group);
    return place == 0
        ? atLeast(group, point -> point[estimate.length], confidence)
        : bounds(point -> point[place], confidence);
  }

  /** Of a group's life over that of one with failures; one-sided where it has none itself. */
  public Bounds ratioBounds(String group, String base, double confidence) {
    int place = 1 + estimated.indexOf(group);
    int other = 1 + estimated.indexOf(base);
    return place == 0
        ? atLeast(group, point -> point[estimate.length] - point[other], confidence)
        : bounds(point -> point[place] - point[other], confidence);
  }

  /** Empty where fewer than two groups can have a shape of their own. */
  public Optional<SeparateShapes> separateShapes() {
    Map<String, Double> shapes = new LinkedHashMap<>();
    double apart = 0;
    for (String name : estimated) {
      LifeFit own = ownFit(data(name));
      if (own != null) {
        shapes.put(name, ((Weibull) own.distribution()).shape());
        apart += own.logLikelihood();
      }
    }
    if (shapes.size() < 2) {
      return Optional.empty();
    }
    List<String> names = List.copyOf(shapes.keySet());
    double[] start =
        DoubleStream.concat(DoubleStream.of(shape()), names.stream().mapToDouble(this::scale))
            .map(Math::log)
            .toArray();
    double together =
        Summit.from(
                sum(names, name -> WeibullCurve.likelihood(data(name))), box(start.length), start)
            .value();
    return Optional.of(new SeparateShapes(shapes, tail(apart - together, names.size() - 1)));
  }

  private Bounds bounds(ToDoubleFunction<double[]> logarithm, double confidence) {
    Objective likelihood = sum(estimated, this::condensed);
    Box box = box(estimate.length);
    Summit top = Summit.from(likelihood, box, estimate);
    double score = StandardNormal.twoSided(confidence);
    Plateau plateau = new Plateau(likelihood, box, top.value(), score * score / 2);
    return new Bounds(
            plateau.extreme(logarithm, -1, top.point()).value(),
            plateau.extreme(logarithm, 1, top.point()).value())
        .map(Math::exp);
  }

  /** No failures have the chance exp(−expected), so the likelihood may drop by −ln(1 − level). */
  private Bounds atLeast(String group, ToDoubleFunction<double[]> logarithm, double confidence) {
    double drop = -Math.log1p(-confidence);
    double peak = sum(estimated, this::condensed).value(estimate);
    List<String> names = Stream.concat(estimated.stream(), Stream.of(group)).toList();
    double[] start = Arrays.copyOf(estimate, estimate.length + 1);
    // At this level the bound for a known shape is the scale that expects so many failures.
    double level = -Math.expm1(-NEARLY_NONE * drop);
    try {
      start[estimate.length] = Math.log(Weibayes.lowerBound(data(group), shape(), level).scale());
    } catch (Refusal neverWatched) {
      return new Bounds(0, Double.POSITIVE_INFINITY);
    }
    Plateau plateau = new Plateau(sum(names, this::condensed), box(start.length), peak, drop);
    return new Bounds(
        Math.exp(plateau.extreme(logarithm, -1, start).value()), Double.POSITIVE_INFINITY);
  }

  private Objective condensed(String group) {
    return working.computeIfAbsent(
        group,
        name -> WeibullCurve.likelihood(data(name)).condensed(WeibullCurve.binWidth(shape())));
  }

  private static Objective sum(List<String> names, Function<String, Objective> likelihoods) {
    PartSum sum = new PartSum();
    for (int i = 0; i < names.size(); i++) {
      sum.add(likelihoods.apply(names.get(i)), 0, 1 + i);
    }
    return sum;
  }

  private Box box(int variables) {
    double[] most = new double[variables];
    Arrays.fill(most, WeibullCurve.MOST_LOG_SCALE);
    return new Box(Arrays.stream(most).map(limit -> -limit).toArray(), most)
        .with(0, Math.log(leastShape), Math.log(mostShape));
  }

  private double scaleAt(String group, double shape) {
    try {
      return ((Weibull) LifeFit.withShape(data(group), shape).distribution()).scale();
    } catch (NoEstimate none) {
      throw new Refusal("The group “%s” has no estimate. %s".formatted(group, none.getMessage()));
    }
  }

  private static @Nullable LifeFit ownFit(LifeData data) {
    return data.failures() < FEWEST_FOR_A_SHAPE
        ? null
        : LifeFit.attempt(data, Family.WEIBULL).orElse(null);
  }

  private LifeData data(String group) {
    return requireNonNull(groups.get(group));
  }

  private static double tail(double gain, int freedom) {
    return ChiSquaredDistribution.of(freedom).survivalProbability(2 * Math.max(0, gain));
  }
}
