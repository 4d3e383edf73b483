package org.fleetlife.model.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets what a linear fit misses against the scatter among rows with the same factor values. */
public final class LackOfFit {
  /** Scatter below this share of the response's sum of squares is rounding. */
  private static final double NO_SCATTER = 1e-24;

  private LackOfFit() {}

  /** Null without repeated settings that scatter, or with no more settings than coefficients. */
  public static @Nullable FisherTest test(
      LinearFit fit, double[] response, List<double[]> columns) {
    Map<List<Double>, List<Double>> groups = new LinkedHashMap<>();
    for (int i = 0; i < response.length; i++) {
      int row = i;
      // Adding 0 turns −0 into 0, which a boxed comparison would tell apart.
      List<Double> setting = columns.stream().map(column -> column[row] + 0.0).toList();
      groups
          .computeIfAbsent(setting, key -> new ArrayList<>())
          .add(fit.standardiseResponse(response[i]));
    }
    double pure = groups.values().stream().mapToDouble(LackOfFit::scatter).sum();
    return FisherTest.of(
        fit.unexplained() - pure,
        groups.size() - columns.size() - 1,
        pure < NO_SCATTER ? 0 : pure,
        response.length - groups.size());
  }

  private static double scatter(List<Double> values) {
    double mean = values.stream().mapToDouble(value -> value).sum() / values.size();
    return values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
  }
}
