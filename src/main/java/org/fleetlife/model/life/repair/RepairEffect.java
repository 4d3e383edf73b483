package org.fleetlife.model.life.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.search.Scan;

/**
 * A Weibull with the share q of the usage that a repair keeps as age, by maximum likelihood. Each q
 * gives the rows other ages, and a plain Weibull fit of those gives the profile over q.
 */
public final class RepairEffect {
  private static final int FEWEST_FAILURES = 5;
  private static final int FEWEST_REPAIRS_FOLLOWED = 3;
  private static final double SPIKE_SHAPE = 50;
  private static final int SLICES = 12;

  /** Closest near 0, where a little kept age matters most. Beside each end lies a probe. */
  private static final double[] GRID = {
    0, 1e-6, 0.001, 0.003, 0.007, 0.015, 0.03, 0.05, 0.075, 0.1, 0.14, 0.19, 0.25, 0.32, 0.4, 0.5,
    0.6, 0.7, 0.8, 0.9, 0.9999, 1
  };

  private final RepairLog log;
  private final NavigableMap<Double, Double> profile = new TreeMap<>();
  private final double ageKept;
  private final LifeData data;
  private final LifeFit fit;

  /**
   * Profile-likelihood bounds. Those of q span every q that the data allow, even where some between
   * two peaks are not allowed.
   */
  public record Region(Bounds ageKept, Bounds shape, Bounds scale) {}

  /** Refuses a log that holds no estimate. */
  public RepairEffect(RepairLog log) {
    this.log = log;
    Ages renewed = log.keeping(0);
    Ages minimal = log.keeping(1);
    Require.that(
        renewed.failures() >= FEWEST_FAILURES,
        "",
        "There are too few failures: the effect of a repair needs at least five whose last repair"
            + " is on record.");
    Require.that(
        renewed
                .rows()
                .filter(
                    row -> minimal.time().applyAsDouble(row) > renewed.time().applyAsDouble(row))
                .count()
            >= FEWEST_REPAIRS_FOLLOWED,
        "",
        "Fewer than three repairs are followed by any usage, so these data cannot show what a"
            + " repair does. Give each unit's later failures, and the age that it has reached.");
    ageKept = Scan.minimum(q -> -logLikelihood(q), GRID);
    data = rows(ageKept);
    fit = LifeFit.of(data, Family.WEIBULL);
    Require.that(
        life().shape() < SPIKE_SHAPE,
        "",
        "With one share of the age kept, the failures fall at nearly one age. That is a spike, not"
            + " an estimate. More failures are needed, at their exact ages.");
  }

  public double ageKept() {
    return ageKept;
  }

  public Weibull life() {
    return (Weibull) fit.distribution();
  }

  /** The rows with their ages under the estimate. */
  public LifeData data() {
    return data;
  }

  public double logLikelihood() {
    return fit.logLikelihood();
  }

  /** With the best shape and scale for this q; very low where they have no estimate. */
  public double logLikelihood(double q) {
    return profile.computeIfAbsent(
        q, kept -> attempt(kept).map(LifeFit::logLikelihood).orElse(-Float.MAX_VALUE + 0.0));
  }

  /** The best Weibull for this q, if there is one. */
  public Optional<LifeFit> attempt(double q) {
    return LifeFit.attempt(rows(q), Family.WEIBULL);
  }

  /** Every q at which the likelihood has been worked out so far, in rising order. */
  public double[] tried() {
    return profile.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Whether a likelihood-ratio test at this confidence rejects a q. */
  public boolean rulesOut(double q, double confidence) {
    return logLikelihood(q) < floor(confidence);
  }

  public Region region(double confidence) {
    double floor = floor(confidence);
    double[] tried =
        DoubleStream.concat(Arrays.stream(GRID), DoubleStream.of(ageKept)).sorted().toArray();
    int[] allowed =
        IntStream.range(0, tried.length).filter(i -> logLikelihood(tried[i]) >= floor).toArray();
    Bounds kept =
        new Bounds(
            edge(tried, allowed[0], -1, floor), edge(tried, allowed[allowed.length - 1], 1, floor));
    // The scale follows ln q more than q, so each side of the peak is sliced by itself.
    List<Map<String, Bounds>> slices =
        IntStream.rangeClosed(-SLICES / 2, SLICES / 2)
            .mapToDouble(
                i ->
                    ageKept
                        + Math.sin(Math.PI * i / (SLICES + 1))
                            * (i < 0 ? ageKept - kept.low() : kept.high() - ageKept))
            .boxed()
            .flatMap(q -> slice(q, floor).stream())
            .collect(Collectors.toCollection(ArrayList::new));
    Stream.of(0.0, 1.0)
        .filter(end -> !rulesOut(end, confidence))
        .forEach(end -> slice(end, floor).ifPresent(slices::add));
    return new Region(kept, span(slices, "shape"), span(slices, "scale"));
  }

  /** The shapes and scales that the data allow at one q. */
  private Optional<Map<String, Bounds>> slice(double q, double floor) {
    return attempt(q)
        .filter(at -> at.logLikelihood() > floor + 1e-6)
        .map(
            at -> {
              double score = Math.sqrt(2 * (at.logLikelihood() - floor));
              return at.region(Math.min(Math.nextDown(1.0), 1 - 2 * StandardNormal.survival(score)))
                  .parameters();
            });
  }

  private Bounds span(List<Map<String, Bounds>> slices, String parameter) {
    double best = requireNonNull(life().parameters().get(parameter));
    return slices.stream()
        .map(slice -> requireNonNull(slice.get(parameter)))
        .reduce(
            new Bounds(best, best),
            (one, other) ->
                new Bounds(Math.min(one.low(), other.low()), Math.max(one.high(), other.high())));
  }

  private double edge(double[] tried, int last, int side, double floor) {
    int next = last + side;
    return next < 0 || next == tried.length
        ? tried[last]
        : new BrentSolver(1e-8, 1e-12, 1e-7)
            .solve(
                1000,
                q -> Math.max(-1e3, logLikelihood(q) - floor),
                Math.min(tried[last], tried[next]),
                Math.max(tried[last], tried[next]));
  }

  private double floor(double confidence) {
    double score = StandardNormal.twoSided(confidence);
    return logLikelihood() - score * score / 2;
  }

  private LifeData rows(double q) {
    return log.keeping(q).endedBy(log::failed);
  }
}
