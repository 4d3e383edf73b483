package org.fleetlife.model.life.compound;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.fit.CurveLikelihood;
import org.fleetlife.model.life.fit.DrawMethod;
import org.fleetlife.model.search.Hessian;
import org.fleetlife.model.search.Summit;

/** Draws of a law whose parts were fitted together: refits, or for large data normal scatter. */
final class Refits implements LawDraws {
  private static final int DRAWS = 1000;
  private static final int MOST_ROWS_TO_REFIT = 2000;
  private static final int MOST_TRIES = 100;
  private static final double ROUGHLY = 1e-2;

  /** Suspensions whose ages agree to this share are weighted as one row. */
  private static final double ALIKE = 0.005;

  private final LifeData data;
  private final Form.Joint form;
  private final double[] estimate;

  Refits(LifeData data, Form.Joint form, double[] estimate) {
    this.data = data.size() > MOST_ROWS_TO_REFIT ? withSuspensionsMerged(data) : data;
    this.form = form;
    this.estimate = estimate;
  }

  @Override
  public DrawMethod method() {
    return IntStream.range(0, data.size()).filter(data::failed).count() > MOST_ROWS_TO_REFIT
        ? DrawMethod.COVARIANCE
        : DrawMethod.REWEIGHTING;
  }

  @Override
  public List<LifeLaw> draw(long seed) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    Supplier<double[]> source =
        method() == DrawMethod.COVARIANCE ? fromCovariance(random) : byReweighting(random);
    return IntStream.range(0, DRAWS).mapToObj(i -> form.law(source.get())).toList();
  }

  /** A refit whose peak runs off keeps the limit of the search, so that it still counts. */
  private Supplier<double[]> byReweighting(UniformRandomProvider random) {
    ContinuousSampler[] gammas = new ContinuousSampler[data.size()];
    Arrays.setAll(
        gammas, row -> AhrensDieterMarsagliaTsangGammaSampler.of(random, data.count(row), 1));
    double[] weights = new double[data.size()];
    return () -> {
      Arrays.setAll(weights, row -> gammas[row].sample());
      CurveLikelihood reweighted = CurveLikelihood.of(data, row -> weights[row], form::curve);
      return Summit.from(form.condensed(reweighted, estimate), form.box(), estimate, ROUGHLY)
          .point();
    };
  }

  /** A draw outside the limits of the parameters is made again. */
  private Supplier<double[]> fromCovariance(UniformRandomProvider random) {
    CurveLikelihood full = CurveLikelihood.of(data, data::count, form::curve);
    double[] gradient = new double[estimate.length];
    full.value(estimate, gradient);
    UnaryOperator<double[]> scatter = new Hessian(full.curvature(estimate, gradient)).scatter();
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () ->
        Stream.generate(
                () ->
                    MathArrays.ebeAdd(
                        estimate, scatter.apply(normal.samples(estimate.length).toArray())))
            .limit(MOST_TRIES)
            .filter(form.box()::holds)
            .findFirst()
            .orElse(estimate);
  }

  /**
   * A sum of Gamma weights is one Gamma weight, so this spares work and loses only the rounding.
   */
  private static LifeData withSuspensionsMerged(LifeData data) {
    LifeData.Builder merged = LifeData.builder();
    Map<List<Long>, double[]> bins = new LinkedHashMap<>();
    for (int row = 0; row < data.size(); row++) {
      double count = data.count(row);
      if (data.failed(row)) {
        merged.foundFailed(data.entry(row), data.lastGood(row), data.time(row), (long) count);
      } else {
        double[] sums =
            bins.computeIfAbsent(
                List.of(
                    bin(data.entry(row) / data.time(row), 0.05),
                    bin(Math.log(data.time(row)), ALIKE)),
                key -> new double[3]);
        sums[0] += count * data.entry(row);
        sums[1] += count * data.time(row);
        sums[2] += count;
      }
    }
    bins.values()
        .forEach(sums -> merged.suspended(sums[0] / sums[2], sums[1] / sums[2], (long) sums[2]));
    return merged.build();
  }

  private static long bin(double value, double width) {
    return (long) Math.ceil(value / width);
  }
}
