package org.fleetlife.model.life.fit;

import org.fleetlife.model.search.FallingRoot;
import org.jspecify.annotations.Nullable;

/**
 * The profile of a likelihood over the slope: for each slope, the best level. It remembers the last
 * point as the start for the next, so it serves one thread.
 */
final class Profile {
  static final double MOST_LOG_SLOPE = Math.log(1e9);

  private static final double MOST_LEVEL = 1e10;
  private static final double TOLERANCE = 1e-5;

  /** The best level at a slope, with the likelihood there. */
  record Crest(double level, double slope, double value, Surface surface) {
    /** The first derivative of the profile by ln b. */
    double rise() {
      return slope * surface.profileFirst();
    }

    /** The second derivative of the profile by ln b. */
    double bend() {
      return rise() + slope * slope * surface.profileSecond();
    }
  }

  private final Likelihood likelihood;
  private @Nullable Crest last;
  private Surface latest = new Surface();

  Profile(Likelihood likelihood, @Nullable Crest start) {
    this.likelihood = likelihood;
    this.last = start;
  }

  Crest at(double slope) {
    double level =
        FallingRoot.find(
            trial -> {
              latest = likelihood.at(trial, slope);
              return new FallingRoot.Tangent(latest.byA, latest.byAa);
            },
            startingLevel(slope),
            -MOST_LEVEL,
            MOST_LEVEL,
            TOLERANCE);
    double gain = latest.byAa < 0 ? -latest.byA * latest.byA / (2 * latest.byAa) : 0;
    Crest crest = new Crest(level, slope, latest.value + gain, latest);
    last = Double.isFinite(level) ? crest : last;
    return crest;
  }

  /** The ln b at which the profile less penalty·ln b peaks, or an infinity if it runs off. */
  double peak(double penalty) {
    return FallingRoot.find(
        logSlope -> {
          Crest crest = at(Math.exp(logSlope));
          return new FallingRoot.Tangent(crest.rise() - penalty, crest.bend());
        },
        Math.log(last == null ? 3 : last.slope()),
        leastLogSlope(),
        MOST_LOG_SLOPE,
        TOLERANCE);
  }

  /**
   * The ln b on one side (−1 or 1) of the peak at which the profile has fallen by the given drop,
   * or an infinity if it never does.
   */
  double fallenBy(Crest peak, double drop, int side) {
    last = peak;
    double from = Math.log(peak.slope());
    double distance =
        FallingRoot.find(
            away -> {
              Crest crest = at(Math.exp(from + side * away));
              return new FallingRoot.Tangent(
                  crest.value() - peak.value() + drop, side * crest.rise());
            },
            Math.min(1, Math.sqrt(2 * drop / -peak.bend())),
            0,
            side < 0 ? from - leastLogSlope() : MOST_LOG_SLOPE - from,
            TOLERANCE / 100);
    return from + side * Math.max(0, distance);
  }

  /** The level on one side (−1 or 1) of a crest at which the likelihood is down to a floor. */
  double levelAt(Crest crest, double floor, int side) {
    double drop = crest.value() - floor;
    if (!(drop > 0)) {
      return crest.level();
    }
    double guess = Math.sqrt(2 * drop / Math.abs(crest.surface().byAa));
    double distance =
        FallingRoot.find(
            away -> {
              Surface at = likelihood.at(crest.level() + side * away, crest.slope());
              return new FallingRoot.Tangent(at.value - floor, side * at.byA);
            },
            guess < 10 ? guess : 10,
            0,
            MOST_LEVEL,
            TOLERANCE);
    return crest.level() + side * Math.max(0, distance);
  }

  double leastLogSlope() {
    return Math.log(likelihood.leastSlope());
  }

  private double startingLevel(double slope) {
    double exact = likelihood.closedFormLevel(slope);
    if (Double.isFinite(exact)) {
      return exact;
    }
    if (last == null) {
      return 0;
    }
    double move = last.surface().ridge() * (slope - last.slope());
    return last.level() + (Math.abs(move) < 1 ? move : 0);
  }
}
