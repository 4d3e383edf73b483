package org.fleetlife.model.life.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Stretches of age, kept as weights on a fine geometric grid. Σ (H(time) − H(entry)) is then a
 * short sum for any law, with H taken as straight between neighbouring ages 2% apart.
 */
public final class Usage {
  private static final double LOG_RATIO = Math.log(1.02);

  private final Map<Integer, Double> weights = new TreeMap<>();

  public void add(double entry, double time) {
    spread(time, 1);
    spread(entry, -1);
  }

  /** The failures expected over them, for each of many cumulative hazards. */
  public double[] expected(List<DoubleUnaryOperator> hazards) {
    double[] ages = weights.keySet().stream().mapToDouble(Usage::age).toArray();
    double[] shares = weights.values().stream().mapToDouble(Double::doubleValue).toArray();
    return hazards.stream()
        .mapToDouble(
            hazard -> {
              double sum = 0;
              for (int i = 0; i < ages.length; i++) {
                sum += shares[i] * hazard.applyAsDouble(ages[i]);
              }
              return sum;
            })
        .toArray();
  }

  private void spread(double age, double sign) {
    if (age > 0) {
      int node = (int) Math.floor(Math.log(age) / LOG_RATIO);
      double share = (age - age(node)) / (age(node + 1) - age(node));
      weights.merge(node, sign * (1 - share), Double::sum);
      weights.merge(node + 1, sign * share, Double::sum);
    }
  }

  private static double age(int node) {
    return Math.exp(node * LOG_RATIO);
  }
}
