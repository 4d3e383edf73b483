package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Family;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;

/** The table that sets the plain families side by side. */
final class FamilyTable {
  private FamilyTable() {}

  static Table of(LifeAnalysis analysis, UsageUnit unit) {
    String inUnit = " (" + unit.symbol() + ")";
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
