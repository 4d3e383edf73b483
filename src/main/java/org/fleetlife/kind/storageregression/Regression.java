package org.fleetlife.kind.storageregression;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fleetlife.model.Require;
import org.fleetlife.model.storage.FisherTest;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.model.storage.LongestTerm;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** A checked input with its fit: what the result, the warnings and the report are drawn from. */
record Regression(
    FactorTable table,
    LinearFit fit,
    @Nullable PlannedStorage planned,
    double requiredShare,
    double confidence) {
  private static final double USUAL_LEVEL = 0.9;

  static Regression of(StorageRegressionInput input) {
    Checks checks = new Checks();
    Optional<FactorTable> table = checks.found(() -> new FactorTable(input));
    Optional<LinearFit> fit = table.flatMap(rows -> checks.found(rows::fit));
    Optional<PlannedStorage> planned =
        table.flatMap(rows -> checks.found(() -> PlannedStorage.of(input, rows)));
    if (table.isEmpty()) {
      PlannedStorage.checkWithoutTable(input, checks);
    }
    double share = requireNonNullElse(input.requiredShare(), USUAL_LEVEL);
    double confidence = requireNonNullElse(input.confidence(), USUAL_LEVEL);
    checks
        .also(() -> Require.level("requiredShare", share))
        .also(() -> Require.level("confidence", confidence))
        .done();
    return new Regression(
        table.orElseThrow(), fit.orElseThrow(), planned.orElse(null), share, confidence);
  }

  /** The place of the time in storage among the factors, or −1. */
  int term() {
    return table.place(FactorRole.YEARS);
  }

  StorageRegressionResult result() {
    FisherTest overall = fit.overallTest();
    FisherTest lackOfFit = table.lackOfFit(fit);
    StorageRegressionResult.Forecast forecast = forecast();
    StorageRegressionResult.LongestStorage longest = longestStorage();
    return new StorageRegressionResult(
        fit.intercept(),
        fit.interceptError(),
        byFactor(fit::coefficient),
        byFactor(fit::coefficientError),
        byFactor(fit::standardised),
        byFactor(fit::standardisedError),
        correlations(),
        fit.rSquared(),
        fit.residualDeviation(),
        overall == null ? null : overall.f(),
        overall == null ? null : overall.pValue(),
        lackOfFit,
        forecast,
        longest,
        RegressionWarnings.of(this, lackOfFit, forecast, longest));
  }

  private Map<String, Double> byFactor(IntToDoubleFunction value) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int j = 0; j < fit.factorCount(); j++) {
      values.put(table.names().get(j), value.applyAsDouble(j));
    }
    return values;
  }

  private Map<String, Map<String, Double>> correlations() {
    Map<String, Map<String, Double>> matrix = new LinkedHashMap<>();
    int response = fit.factorCount();
    for (int j = 0; j <= response; j++) {
      int column = j;
      Map<String, Double> row = byFactor(k -> fit.correlation(column, k));
      row.put(FactorTable.RESPONSE, fit.correlation(column, response));
      matrix.put(j == response ? FactorTable.RESPONSE : table.names().get(j), row);
    }
    return matrix;
  }

  private StorageRegressionResult.@Nullable Forecast forecast() {
    return planned == null || !planned.complete()
        ? null
        : forecastAt(planned.setting(), planned.outside(fit));
  }

  private StorageRegressionResult.Forecast forecastAt(double[] setting, List<Integer> outside) {
    double value = fit.predict(setting);
    double margin = fit.predictionMargin(confidence).applyAsDouble(setting);
    double low = value - margin;
    double high = value + margin;
    Require.that(
        Double.isFinite(low) && Double.isFinite(high),
        "forecast",
        "These values lie too far from the data for any forecast.");
    return new StorageRegressionResult.Forecast(
        table.clip(value),
        table.clip(low),
        table.clip(high),
        table.clip(low) != low || table.clip(high) != high,
        outside.stream().map(table.names()::get).toList());
  }

  /** Whether a longest term can be asked of these data at all. */
  boolean asksLongestStorage() {
    return planned != null && term() >= 0 && table.shares();
  }

  private StorageRegressionResult.@Nullable LongestStorage longestStorage() {
    LongestTerm longest =
        planned != null && asksLongestStorage()
            ? LongestTerm.of(fit, planned.setting(), term(), requiredShare, confidence)
            : null;
    return longest == null
        ? null
        : new StorageRegressionResult.LongestStorage(
            requiredShare, longest.expected(), longest.cautious());
  }
}
