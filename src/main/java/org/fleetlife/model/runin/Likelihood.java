package org.fleetlife.model.runin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.model.search.Scan;

/**
 * The Poisson-process likelihood of a settling rate, profiled over the decay k.
 *
 * <p>At any peak the expected failures equal the N observed, so for a given k only one number is
 * free: the share p of them that the excess explains. With A the hours watched, B the integral of
 * exp(−kt) over them, and gᵢ the mean of exp(−kt) where failure i fell, the log-likelihood lies Σ
 * ln(1 + p·(gᵢ·A/B − 1)) above that of a constant rate. That is concave in p.
 */
final class Likelihood {
  /** The grid's spacing in ln k. A peak is about 1 wide. */
  private static final double SPACING = 0.4;

  /** After this many time constants nothing is left of the excess. */
  private static final double DECAYED = 30;

  private final List<Stretch> watched;
  private final List<Stretch> failed;
  private final double resolution;
  private final double constant;
  private final double start;
  private final double failures;
  private final double exposure;
  private final double[] weights;
  private final double[] lifts;

  /** A stretch of run-in, weighted by its units or its failures. An exact time has no width. */
  record Stretch(double from, double width, double weight) {
    double meanDecay(double decay, double start) {
      double x = decay * width;
      return Math.exp(-decay * (from - start)) * (x == 0 ? 1 : -Math.expm1(-x) / x);
    }
  }

  private record Section(double share, double gain, double decayedExposure) {}

  /**
   * Prepares the likelihood of some data.
   *
   * @param resolution the earliest time after the start that the data can tell from it
   * @param constant the terms of the log-likelihood that hold no parameter
   */
  Likelihood(List<Stretch> watched, List<Stretch> failed, double resolution, double constant) {
    this.watched = watched;
    this.failed = failed;
    this.resolution = resolution;
    this.constant = constant;
    start = watched.stream().mapToDouble(Stretch::from).min().orElseThrow();
    exposure = watched.stream().mapToDouble(stretch -> stretch.weight() * stretch.width()).sum();
    weights = failed.stream().mapToDouble(Stretch::weight).toArray();
    failures = Arrays.stream(weights).sum();
    lifts = new double[weights.length];
  }

  /** The log-likelihood of the best constant rate. */
  double ofConstantRate() {
    return failures * (Math.log(failures / exposure) - 1) + constant;
  }

  Estimate maximise() {
    double[] grid = grid();
    double decay = Scan.minimum(k -> -section(k).gain(), grid);
    Section best = section(decay);
    double noise = 1e-9 + 1e-14 * failures;
    if (best.gain() <= noise || decay == grid[0]) {
      return new Estimate(SettlingRate.constant(failures / exposure), 0, false);
    }
    SettlingRate rate =
        new SettlingRate(
            (1 - best.share()) * failures / exposure,
            best.share() * failures / best.decayedExposure() * Math.exp(decay * start),
            decay);
    return new Estimate(
        rate, best.gain(), section(grid[grid.length - 1]).gain() >= best.gain() - noise);
  }

  /** From a fall too slow to see, to one that is over before the data can show it. */
  private double[] grid() {
    double end =
        watched.stream()
            .mapToDouble(stretch -> stretch.from() + stretch.width())
            .max()
            .orElseThrow();
    double slow = 0.1 / end;
    // The second limit keeps exp(k·start) finite where the counts begin late.
    double fast = Math.min(DECAYED / resolution, 10 * DECAYED / start);
    int steps = (int) Math.ceil(Math.log(fast / slow) / SPACING);
    return DoubleStream.concat(
            DoubleStream.of(1e-4 * slow, 0.01 * slow, 0.2 * slow),
            IntStream.rangeClosed(0, steps).mapToDouble(i -> slow * Math.exp(i * SPACING)))
        .toArray();
  }

  private Section section(double decay) {
    double decayed = 0;
    for (Stretch stretch : watched) {
      decayed += stretch.weight() * stretch.width() * stretch.meanDecay(decay, start);
    }
    double slopeAtNone = 0;
    double slopeAtAll = 0;
    for (int i = 0; i < lifts.length; i++) {
      lifts[i] = failed.get(i).meanDecay(decay, start) * exposure / decayed - 1;
      slopeAtNone += weights[i] * lifts[i];
      slopeAtAll += weights[i] * lifts[i] / (1 + lifts[i]);
    }
    if (slopeAtNone <= 0) {
      return new Section(0, 0, decayed);
    }
    double share = slopeAtAll >= 0 ? 1 : innerShare();
    double gain = 0;
    for (int i = 0; i < lifts.length; i++) {
      gain += weights[i] * Math.log(1 + share * lifts[i]);
    }
    return new Section(share, gain, decayed);
  }

  /** Newton's method on the slope in p, kept within a bracket. */
  private double innerShare() {
    double low = 0;
    double high = 1;
    double share = 0.5;
    for (int round = 0; round < 100; round++) {
      double slope = 0;
      double curvature = 0;
      for (int i = 0; i < lifts.length; i++) {
        double term = lifts[i] / (1 + share * lifts[i]);
        slope += weights[i] * term;
        curvature += weights[i] * term * term;
      }
      double step = slope / curvature;
      if (Math.abs(step) < 1e-8 * Math.min(share, 1 - share)) {
        break;
      }
      if (slope > 0) {
        low = share;
      } else {
        high = share;
      }
      double next = share + step > low && share + step < high ? share + step : (low + high) / 2;
      if (next <= low || next >= high) {
        break;
      }
      share = next;
    }
    return share;
  }
}
