package org.fleetlife.model.runin;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** What was seen in run-ins: each failure's time, or counts in bins. */
public abstract sealed class RunInData permits TimedRuns, BinnedRuns {
  /** The mean failures per unit up to a time. */
  public record Total(double time, double failures) {}

  public abstract long failures();

  /** The hours run by all units together. */
  public abstract double exposure();

  /** The latest hour that any run reached. */
  public abstract double end();

  /** The counts in order of time, in few enough stretches to show a rate like this one. */
  public abstract List<Bin> steps(SettlingRate rate);

  /** The observed counterpart of M(t); empty if the data leave a gap. */
  public abstract List<Total> totals();

  abstract Likelihood likelihood();

  /** The same runs, with failures drawn afresh. */
  abstract RunInData simulate(SettlingRate rate, UniformRandomProvider random);

  /** These data in a form small enough to refit a thousand times. */
  abstract RunInData condensed();

  static int poisson(double mean, UniformRandomProvider random) {
    return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
  }
}
