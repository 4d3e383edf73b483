package org.fleetlife.model.life.fit;

import org.jspecify.annotations.Nullable;

/**
 * The peak of a likelihood. Large data are climbed in condensed form, and Newton steps on every row
 * then finish the climb: as a rule one is enough.
 *
 * @param working the likelihood for bounds and draws, which is condensed where the data are large
 * @param crest the peak of the working likelihood
 */
record Maximum(
    Likelihood working, Profile.Crest crest, LocationScale estimate, double logLikelihood) {
  private static final int MOST_PLAIN_TERMS = 2000;
  private static final int MOST_FULL_STEPS = 4;
  private static final double COARSE_WIDTH = 1.0 / 256;

  /** A bin's width in standard scores. */
  private static final double FINE_WIDTH = 1.0 / 16;

  static Maximum of(Likelihood full, @Nullable Double fixedSlope) {
    if (full.size() <= MOST_PLAIN_TERMS) {
      return plain(full, fixedSlope, null);
    }
    Likelihood working = full.condensed(COARSE_WIDTH);
    double rough = fixedSlope != null ? fixedSlope : Math.exp(new Profile(working, null).peak(0));
    if (rough == Double.POSITIVE_INFINITY) {
      return plain(full, null, null);
    }
    if (rough * COARSE_WIDTH > FINE_WIDTH) {
      working = full.condensed(FINE_WIDTH / rough);
    }
    return finish(full, working, fixedSlope, climb(working, fixedSlope, null));
  }

  private static Maximum finish(
      Likelihood full, Likelihood working, @Nullable Double fixedSlope, Profile.Crest start) {
    double level = start.level();
    double slope = start.slope();
    for (int step = 0; step < MOST_FULL_STEPS && slope > 0; step++) {
      Surface at = full.at(level, slope);
      double slopeStep = fixedSlope != null ? 0 : -at.profileFirst() / at.profileSecond();
      double levelStep = -at.byA / at.byAa + at.ridge() * slopeStep;
      level += levelStep;
      slope += slopeStep;
      if (Math.abs(levelStep) + Math.abs(slopeStep / slope) < 1e-4) {
        double value = at.value + (at.byA * levelStep + at.byB * slopeStep) / 2;
        LocationScale estimate = full.parameters(level, slope);
        return full.manySpans()
            ? new Maximum(full, new Profile.Crest(level, slope, value, at), estimate, value)
            : new Maximum(working, start, estimate, value);
      }
    }
    return plain(full, fixedSlope, start);
  }

  Profile profile() {
    return new Profile(working, crest);
  }

  /** The point at the given standard normal scores, were the likelihood normal in a and ln b. */
  LocationScale nearNormal(double slopeScore, double levelScore) {
    double logStep = slopeScore == 0 ? 0 : slopeScore / Math.sqrt(-crest.bend());
    Surface at = crest.surface();
    return working.parameters(
        crest.level() + at.ridge() * crest.slope() * logStep + levelScore / Math.sqrt(-at.byAa),
        crest.slope() * Math.exp(logStep));
  }

  private static Maximum plain(
      Likelihood likelihood, @Nullable Double fixedSlope, Profile.@Nullable Crest start) {
    Profile.Crest crest = climb(likelihood, fixedSlope, start);
    return new Maximum(
        likelihood, crest, likelihood.parameters(crest.level(), crest.slope()), crest.value());
  }

  private static Profile.Crest climb(
      Likelihood likelihood, @Nullable Double fixedSlope, Profile.@Nullable Crest start) {
    Profile profile = new Profile(likelihood, start);
    if (fixedSlope != null) {
      return profile.at(fixedSlope);
    }
    double slope = Math.exp(profile.peak(0));
    if (slope == 0 || slope == Double.POSITIVE_INFINITY) {
      throw slope == 0 ? NoEstimate.spreadsOut(likelihood.family()) : NoEstimate.closesIn();
    }
    // A search also stops on a plateau, where the derivative is lost in rounding.
    Profile.Crest crest = profile.at(slope);
    double floor = crest.value() - 1e-9 - 1e-12 * Math.abs(crest.value());
    if (profile.at(slope / 2).value() > floor || !(crest.bend() < 0)) {
      throw NoEstimate.spreadsOut(likelihood.family());
    }
    if (profile.at(slope * 2).value() > floor) {
      throw NoEstimate.closesIn();
    }
    return crest;
  }
}
