package org.fleetlife.kind.storageregression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fleetlife.model.storage.FisherTest;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The tables of a regression: coefficients, checks and correlations. */
final class RegressionTables {
  private RegressionTables() {}

  static Table coefficients(FactorTable table, LinearFit fit) {
    List<List<Cell>> rows = new ArrayList<>();
    Cell none = Cell.number(null);
    rows.add(
        List.of(
            Cell.text("Intercept"),
            Cell.number(fit.intercept()),
            Cell.number(fit.interceptError()),
            none,
            none,
            none,
            none,
            Cell.text("")));
    for (int j = 0; j < fit.factorCount(); j++) {
      rows.add(
          List.of(
              Cell.text(table.names().get(j)),
              Cell.number(fit.coefficient(j)),
              Cell.number(fit.coefficientError(j)),
              Cell.number(fit.standardised(j)),
              Cell.number(fit.standardisedError(j)),
              pValue(fit.pValue(j)),
              Cell.number(fit.varianceInflation(j)),
              Cell.text(Numbers.format(fit.least(j)) + " to " + Numbers.format(fit.greatest(j)))));
    }
    return Table.of(
            "Coefficients",
            List.of(
                "Factor",
                "Coefficient",
                "Standard error",
                "Standardised",
                "Standardised error",
                "p-value",
                "Variance inflation",
                "Observed range"),
            rows)
        .withNote("A coefficient is the change in the response for one more unit of its factor.");
  }

  static Table checks(
      LinearFit fit, @Nullable FisherTest lackOfFit, @Nullable FisherTest curvature) {
    return Table.of(
            "Checks of the model",
            List.of("Check", "Value", "Passes when", "p-value", "Verdict"),
            List.of(
                List.of(
                    Cell.text("R²"),
                    Cell.number(fit.rSquared()),
                    Cell.text("above 0.5"),
                    Cell.number(null),
                    verdict(fit.rSquared() > RegressionWarnings.LEAST_R_SQUARED)),
                test("Overall F", fit.overallTest(), true),
                test("Lack-of-fit F", lackOfFit, false),
                test("Curvature F", curvature, false)))
        .withNote(
            "Critical values are at the 5% level. The lack-of-fit test needs rows that repeat the"
                + " same factor values and differ in their response.");
  }

  static Table correlations(StorageRegressionResult result) {
    List<String> headings = new ArrayList<>(List.of("Column"));
    headings.addAll(result.correlations().keySet());
    List<List<Cell>> rows = new ArrayList<>();
    result
        .correlations()
        .forEach(
            (name, row) ->
                rows.add(
                    Stream.concat(
                            Stream.of(Cell.text(name)),
                            row.values().stream().map(RegressionTables::correlation))
                        .toList()));
    return Table.of("Correlations", headings, rows);
  }

  private static Cell correlation(double value) {
    return new Cell(
        String.format(Locale.ROOT, "%.3f", Math.round(value * 1000) / 1000.0), value, null, null);
  }

  private static List<Cell> test(String name, @Nullable FisherTest test, boolean passesAbove) {
    if (test == null) {
      return List.of(
          Cell.text(name),
          Cell.number(null),
          Cell.text(""),
          Cell.number(null),
          Cell.badge("Not available", Tone.NEUTRAL));
    }
    return List.of(
        Cell.text(
            "%s (%d and %d degrees of freedom)"
                .formatted(name, test.numeratorDegrees(), test.denominatorDegrees())),
        Cell.number(test.f()),
        Cell.text((passesAbove ? "above " : "below ") + Numbers.format(test.critical())),
        pValue(test.pValue()),
        verdict(test.exceedsCritical() == passesAbove));
  }

  private static Cell pValue(@Nullable Double value) {
    return value != null && value < 1e-4
        ? new Cell("< 0.0001", value, null, null)
        : Cell.number(value);
  }

  private static Cell verdict(boolean passes) {
    return passes ? Cell.badge("Passes", Tone.GOOD) : Cell.badge("Fails", Tone.BAD);
  }
}
