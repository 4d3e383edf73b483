package org.fleetlife.kind.storageregression;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The input of a storage regression.
 *
 * @param response the surviving share of each row, or any other quantity
 * @param factors each factor's column, by name
 * @param sites the site of each row, where known
 * @param forecast the factors' values for which a forecast is wanted, by name
 * @param otherFactors values, in column order, for the factors that {@code forecast} does not name
 * @param requiredShare the share that the longest storage must keep
 * @param confidence of the prediction intervals
 */
public record StorageRegressionInput(
    @Nullable List<@Nullable Double> response,
    @Nullable Map<String, @Nullable List<@Nullable Double>> factors,
    @Nullable List<@Nullable String> sites,
    @Nullable Map<String, @Nullable Double> forecast,
    @Nullable List<@Nullable Double> otherFactors,
    @Nullable Double requiredShare,
    @Nullable Double confidence) {

  StorageRegressionInput withRows(
      @Nullable List<@Nullable Double> shares,
      @Nullable Map<String, @Nullable List<@Nullable Double>> columns,
      @Nullable List<@Nullable String> places) {
    return new StorageRegressionInput(
        shares, columns, places, forecast, otherFactors, requiredShare, confidence);
  }
}
