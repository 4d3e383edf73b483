package org.fleetlife.model.runin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fleetlife.model.search.Scan;

/** Runs of any lengths, with the failure times of all of them pooled. */
public final class TimedRuns extends RunInData {
  private static final int MOST_UNCONDENSED = 120;
  private static final int CONDENSED_BINS = 48;

  private final double[] durations;
  private final double[] times;
  private final List<Likelihood.Stretch> watched;

  private TimedRuns(double[] durations, List<Likelihood.Stretch> watched, DoubleStream times) {
    this.durations = durations;
    this.watched = watched;
    this.times = times.sorted().toArray();
  }

  /** Takes at least one duration, and times above 0 that each lie within their run. */
  public static TimedRuns of(DoubleStream durations, DoubleStream times) {
    double[] sorted = durations.sorted().toArray();
    List<Likelihood.Stretch> watched =
        Arrays.stream(sorted)
            .distinct()
            .mapToObj(
                end ->
                    new Likelihood.Stretch(
                        0, end, upTo(sorted, end) - upTo(sorted, Math.nextDown(end))))
            .toList();
    return new TimedRuns(sorted, watched, times);
  }

  /** The failure times of so many runs of one length: the steady ones, then the hidden defects. */
  public static DoubleStream draw(
      SettlingRate rate, double duration, double runs, UniformRandomProvider random) {
    double surfaced = -Math.expm1(-rate.decay() * duration);
    DoubleStream.Builder drawn = DoubleStream.builder();
    for (int left = poisson(runs * rate.steady() * duration, random); left > 0; left--) {
      drawn.add(duration * (1 - random.nextDouble()));
    }
    for (int left = poisson(runs * rate.hiddenDefects() * surfaced, random); left > 0; left--) {
      drawn.add(
          Math.min(duration, -Math.log1p(-surfaced * (1 - random.nextDouble())) / rate.decay()));
    }
    return drawn.build();
  }

  @Override
  public long failures() {
    return times.length;
  }

  @Override
  public double exposure() {
    return Arrays.stream(durations).sum();
  }

  @Override
  public double end() {
    return durations[durations.length - 1];
  }

  /** The edges are round, and lie between those of equal widths and those of equal counts. */
  @Override
  public List<Bin> steps(SettlingRate rate) {
    int count = (int) Math.max(2, Math.min(14, Math.sqrt(times.length)));
    DoubleUnaryOperator progress =
        t -> (t / end() + rate.cumulative(t) / rate.cumulative(end())) / 2;
    return bins(
        IntStream.range(1, count)
            .mapToDouble(
                i -> Scan.root(t -> progress.applyAsDouble(t) - (double) i / count, 0, end()))
            .map(edge -> BigDecimal.valueOf(edge).round(new MathContext(2)).doubleValue()));
  }

  /** Nelson's estimate: each failure adds one over the number of runs still going. */
  @Override
  public List<Total> totals() {
    List<Total> totals = new ArrayList<>(List.of(new Total(0, 0)));
    double sum = 0;
    for (double time : times) {
      sum += 1.0 / (durations.length - upTo(durations, Math.nextDown(time)));
      totals.add(new Total(time, sum));
    }
    totals.add(new Total(end(), sum));
    return totals;
  }

  @Override
  Likelihood likelihood() {
    List<Likelihood.Stretch> failed =
        Arrays.stream(times).mapToObj(time -> new Likelihood.Stretch(time, 0, 1)).toList();
    return new Likelihood(watched, failed, times.length == 0 ? end() : times[0], 0);
  }

  @Override
  RunInData simulate(SettlingRate rate, UniformRandomProvider random) {
    return new TimedRuns(
        durations,
        watched,
        watched.stream().flatMapToDouble(run -> draw(rate, run.width(), run.weight(), random)));
  }

  /** Bins that widen by a constant factor lose next to nothing, whatever the decay. */
  @Override
  RunInData condensed() {
    if (times.length + watched.size() <= MOST_UNCONDENSED) {
      return this;
    }
    double first = Math.min(times[0], end() / 1000);
    return new BinnedRuns(
        bins(
            IntStream.range(0, CONDENSED_BINS)
                .mapToDouble(i -> first * Math.pow(end() / first, (double) i / CONDENSED_BINS))));
  }

  private List<Bin> bins(DoubleStream innerEdges) {
    double[] edges =
        DoubleStream.concat(DoubleStream.of(0, end()), innerEdges.filter(edge -> edge < end()))
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(1, edges.length).mapToObj(i -> bin(edges[i - 1], edges[i])).toList();
  }

  private Bin bin(double from, double to) {
    double hours =
        watched.stream()
            .mapToDouble(run -> run.weight() * Math.max(0, Math.min(run.width(), to) - from))
            .sum();
    return new Bin(from, to, hours / (to - from), upTo(times, to) - upTo(times, from));
  }

  /** How many of the sorted values are at most the limit. */
  private static int upTo(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
