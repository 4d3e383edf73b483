package org.fleetlife.kind.storageregression;

import java.util.List;
import java.util.Map;
import org.fleetlife.model.storage.FisherTest;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a storage regression. Maps are keyed by factor.
 *
 * @param f the overall F statistic; null for an exact fit
 * @param lackOfFit null unless some factor settings are repeated, and scatter
 * @param correlations among the factors and, under the key {@code response}, with the response
 */
public record StorageRegressionResult(
    double intercept,
    double interceptError,
    Map<String, Double> coefficients,
    Map<String, Double> standardErrors,
    Map<String, Double> standardized,
    Map<String, Double> standardizedErrors,
    Map<String, Map<String, Double>> correlations,
    double rSquared,
    double residualStandardDeviation,
    @Nullable Double f,
    @Nullable Double pValue,
    @Nullable FisherTest lackOfFit,
    @Nullable Forecast forecast,
    @Nullable LongestStorage longestStorage,
    List<String> warnings)
    implements StudyResult {

  /**
   * A forecast with its prediction interval.
   *
   * @param clipped whether the value or a bound was cut back to [0, 1]
   * @param outsideRange the factors whose planned value lies beyond those observed
   */
  public record Forecast(
      double value, double low, double high, boolean clipped, List<String> outsideRange) {}

  /**
   * The longest storage that keeps the required share.
   *
   * @param cautiousYears the same by the lower edge of the prediction interval
   */
  public record LongestStorage(double requiredShare, double years, double cautiousYears) {}
}
