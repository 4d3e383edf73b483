package org.fleetlife.model.storage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.life.forecast.CountLaw;
import org.jspecify.annotations.Nullable;

/**
 * How many stored units have failed by some time ahead: a sum of binomial counts, one for each
 * group.
 */
public final class StorageLosses implements CountLaw {
  /**
   * Above this variance, the normal law with a correction for skew takes the place of the exact
   * sum.
   */
  private static final double EXACT_VARIANCE = 25;

  private static final double NEGLIGIBLE = 1e-15;

  private final double mean;
  private final double variance;
  private final double thirdMoment;
  private final @Nullable Chances exact;

  /** The chances of successive counts, from the first that has any. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Chances(long first, double[] each) {
    Chances plus(Chances other) {
      double[] sum = MathArrays.convolve(each, other.each);
      int from = 0;
      int to = sum.length;
      while (sum[from] < NEGLIGIBLE) {
        from++;
      }
      while (sum[to - 1] < NEGLIGIBLE) {
        to--;
      }
      return new Chances(first + other.first + from, Arrays.copyOfRange(sum, from, to));
    }
  }

  public StorageLosses(LifeLaw life, List<StoredUnits> stored, double years) {
    double[] chances =
        stored.stream().mapToDouble(units -> units.chanceLost(life, years)).toArray();
    double[] moments = new double[3];
    for (int i = 0; i < chances.length; i++) {
      double lost = (double) stored.get(i).count() * chances[i];
      moments[0] += lost;
      moments[1] += lost * (1 - chances[i]);
      moments[2] += lost * (1 - chances[i]) * (1 - 2 * chances[i]);
    }
    mean = moments[0];
    variance = moments[1];
    thirdMoment = moments[2];
    exact =
        variance > EXACT_VARIANCE
            ? null
            : IntStream.range(0, chances.length)
                .mapToObj(i -> binomial(stored.get(i).count(), chances[i]))
                .reduce(new Chances(0, new double[] {1}), Chances::plus);
  }

  /** The mean count by so many years from now. */
  public static double expected(LifeLaw life, List<StoredUnits> stored, double years) {
    return stored.stream()
        .mapToDouble(units -> (double) units.count() * units.chanceLost(life, years))
        .sum();
  }

  public double mean() {
    return mean;
  }

  @Override
  public double cdf(long count) {
    if (exact != null) {
      long terms = count - exact.first() + 1;
      return terms >= exact.each().length
          ? 1
          : Arrays.stream(exact.each()).limit(Math.max(0, terms)).sum();
    }
    double deviation = Math.sqrt(variance);
    double z = ((double) count + 0.5 - mean) / deviation;
    double skew =
        thirdMoment
            / (variance * deviation)
            * (1 - z * z)
            / 6
            * Math.exp(-z * z / 2)
            / Math.sqrt(2 * Math.PI);
    return Math.max(0, Math.min(1, StandardNormal.survival(-z) + skew));
  }

  /**
   * Outwards from the likeliest count, by the ratio of neighbouring terms. The variance must be
   * small.
   */
  private static Chances binomial(long units, double chance) {
    if (chance <= 0 || chance >= 1) {
      return new Chances(chance <= 0 ? 0 : units, new double[] {1});
    }
    long mode = Math.min(units, (long) ((double) (units + 1) * chance));
    long reach = 15 + (long) (10 * Math.sqrt((double) units * chance * (1 - chance)));
    long first = Math.max(0, mode - reach);
    double[] each = new double[(int) (Math.min(units, mode + reach) - first) + 1];
    double odds = chance / (1 - chance);
    int peak = (int) (mode - first);
    each[peak] = 1;
    for (int i = peak + 1; i < each.length; i++) {
      each[i] = each[i - 1] * odds * (double) (units - first - i + 1) / (double) (first + i);
    }
    for (int i = peak - 1; i >= 0; i--) {
      each[i] = each[i + 1] / odds * (double) (first + i + 1) / (double) (units - first - i);
    }
    return new Chances(first, MathArrays.normalizeArray(each, 1));
  }
}
