package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;

/** The tables of a life fit: lives, survival, and the families side by side. */
final class LifeFitTables {
  private final LifeAnalysis analysis;
  private final boolean repaired;
  private final String inUnit;

  LifeFitTables(LifeAnalysis analysis, boolean repaired, UsageUnit unit) {
    this.analysis = analysis;
    this.repaired = repaired;
    inUnit = " (" + unit.symbol() + ")";
  }

  List<Table> all() {
    return List.of(lives(), survival(), comparison());
  }

  private Table lives() {
    List<List<Cell>> rows = new ArrayList<>();
    for (int percent : new int[] {1, 5, 10, 20, 50, 90}) {
      Bounds bounds = analysis.region().quantile(percent / 100.0);
      rows.add(
          List.of(
              Cell.text(percent + "% (B" + percent + ")"),
              Cell.number(analysis.life().quantile(percent / 100.0)),
              Cell.number(bounds.low()),
              Cell.number(bounds.high())));
    }
    return Table.of(
            repaired ? "Age at the first failure" : "Age by which a share has failed",
            List.of("Failed", "Age" + inUnit, "Lower bound", "Upper bound"),
            rows)
        .withNote("Two-sided " + analysis.boundsLabel() + ".");
  }

  private Table survival() {
    double reach = Math.min(analysis.data().oldest(), analysis.life().quantile(0.995));
    double end = reach > 0 ? reach : analysis.data().oldest();
    double step = roundStep(end / 6);
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 1; (i - 0.5) * step <= end; i++) {
      Bounds bounds = analysis.region().survival(i * step);
      rows.add(
          List.of(
              Cell.number(i * step),
              Cell.percent(analysis.life().survival(i * step)),
              Cell.percent(bounds.low()),
              Cell.percent(bounds.high())));
    }
    return Table.of(
            "Chance of reaching an age without a failure",
            List.of("Age" + inUnit, "Surviving", "Lower bound", "Upper bound"),
            rows)
        .withNote("Two-sided " + analysis.boundsLabel() + ".");
  }

  /** The nearest of 1, 2, 2.5 or 5 times a power of ten. */
  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return Stream.of(1.0, 2.0, 2.5, 5.0, 10.0)
        .map(multiple -> multiple * power)
        .min(Comparator.comparingDouble(step -> Math.abs(Math.log(step / rough))))
        .orElseThrow();
  }

  private Table comparison() {
    Double best = analysis.comparison().get(0).aicc();
    List<List<Cell>> rows = new ArrayList<>();
    for (LifeFitResult.Candidate fit : analysis.comparison()) {
      Family family = Family.parse("distribution", fit.distribution());
      rows.add(
          List.of(
              Cell.text(family.label() + (family == analysis.life().family() ? " (chosen)" : "")),
              Cell.text(fit.parameters().isEmpty() ? "No estimate" : describe(fit.parameters())),
              Cell.fixed(fit.logLikelihood(), 2),
              Cell.fixed(fit.aicc(), 2),
              Cell.fixed(best == null || fit.aicc() == null ? null : fit.aicc() - best, 2),
              Cell.number(fit.b10()),
              Cell.number(fit.mean())));
    }
    return Table.of(
            "The four distributions compared",
            List.of(
                "Distribution",
                "Parameters",
                "Log-likelihood",
                "AICc",
                "Behind the best",
                "B10" + inUnit,
                "Mean" + inUnit),
            rows)
        .withNote(
            "A lower AICc is better. Fits within about 2 of the best suit the data equally, though"
                + " they may differ widely beyond the ages seen.");
  }

  static String describe(Map<String, Double> parameters) {
    return parameters.entrySet().stream()
        .map(
            entry ->
                entry.getKey().replace("standardDeviation", "deviation")
                    + " "
                    + Numbers.format(entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
