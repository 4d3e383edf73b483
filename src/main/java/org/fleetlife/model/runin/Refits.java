package org.fleetlife.model.runin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fleetlife.model.maintenance.Range;

/** A fit's uncertainty: the same runs simulated from the fit, and each fitted again. */
public final class Refits {
  public static final int COUNT = 1000;

  private final List<Estimate> estimates = new ArrayList<>();

  public Refits(RunInData data, SettlingRate fitted, long seed) {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    RunInData runs = data.condensed();
    for (int i = 0; i < COUNT; i++) {
      estimates.add(runs.simulate(fitted, random).likelihood().maximise());
    }
  }

  public List<SettlingRate> rates() {
    return estimates.stream().map(Estimate::rate).toList();
  }

  /** The range that holds this share of the refits' values, with equal tails. */
  public Range bounds(ToDoubleFunction<SettlingRate> value, double confidence) {
    return middle(estimate -> value.applyAsDouble(estimate.rate()), confidence);
  }

  public Range initialBounds(double confidence) {
    return middle(
        each -> each.sudden() ? Double.POSITIVE_INFINITY : each.rate().initial(), confidence);
  }

  /** A refit that does not fall counts as a decay of 0. */
  public Range decayBounds(double confidence) {
    return middle(
        each -> {
          if (each.sudden()) {
            return Double.POSITIVE_INFINITY;
          }
          return each.rate().falls() ? each.rate().decay() : 0;
        },
        confidence);
  }

  private Range middle(ToDoubleFunction<Estimate> value, double confidence) {
    return Range.middle(estimates.stream().mapToDouble(value).toArray(), confidence);
  }
}
