package org.fleetlife.model.runin;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fleetlife.model.Refusal;

/**
 * A settling rate fitted by maximum likelihood.
 *
 * @param pValue the chance that a constant rate would seem to fall at least as clearly
 */
public record RunInFit(SettlingRate rate, double logLikelihood, double pValue) {
  public static final double SIGNIFICANCE = 0.05;
  public static final int TRIALS = 999;

  /**
   * Fits the data, and tests the fall against simulated runs with a constant rate.
   *
   * @throws Refusal if there is no failure, or the bins are too wide to show how the rate falls
   */
  public static RunInFit of(RunInData data, long seed) {
    if (data.failures() == 0) {
      throw new Refusal(
          "These runs hold no failure after hour 0, so there is no rate to fit. Add more runs, or"
              + " longer ones.");
    }
    Likelihood likelihood = data.likelihood();
    Estimate best = likelihood.maximise();
    SettlingRate constant = SettlingRate.constant(data.failures() / data.exposure());
    double pValue = best.rate().falls() ? pValue(data.condensed(), constant, seed) : 1;
    if (!best.sudden()) {
      return new RunInFit(best.rate(), likelihood.ofConstantRate() + best.gain(), pValue);
    }
    if (pValue <= SIGNIFICANCE) {
      throw new Refusal(
          "bins",
          "The rate falls, but the fall is over within the first bin, so the initial rate and the"
              + " decay have no estimate. Split the first bin, or give each failure's hour.");
    }
    return new RunInFit(constant, likelihood.ofConstantRate(), pValue);
  }

  /** Whether the fall is more than chance explains. */
  public boolean significant() {
    return pValue <= SIGNIFICANCE;
  }

  private static double pValue(RunInData data, SettlingRate constant, long seed) {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    double observed = data.likelihood().maximise().gain();
    int asClear = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      // Counts can tie, and a tie must not be lost to rounding.
      if (data.simulate(constant, random).likelihood().maximise().gain() >= observed - 1e-9) {
        asClear++;
      }
    }
    return (asClear + 1.0) / (TRIALS + 1);
  }
}
