package org.fleetlife.kind.storageregression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.kind.storageregression.StorageRegressionResult.Forecast;
import org.fleetlife.kind.storageregression.StorageRegressionResult.LongestStorage;
import org.fleetlife.model.storage.FisherTest;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.fleetlife.storage.TimeScale;
import org.jspecify.annotations.Nullable;

/** What a storage regression tells its reader. */
final class RegressionReport {
  private final Regression regression;
  private final StorageRegressionResult result;
  private final FactorTable table;
  private final LinearFit fit;
  private final @Nullable FisherTest curvature;

  RegressionReport(Regression regression, StorageRegressionResult result) {
    this.regression = regression;
    this.result = result;
    table = regression.table();
    fit = regression.fit();
    curvature = table.curvature(fit);
  }

  Report build() {
    PlannedStorage planned = regression.planned();
    return new Report(
        planned == null ? modelAnswer() : forecastAnswer(planned),
        tone(planned),
        figures(),
        new RegressionPictures(regression).all(result),
        List.of(
            RegressionTables.coefficients(table, fit),
            RegressionTables.checks(fit, result.lackOfFit(), curvature),
            RegressionTables.correlations(result)),
        method());
  }

  private Tone tone(@Nullable PlannedStorage planned) {
    FisherTest overall = fit.overallTest();
    LongestStorage longest = result.longestStorage();
    if (fit.rSquared() <= RegressionWarnings.LEAST_R_SQUARED
        || (overall != null && !overall.exceedsCritical())
        || Stream.of(curvature, result.lackOfFit())
            .anyMatch(test -> test != null && test.exceedsCritical())
        || (planned != null && !planned.outside(fit).isEmpty())
        || (regression.asksLongestStorage() && (longest == null || longest.years() == 0))) {
      return Tone.CAUTION;
    }
    return planned == null ? Tone.INFO : Tone.GOOD;
  }

  private String modelAnswer() {
    int term = regression.term();
    String pace =
        term >= 0 && table.shares() && fit.coefficient(term) < 0
            ? "Each year in storage takes %s percentage points off the surviving share. "
                .formatted(Numbers.format(-100 * fit.coefficient(term), 3))
            : "";
    return pace
        + "The factors explain %s of the variation among %s. Give the planned conditions to get a forecast."
            .formatted(Numbers.percent(fit.rSquared()), Numbers.count(table.rows(), "row"));
  }

  private String forecastAnswer(PlannedStorage planned) {
    List<String> sentences = new ArrayList<>();
    Forecast forecast = result.forecast();
    String conditions = planned.conditions(table);
    if (forecast != null) {
      int term = regression.term();
      String when = term < 0 ? "" : " after " + TimeScale.YEARS.format(planned.setting()[term]);
      sentences.add(
          "Expect %s%s%s (%s: %s to %s)."
              .formatted(
                  table.shares()
                      ? Numbers.percent(forecast.value()) + " to be sound"
                      : "a response of " + Numbers.format(forecast.value()),
                  when,
                  conditions,
                  interval(),
                  table.cell(forecast.low()).text(),
                  table.cell(forecast.high()).text()));
    }
    if (regression.asksLongestStorage()) {
      sentences.add(
          longestAnswer(forecast == null || conditions.isEmpty() ? conditions : " there"));
    }
    if (!planned.outside(fit).isEmpty()) {
      sentences.add("This lies outside the observed conditions: treat it as a rough guide.");
    }
    return String.join(" ", sentences);
  }

  private String longestAnswer(String where) {
    LongestStorage longest = result.longestStorage();
    String share = Numbers.percent(regression.requiredShare());
    if (longest == null) {
      return "The share does not fall with time in these data, so they set no limit on storage.";
    }
    if (longest.years() == 0) {
      return "No term keeps %s sound%s: choose a milder site or a lower share."
          .formatted(share, where);
    }
    return "To keep %s sound%s, store for at most %s."
        .formatted(share, where, TimeScale.YEARS.format(longest.years()));
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    Forecast forecast = result.forecast();
    if (forecast != null) {
      figures.add(
          Figure.of("Forecast", table.cell(forecast.value()), "")
              .within(table.cell(forecast.low()), table.cell(forecast.high()), interval()));
    }
    LongestStorage longest = result.longestStorage();
    if (longest != null) {
      figures.add(
          Figure.of("Longest storage", longest.years(), "years")
              .withNote("keeps " + Numbers.percent(longest.requiredShare()) + " sound"));
      figures.add(
          Figure.of("Cautious term", longest.cautiousYears(), "years")
              .withNote("by the lower edge of the interval"));
    }
    figures.add(Figure.of("R²", fit.rSquared(), "").withNote("should be above 0.5"));
    figures.add(
        Figure.of("Residual deviation", table.cell(fit.residualDeviation()), "")
            .withNote("over " + Numbers.count(table.rows(), "row")));
    return figures;
  }

  private String interval() {
    return Numbers.percent(regression.confidence()) + " prediction interval";
  }

  private List<String> method() {
    StringBuilder equation =
        new StringBuilder(table.responseName() + " = " + Numbers.format(fit.intercept()));
    result
        .coefficients()
        .forEach(
            (name, value) ->
                equation
                    .append(value < 0 ? " − " : " + ")
                    .append(Numbers.format(Math.abs(value)))
                    .append(" × ")
                    .append(name));
    return List.of(
        "The fitted model is: " + equation + ".",
        "The method is Zavidov and Scherbo's: equipment built of like materials ages alike in"
            + " storage, so the history of analogue types forecasts a type that has none. The"
            + " coefficients are least squares, solved by QR on standardised columns.",
        "A prediction interval is the forecast ± t·s·√(1 + h), where s is the residual deviation"
            + " and h grows with the distance from the middle of the data. The longest storage is"
            + " the term at which the forecast falls to the required share.");
  }
}
