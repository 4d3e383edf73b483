package org.fleetlife.model.life.weigh;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.repair.Ages;

/**
 * Failures and usage by narrow band of age, for each group of units. The likelihood of a law is
 * that of its mean rate in each band, Σ (failures·ln rate − usage·rate). It costs the same for any
 * number of rows, and no row's term is a small difference of two large H.
 */
public final class AgeTable {
  private static final int EVEN_BANDS = 40;
  private static final int GEOMETRIC_BANDS = 30;
  private static final int FAILURE_BANDS = 30;
  private static final int FAILURES_SAMPLED = 3000;

  /** Beyond this H, rounding could swallow a band's rise and make a false peak. */
  private static final double LARGEST_HAZARD = 1e9;

  /** In failures per greatest age. They keep the search finite where a law rules the data out. */
  private static final double LEAST_RATE = 1e-30;

  private static final double GREATEST_RATE = 1e12;

  private final double[] edges;
  private final double[][] failures;
  private final double[][] usage;

  private AgeTable(double[] edges, double[][] failures, double[][] usage) {
    this.edges = edges;
    this.failures = failures;
    this.usage = usage;
  }

  /** The rows must hold a failure. */
  public static AgeTable of(Ages ages, int groups, IntUnaryOperator groupOfRow) {
    double[] edges = edges(ages);
    int bands = edges.length - 1;
    AgeTable table = new AgeTable(edges, new double[groups][bands], new double[groups][bands]);
    // A row counts as watched from age 0 to its time, less from age 0 to its entry.
    double[][] ending = new double[groups][bands];
    ages.rows()
        .forEach(
            row -> {
              int group = groupOfRow.applyAsInt(row);
              double entry = ages.entry().applyAsDouble(row);
              double time = ages.time().applyAsDouble(row);
              int first = table.band(entry);
              int last = table.band(time);
              table.usage[group][last] += time - edges[last];
              table.usage[group][first] -= entry - edges[first];
              ending[group][last]++;
              ending[group][first]--;
              table.failures[group][last] += ages.log().failed(row) ? 1 : 0;
            });
    for (int group = 0; group < groups; group++) {
      double passing = 0;
      for (int band = bands - 1; band >= 0; band--) {
        double width = edges[band + 1] - edges[band];
        double watched = table.usage[group][band] + passing * width;
        table.usage[group][band] =
            Math.max(watched, table.failures[group][band] > 0 ? width / 1000 : 0);
        passing += ending[group][band];
      }
    }
    return table;
  }

  /** All the groups as one. Its likelihoods compare with those of the groups apart. */
  public AgeTable pooled() {
    return new AgeTable(edges, new double[][] {summed(failures)}, new double[][] {summed(usage)});
  }

  public int groups() {
    return failures.length;
  }

  public int bands() {
    return edges.length - 1;
  }

  /** The age at which a band begins; one past the last gives the greatest age. */
  public double edge(int band) {
    return edges[band];
  }

  public double greatest() {
    return edges[bands()];
  }

  public double failures(int group, int band) {
    return failures[group][band];
  }

  public double usage(int group, int band) {
    return usage[group][band];
  }

  /** The end of the band by which this share of all the failures has come. */
  public double failureAge(double share) {
    double[] all = summed(failures);
    double wanted = Math.max(0.5, share * Arrays.stream(all).sum());
    int band = 0;
    for (double sum = all[0]; sum < wanted && band < all.length - 1; sum += all[band]) {
      band++;
    }
    return edges[band + 1];
  }

  /** The failures that a draw expects in all its usage. */
  public double expectedFailures(Draw draw) {
    double sum = 0;
    for (int group = 0; group < groups(); group++) {
      double[] rates = rates(draw.law(), group, draw.factor().applyAsDouble(group));
      for (int band = 0; band < rates.length; band++) {
        sum += usage[group][band] * rates[band];
      }
    }
    return sum;
  }

  public double usagePerFailure() {
    return Arrays.stream(summed(usage)).sum() / Arrays.stream(summed(failures)).sum();
  }

  /**
   * The law's mean rate in each of a group's bands, where that group's lives last factor times as
   * long.
   */
  double[] rates(LifeLaw law, int group, double factor) {
    double[] rates = new double[bands()];
    double least = LEAST_RATE / greatest();
    double most = GREATEST_RATE / greatest();
    double below = 0;
    for (int band = 0; band < rates.length; band++) {
      boolean wanted =
          usage[group][band] > 0 || (band + 1 < rates.length && usage[group][band + 1] > 0);
      double above = wanted ? law.cumulativeHazard(edges[band + 1] / factor) : below;
      double rate = (above - below) / (edges[band + 1] - edges[band]);
      rates[band] = above < LARGEST_HAZARD ? Math.max(least, Math.min(most, rate)) : most;
      below = above;
    }
    return rates;
  }

  double logLikelihood(int group, double[] rates) {
    double sum = 0;
    for (int band = 0; band < rates.length; band++) {
      sum -= usage[group][band] * rates[band];
      sum += failures[group][band] > 0 ? failures[group][band] * Math.log(rates[band]) : 0;
    }
    return sum;
  }

  /** A band holds its upper edge. */
  private int band(double age) {
    int found = Arrays.binarySearch(edges, age);
    return Math.max(0, Math.min(bands(), found >= 0 ? found : -found - 1) - 1);
  }

  /**
   * Bands are narrow in age, in its logarithm, and in failures, so any law is near level in each.
   */
  private static double[] edges(Ages ages) {
    double greatest = ages.greatest();
    int stride = (int) (ages.failures() / FAILURES_SAMPLED) + 1;
    double[] all = ages.rows().filter(ages.log()::failed).mapToDouble(ages.time()).toArray();
    double[] failed =
        IntStream.range(0, all.length / stride)
            .mapToDouble(i -> all[i * stride])
            .sorted()
            .distinct()
            .toArray();
    double least = Math.max(1e-9 * greatest, Math.min(greatest / 300, failed[0]));
    double[] candidates =
        Stream.of(
                IntStream.range(1, EVEN_BANDS).mapToDouble(i -> greatest * i / EVEN_BANDS),
                IntStream.range(0, GEOMETRIC_BANDS)
                    .mapToDouble(
                        i -> least * Math.pow(greatest / least, (double) i / GEOMETRIC_BANDS)),
                IntStream.range(1, FAILURE_BANDS)
                    .map(i -> i * failed.length / FAILURE_BANDS)
                    .filter(i -> i > 0)
                    .mapToDouble(i -> (failed[i - 1] + failed[i]) / 2))
            .flatMapToDouble(some -> some)
            .sorted()
            .toArray();
    DoubleStream.Builder edges = DoubleStream.builder().add(0);
    double last = 0;
    for (double edge : candidates) {
      if (edge > 1.003 * last && 1.003 * edge < greatest) {
        edges.add(edge);
        last = edge;
      }
    }
    return edges.add(greatest).build().toArray();
  }

  private static double[] summed(double[][] byGroup) {
    double[] sum = new double[byGroup[0].length];
    for (double[] group : byGroup) {
      Arrays.setAll(sum, band -> sum[band] + group[band]);
    }
    return sum;
  }
}
