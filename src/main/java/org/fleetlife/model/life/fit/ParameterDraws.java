package org.fleetlife.model.life.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fleetlife.model.life.LifeData;

/** Seeded draws of a fit's parameters. */
final class ParameterDraws {
  private static final int DRAWS = 1000;
  private static final int CELLS = 400;

  /** The grid over the shape ends where the log-likelihood has fallen by this much. */
  private static final double GRID_DROP = 12;

  /** With late entry the likelihood levels off as the shape falls, so the grid needs an end. */
  private static final double LEAST_SHAPE = 0.05;

  /** A bin's width in standard scores, for refits. */
  private static final double BIN_WIDTH = 0.25;

  private final LifeData data;
  private final Maximum maximum;
  private final Likelihood likelihood;
  private final boolean spreadIsFree;
  private final UniformRandomProvider random;

  ParameterDraws(LifeData data, Maximum maximum, boolean spreadIsFree, long seed) {
    this.data = data;
    this.maximum = maximum;
    this.likelihood = maximum.working();
    this.spreadIsFree = spreadIsFree;
    this.random = RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  List<LocationScale> draw(DrawMethod method) {
    Supplier<LocationScale> source =
        switch (method) {
          case LIKELIHOOD -> fromLikelihood();
          case REWEIGHTING -> byReweighting();
          case COVARIANCE -> fromCovariance();
        };
    return IntStream.range(0, DRAWS).mapToObj(i -> source.get()).toList();
  }

  /**
   * Flat in ln shape and ln rate, rate = scale^−shape. The shape's marginal is then its profile,
   * and given the shape the rate is its estimate times Gamma(failures)/failures.
   */
  private Supplier<LocationScale> fromLikelihood() {
    DoubleSupplier slopes = spreadIsFree ? marginalSlopes() : maximum.crest()::slope;
    ContinuousSampler gamma = gamma(likelihood.failures());
    return () -> {
      double slope = slopes.getAsDouble();
      double shift = Math.log(gamma.sample() / likelihood.failures());
      return likelihood.parameters(likelihood.closedFormLevel(slope) + shift, slope);
    };
  }

  private DoubleSupplier marginalSlopes() {
    Profile profile = maximum.profile();
    Profile.Crest peak = maximum.crest();
    double least = Math.min(likelihood.slopeFor(1 / LEAST_SHAPE), peak.slope() / 10);
    double from = Math.max(Math.log(least), profile.fallenBy(peak, GRID_DROP, -1));
    double to = Math.min(Profile.MOST_LOG_SLOPE, profile.fallenBy(peak, GRID_DROP, 1));
    double width = (to - from) / CELLS;
    double[] cumulative = new double[CELLS];
    double total = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      double fall = profile.at(Math.exp(from + width * (cell + 0.5))).value() - peak.value();
      total += Double.isFinite(fall) ? Math.exp(fall) : 0;
      cumulative[cell] = total;
    }
    return () -> {
      int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[CELLS - 1]);
      int cell = found >= 0 ? found : -found - 1;
      return Math.exp(from + width * (cell + random.nextDouble()));
    };
  }

  /** A refit whose peak runs off keeps the limit of the search, so that it still counts. */
  private Supplier<LocationScale> byReweighting() {
    ContinuousSampler[] gammas = new ContinuousSampler[data.size()];
    Arrays.setAll(gammas, row -> gamma(data.count(row)));
    double[] weights = new double[data.size()];
    Profile.Crest peak = maximum.crest();
    return () -> {
      Arrays.setAll(weights, row -> gammas[row].sample());
      Likelihood reweighted = likelihood.reweighted(data, row -> weights[row]);
      if (reweighted.size() > 200) {
        reweighted = reweighted.condensed(Math.min(1.0 / 16, BIN_WIDTH / peak.slope()));
      }
      Profile profile = new Profile(reweighted, peak);
      double slope = peak.slope();
      if (spreadIsFree) {
        double logSlope = Math.min(Profile.MOST_LOG_SLOPE, profile.peak(0));
        slope = Math.exp(Math.max(profile.leastLogSlope(), logSlope));
      }
      double level = profile.at(slope).level();
      return likelihood.parameters(Math.max(-1e10, Math.min(1e10, level)), slope);
    };
  }

  private Supplier<LocationScale> fromCovariance() {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () -> maximum.nearNormal(spreadIsFree ? normal.sample() : 0, normal.sample());
  }

  private ContinuousSampler gamma(double order) {
    return order == 1
        ? ZigguratSampler.Exponential.of(random)
        : AhrensDieterMarsagliaTsangGammaSampler.of(random, order, 1);
  }
}
