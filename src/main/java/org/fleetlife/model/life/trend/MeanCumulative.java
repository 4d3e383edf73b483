package org.fleetlife.model.life.trend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.life.Tally;

/** Nelson's mean cumulative function: M(t) sums failures ÷ units watched, over the ages up to t. */
public final class MeanCumulative {
  private final List<Watch> watches;
  private final Tally ages;

  /** 1/Y at each age, for Y units watched. */
  private final double[] perUnit;

  /** Running sums of d/Y and of d/Y², after a leading 0. */
  private final double[] mean;

  private final double[] squared;

  public MeanCumulative(List<Watch> watches) {
    this.watches = watches;
    double[] all = new double[watches.stream().mapToInt(Watch::failures).sum()];
    int filled = 0;
    for (Watch watch : watches) {
      for (int i = 0; i < watch.failures(); i++) {
        all[filled++] = watch.failure(i);
      }
    }
    ages = Tally.of(all.length, i -> true, i -> all[i], i -> 1);
    int[] joining = new int[ages.size() + 1];
    for (Watch watch : watches) {
      joining[ages.upTo(watch.riskStart())]++;
      joining[ages.upTo(watch.end())]--;
    }
    perUnit = new double[ages.size()];
    mean = new double[ages.size() + 1];
    squared = new double[ages.size() + 1];
    int watched = 0;
    for (int i = 0; i < ages.size(); i++) {
      watched += joining[i];
      perUnit[i] = 1.0 / watched;
      mean[i + 1] = mean[i] + ages.count(i) * perUnit[i];
      squared[i + 1] = squared[i] + ages.count(i) * perUnit[i] * perUnit[i];
    }
  }

  public double at(double age) {
    return mean[ages.upTo(age)];
  }

  /** The ages at which the function steps, thinned evenly to at most the given number. */
  public double[] steps(int most) {
    int count = Math.min(most, ages.size());
    return IntStream.rangeClosed(1, count)
        .mapToDouble(i -> ages.age((int) ((long) i * ages.size() / count) - 1))
        .toArray();
  }

  /** The failures that the fleet's mean gives to one watch. */
  double expected(Watch watch) {
    return at(watch.end()) - at(watch.riskStart());
  }

  /**
   * The Lawless-Nadeau variance at rising ages: Σ over watches of (Σ (own failures − d/Y)/Y)². It
   * assumes no Poisson process, and so allows for units that differ.
   */
  public double[] variances(double... rising) {
    int[] steps = Arrays.stream(rising).mapToInt(ages::upTo).toArray();
    double[] variances = new double[rising.length];
    for (Watch watch : watches) {
      int first = ages.upTo(watch.riskStart());
      int last = ages.upTo(watch.end());
      double own = 0;
      int next = 0;
      for (int i = 0; i < rising.length; i++) {
        while (next < watch.failures() && watch.failure(next) <= rising[i]) {
          own += perUnit[ages.upTo(watch.failure(next++)) - 1];
        }
        double residual =
            own - squared[Math.min(steps[i], last)] + squared[Math.min(steps[i], first)];
        variances[i] += residual * residual;
      }
    }
    return variances;
  }

  /** Bounds that are symmetric in ln M, and so never below 0. */
  public static Bounds bounds(double value, double variance, double confidence) {
    double factor =
        value > 0 ? Math.exp(StandardNormal.twoSided(confidence) * Math.sqrt(variance) / value) : 1;
    return new Bounds(value / factor, value * factor);
  }
}
