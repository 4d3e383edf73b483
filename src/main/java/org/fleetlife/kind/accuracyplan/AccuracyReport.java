package org.fleetlife.kind.accuracyplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.maintenance.Accuracy;
import org.fleetlife.model.maintenance.ExcessCost;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The report of an accuracy plan. */
record AccuracyReport(
    double shape, double tolerance, double confidence, AccuracyPlanResult result) {
  private static final int POINTS = 160;

  Report build() {
    AccuracyPlanResult.Data data = result.data();
    Tone tone = data == null ? Tone.INFO : (data.enough() ? Tone.GOOD : Tone.CAUTION);
    return new Report(
        data == null ? requirement() : verdict(data),
        tone,
        figures(),
        List.of(excessChart(), failuresChart()),
        List.of(rules()),
        List.of(
            "If the true mean life is 1 + e times the estimate, an overhaul planned on the estimate"
                + " comes at 1/(1 + e) of the best interval. The allowed error keeps that ratio"
                + " inside the window of Lanetsky and Kobzev (2006).",
            "With n failures and a known shape b, 2n·(estimated mean/true mean)^b follows χ² with"
                + " 2n degrees of freedom. The number given is the least n that reaches the"
                + " confidence.",
            data == null
                ? "For a verdict on whether your data are enough, start this study from an overhaul"
                    + " study that was made from a fit."
                : "The verdict rests only on the overhaul study's own chance of being within the"
                    + " tolerance, which allows for error in the shape too."));
  }

  private String verdict(AccuracyPlanResult.Data data) {
    return "The data are %s: with %s there is %s that the overhaul plan costs within %s of the best, and %s is wanted.%s"
        .formatted(
            data.enough() ? "enough" : "not yet enough",
            Numbers.count(data.failures(), "failure"),
            UncertaintyText.chance(data.chanceWithinTolerance()),
            Numbers.percent(tolerance),
            Numbers.percent(confidence),
            data.enough() ? "" : " Keep recording, above all on the oldest units, and fit again.");
  }

  private String requirement() {
    List<@Nullable Double> errors = result.meanError();
    return "For a cost within %s of the best, the true mean life may differ from its estimate by %s to %s. Being %s sure of that takes at least %s."
        .formatted(
            Numbers.percent(tolerance),
            signed(errors.get(0)),
            signed(errors.get(1)),
            Numbers.percent(confidence),
            Numbers.count(result.failuresNeeded(), "failure"));
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    AccuracyPlanResult.Data data = result.data();
    if (data != null) {
      figures.add(
          Figure.of(
                  "Chance within " + Numbers.percent(tolerance) + " of the best",
                  UncertaintyText.cell(data.chanceWithinTolerance()),
                  "")
              .withNote("wanted: " + Numbers.percent(confidence)));
      figures.add(Figure.of("Failures on record", Cell.count(data.failures()), ""));
    }
    figures.add(
        Figure.of("Failures needed, at least", Cell.count(result.failuresNeeded()), "")
            .withNote("if the shape were known"));
    figures.add(
        Figure.of("Allowed error of the mean life", range(result.meanError()), "")
            .withNote("true against estimated"));
    figures.add(
        Figure.of("By the published rule", range(result.published().meanError()), "")
            .withNote("for comparison only"));
    return figures;
  }

  private static Cell range(List<@Nullable Double> errors) {
    return Cell.text(signed(errors.get(0)) + " to " + signed(errors.get(1)));
  }

  private static String signed(@Nullable Double error) {
    return error == null ? "no limit" : (error < 0 ? "−" : "+") + Numbers.percent(Math.abs(error));
  }

  private Table rules() {
    return Table.of(
            "Allowed error of the mean life",
            List.of("Rule", "Lowest", "Highest", "What it bounds"),
            List.of(
                rule("This study", result.meanError(), "The whole excess over the least cost"),
                rule(
                    "As published",
                    result.published().meanError(),
                    "A further change in cost, from the window's edge")))
        .withNote(
            "The published rule starts from an interval that is already at the tolerance, so it"
                + " does not bound the total.");
  }

  private static List<Cell> rule(String name, List<@Nullable Double> errors, String meaning) {
    return List.of(
        Cell.text(name),
        Cell.percent(errors.get(0)),
        Cell.percent(errors.get(1)),
        Cell.text(meaning));
  }

  private Chart excessChart() {
    Range allowed = new Accuracy(shape, tolerance).meanError();
    Range shown = new Accuracy(shape, 3 * tolerance).meanError();
    ExcessCost excess = new ExcessCost(shape);
    return new Chart(
        "Excess cost against the error in the mean life",
        "The shaded errors keep the cost within the tolerance. Left of 0, the equipment is"
            + " shorter-lived than estimated.",
        Axis.of("True mean life above its estimate", Axis.Scale.PERCENT),
        Axis.of("Cost above the best", Axis.Scale.PERCENT).between(0.0, 3 * tolerance),
        List.of(
            Series.curve(
                "",
                0,
                Series.grid(shown.low(), shown.high(), POINTS),
                error -> excess.at(1 / (1 + error)))),
        List.of(
            Marker.spanX("Allowed", allowed.low(), allowed.high()),
            Marker.atY("Tolerance", tolerance)));
  }

  private Chart failuresChart() {
    Accuracy accuracy = new Accuracy(shape, tolerance);
    int needed = result.failuresNeeded();
    double[] counts =
        Arrays.stream(Series.grid(1, Math.max(10, 3 * needed), POINTS))
            .map(Math::rint)
            .distinct()
            .toArray();
    return new Chart(
        "Chance of being within the tolerance, for a known shape",
        "A shape fitted from the same failures gives a lower chance than this curve.",
        Axis.fromZero("Failures on record"),
        Axis.of("Chance", Axis.Scale.PERCENT).between(0.0, 1.0),
        List.of(Series.curve("", 0, counts, count -> accuracy.chanceWith((int) count))),
        List.of(
            Marker.atY("Wanted", confidence),
            Marker.atX("At least " + Numbers.count(needed), needed)));
  }
}
