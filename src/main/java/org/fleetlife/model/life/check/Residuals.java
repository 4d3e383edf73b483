package org.fleetlife.model.life.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Tally;

/**
 * A law's expected failures, Σ (H(time) − H(entry)), against those seen: by band of age, and by
 * group of rows.
 *
 * @param edges the ages between the bands
 */
public record Residuals(List<Double> edges, Counts byAge, Counts byGroup) {
  private static final int FEWEST_BANDS = 4;
  private static final int MOST_BANDS = 10;
  private static final int FAILURES_PER_BAND = 8;

  /** With 4 to 10 bands that hold about equal failures. */
  public static Residuals of(LifeData data, LifeLaw law, int groups, IntUnaryOperator groupOfRow) {
    return of(data, law, equalBands(data), groups, groupOfRow);
  }

  public static Residuals of(
      LifeData data, LifeLaw law, double[] edges, int groups, IntUnaryOperator groupOfRow) {
    // On the scale of H, where a band's expected failures are the lengths of the rows inside it.
    double[] tops =
        DoubleStream.concat(
                Arrays.stream(edges).map(law::cumulativeHazard),
                DoubleStream.of(Double.POSITIVE_INFINITY))
            .toArray();
    double[] observed = new double[tops.length];
    double[] expected = new double[tops.length];
    double[] observedIn = new double[groups];
    double[] expectedIn = new double[groups];
    double good = 0;
    for (int row = 0; row < data.size(); row++) {
      double count = data.count(row);
      boolean goesOn = row > 0 && data.entry(row) == data.lastGood(row - 1);
      double from =
          goesOn ? good : data.entry(row) == 0 ? 0 : law.cumulativeHazard(data.entry(row));
      good = data.lastGood(row) == 0 ? 0 : law.cumulativeHazard(data.lastGood(row));
      double to = data.interval(row) ? law.cumulativeHazard(data.time(row)) : good;
      int group = groupOfRow.applyAsInt(row);
      observedIn[group] += data.failed(row) ? count : 0;
      if (data.failed(row) && to == good) {
        int found = Arrays.binarySearch(edges, data.time(row));
        observed[found >= 0 ? found : -found - 1] += count;
      }
      for (int band = 0; band < tops.length && (band == 0 || tops[band - 1] < to); band++) {
        double bottom = band == 0 ? 0 : tops[band - 1];
        double atRisk = Math.max(0, Math.min(good, tops[band]) - Math.max(from, bottom));
        double low = Math.max(good, bottom);
        double high = Math.min(to, tops[band]);
        if (high > low) {
          // Found failed at an inspection: both counts are their means, given that finding.
          double whole = -Math.expm1(good - to);
          double share = -Math.exp(good - low) * Math.expm1(low - high) / whole;
          observed[band] += count * share;
          atRisk +=
              Math.max(
                  0,
                  share - (Double.isFinite(high) ? Math.exp(good - to) * (high - low) / whole : 0));
        }
        expected[band] += count * atRisk;
        expectedIn[group] += count * atRisk;
      }
    }
    return new Residuals(
        Arrays.stream(edges).boxed().toList(),
        Counts.of(observed, expected),
        Counts.of(observedIn, expectedIn));
  }

  /** The failures expected between two ages, of rows that hold no intervals. */
  public static double expected(LifeData data, LifeLaw law, double fromAge, double toAge) {
    double sum = 0;
    for (int row = 0; row < data.size(); row++) {
      double from = Math.max(fromAge, data.entry(row));
      double to = Math.min(toAge, data.time(row));
      if (to > from) {
        sum +=
            data.count(row)
                * (law.cumulativeHazard(to) - (from == 0 ? 0 : law.cumulativeHazard(from)));
      }
    }
    return sum;
  }

  /** Edges lie between two ages at failure or, for failures found at inspections, at those. */
  private static double[] equalBands(LifeData data) {
    Tally failures = data.failureAges();
    long bands = Math.max(FEWEST_BANDS, Math.min(MOST_BANDS, data.failures() / FAILURES_PER_BAND));
    boolean inspected = data.hasIntervals();
    double each = failures.total() / (double) bands;
    DoubleStream.Builder edges = DoubleStream.builder();
    double sum = 0;
    double next = each;
    for (int i = 0; i < failures.size() - 1; i++) {
      sum += failures.count(i);
      if (sum + 0.5 > next) {
        edges.add(inspected ? failures.age(i) : (failures.age(i) + failures.age(i + 1)) / 2);
        next = each * (Math.floor((sum + 0.5) / each) + 1);
      }
    }
    return edges.build().toArray();
  }
}
