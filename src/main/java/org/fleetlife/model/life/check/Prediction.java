package org.fleetlife.model.life.check;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apiguardian.api.API;
import org.fleetlife.model.life.forecast.CountLaw;
import org.fleetlife.model.maintenance.Range;

/** A count of failures against a Poisson law whose mean is one of many equally likely ones. */
public final class Prediction {
  private static final double UNLIKELY = 0.01;
  private static final double FEWEST_EXPECTED = 5;

  /** A draw far beyond its data can give any mean; above this it is merely very large. */
  private static final double LARGEST_MEAN = 1e8;

  private final List<PoissonDistribution> laws;

  /** What a count says of the prediction. */
  public enum Verdict {
    HOLDS,
    WORSE,
    BETTER,
    TOO_EARLY;

    public String code() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Prediction(double[] means) {
    laws =
        Arrays.stream(means)
            .mapToObj(
                mean ->
                    PoissonDistribution.of(
                        Double.isNaN(mean)
                            ? LARGEST_MEAN
                            : Math.max(1e-12, Math.min(LARGEST_MEAN, mean))))
            .toList();
  }

  public double mean() {
    return laws.stream().mapToDouble(PoissonDistribution::getMean).average().orElseThrow();
  }

  /**
   * By a two-sided test at 1%. Failing that it holds only if five failures are expected, and twice
   * as many would have been worse.
   */
  public Verdict judge(int observed) {
    if (isTooMany(observed)) {
      return Verdict.WORSE;
    }
    if (2 * below(observed) < UNLIKELY) {
      return Verdict.BETTER;
    }
    return expectsEnough() && isTooMany((int) Math.round(2 * mean()))
        ? Verdict.HOLDS
        : Verdict.TOO_EARLY;
  }

  /** Whether five or more failures are expected. */
  @API(status = INTERNAL)
  public boolean expectsEnough() {
    return mean() >= FEWEST_EXPECTED;
  }

  private boolean isTooMany(int count) {
    return 2 * (1 - below(count)) < UNLIKELY;
  }

  /** The least and the greatest count that {@link #judge} accepts. */
  public Range band() {
    CountLaw law = count -> below((int) count);
    return new Range(
        (double) law.quantile(UNLIKELY / 2), (double) law.quantile(1 - UNLIKELY / 2) - 1);
  }

  /** With half the chance of the count itself (mid-p), or whole counts would blunt the test. */
  private double below(int count) {
    return laws.stream()
        .mapToDouble(law -> law.cumulativeProbability(count) - law.probability(count) / 2)
        .average()
        .orElseThrow();
  }
}
