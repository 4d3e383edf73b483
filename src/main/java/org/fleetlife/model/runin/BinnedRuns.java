package org.fleetlife.model.runin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/** Counts of failures in bins. Bins may overlap, as those of different batches do. */
public final class BinnedRuns extends RunInData {
  private final List<Bin> given;
  private final List<Bin> merged;

  /** Takes at least one bin. */
  public BinnedRuns(List<Bin> bins) {
    given = List.copyOf(bins);
    Map<Bin, Bin> byStretch =
        new TreeMap<>(Comparator.comparingDouble(Bin::from).thenComparingDouble(Bin::to));
    for (Bin bin : bins) {
      byStretch.merge(
          bin,
          bin,
          (a, b) -> new Bin(a.from(), a.to(), a.units() + b.units(), a.failures() + b.failures()));
    }
    merged = List.copyOf(byStretch.values());
  }

  /** How many different stretches the bins cover. */
  public int stretches() {
    return merged.size();
  }

  @Override
  public long failures() {
    return merged.stream().mapToLong(Bin::failures).sum();
  }

  @Override
  public double exposure() {
    return merged.stream().mapToDouble(Bin::exposure).sum();
  }

  @Override
  public double end() {
    return merged.stream().mapToDouble(Bin::to).max().orElseThrow();
  }

  @Override
  public List<Bin> steps(SettlingRate rate) {
    return merged;
  }

  @Override
  public List<Total> totals() {
    Total last = new Total(0, 0);
    List<Total> totals = new ArrayList<>(List.of(last));
    for (Bin bin : merged) {
      if (bin.from() != last.time()) {
        return List.of();
      }
      last = new Total(bin.to(), last.failures() + bin.failures() / bin.units());
      totals.add(last);
    }
    return totals;
  }

  @Override
  Likelihood likelihood() {
    double start = merged.get(0).from();
    return new Likelihood(
        merged.stream()
            .map(bin -> new Likelihood.Stretch(bin.from(), bin.width(), bin.units()))
            .toList(),
        merged.stream()
            .filter(bin -> bin.failures() > 0)
            .map(bin -> new Likelihood.Stretch(bin.from(), bin.width(), (double) bin.failures()))
            .toList(),
        merged.stream()
            .mapToDouble(bin -> (bin.from() > start ? bin.from() : bin.to()) - start)
            .min()
            .orElseThrow(),
        given.stream()
            .mapToDouble(
                bin ->
                    bin.failures() * Math.log(bin.exposure())
                        - Gamma.logGamma(bin.failures() + 1.0))
            .sum());
  }

  @Override
  RunInData simulate(SettlingRate rate, UniformRandomProvider random) {
    return new BinnedRuns(
        merged.stream()
            .map(
                bin ->
                    new Bin(bin.from(), bin.to(), bin.units(), poisson(bin.expected(rate), random)))
            .toList());
  }

  @Override
  RunInData condensed() {
    return this;
  }
}
