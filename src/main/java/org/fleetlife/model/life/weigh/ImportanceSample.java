package org.fleetlife.model.life.weigh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Weighted points from a candidate's posterior. As many are drawn around each peak, and each is
 * weighted against the mean density of all the peaks. The mean weight is the candidate's evidence.
 */
final class ImportanceSample {
  private static final int POINTS_PER_PEAK = 300;
  private static final int ENOUGH_EFFECTIVE = 120;
  private static final int MOST_REDRAWS = 3;

  final Candidate candidate;
  final List<double[]> points = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();
  private final List<Peak> peaks = new ArrayList<>();
  private double[] shares = new double[0];
  private double logEvidence;

  /** The highest peak comes first. */
  ImportanceSample(Candidate candidate, List<Peak> found, RandomGenerator random) {
    this.candidate = candidate;
    found.forEach(peak -> drawAround(peak, random));
    weigh();
    for (int round = 0;
        round < MOST_REDRAWS && Double.isFinite(logEvidence) && effective() < ENOUGH_EFFECTIVE;
        round++) {
      drawAround(found.get(0).fittedTo(points, shares, effective()), random);
      weigh();
    }
  }

  double logEvidence() {
    return logEvidence;
  }

  /** A point's share of the weight. */
  double share(int point) {
    return shares[point];
  }

  static double logSum(double... logs) {
    double most = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      most = Math.max(most, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - most);
    }
    return Double.isFinite(most) ? most + Math.log(sum) : most;
  }

  private double effective() {
    return 1 / Arrays.stream(shares).map(share -> share * share).sum();
  }

  private void drawAround(Peak peak, RandomGenerator random) {
    peaks.add(peak);
    for (int i = 0; i < POINTS_PER_PEAK; i++) {
      double[] point = peak.draw(random);
      points.add(point);
      heights.add(candidate.logPosterior(point));
    }
  }

  private void weigh() {
    double[] logs = new double[points.size()];
    double[] densities = new double[peaks.size()];
    for (int i = 0; i < logs.length; i++) {
      double[] point = points.get(i);
      Arrays.setAll(densities, peak -> peaks.get(peak).logDensity(point));
      logs[i] = heights.get(i) - logSum(densities) + Math.log(peaks.size());
    }
    double total = logSum(logs);
    logEvidence = total - Math.log(logs.length);
    shares =
        Arrays.stream(logs)
            .map(log -> log > Double.NEGATIVE_INFINITY ? Math.exp(log - total) : 0)
            .toArray();
  }
}
