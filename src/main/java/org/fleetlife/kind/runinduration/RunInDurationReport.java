package org.fleetlife.kind.runinduration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.runinduration.RunInDurationResult.Decider;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.runin.RunInCosts;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** A run-in duration in words, figures and a table. */
final class RunInDurationReport {
  private final Question question;
  private final RunInDurationResult result;
  private final RunInDecision decision;
  private final SettlingRate rate;

  RunInDurationReport(Question question, RunInDurationResult result) {
    this.question = question;
    this.result = result;
    decision = question.decision();
    rate = decision.rate();
  }

  Report build(@Nullable Spread spread) {
    return new Report(
        answer(),
        acting() ? Tone.GOOD : Tone.CAUTION,
        figures(),
        RunInDurationPictures.all(decision, result, spread),
        acting() && !result.kit().isEmpty()
            ? List.of(Kit.table(result), choices())
            : List.of(choices()),
        method());
  }

  private boolean acting() {
    return result.feasible() && decision.duration() > 0;
  }

  private String answer() {
    if (!result.feasible()) {
      return "The limit of %s failures per hour cannot be reached: the rate never falls below %s, however long the run-in. Ease the limit, or improve the repair itself. On cost alone, %s."
          .formatted(
              Numbers.format(decision.limit()),
              Numbers.format(rate.steady()),
              decision.cheapest() > 0
                  ? "run in for " + rough(decision.cheapest()) + " h"
                  : "run-in does not pay");
    }
    if (!acting()) {
      return "Run-in does not pay: %s. Release units straight after repair%s."
          .formatted(
              whyNot(),
              result.maxRate() == null ? "" : "; they already meet the limit on the rate");
    }
    Uncertainty uncertainty = result.uncertainty();
    return "Run each unit in for %s h. %s %s Have %s at hand for %s.%s"
        .formatted(
            rough(decision.duration()),
            decider(),
            saving(),
            result.kit().size() > 1
                ? "a kit of " + Numbers.count(Kit.size(result), "spare")
                : Numbers.count(requireNonNull(result.spares()), "spare"),
            Numbers.count(question.units(), "unit"),
            uncertainty == null
                ? ""
                : " "
                    + UncertaintyText.sentence(uncertainty)
                        .replace("that this", "that this duration"));
  }

  private String whyNot() {
    RunInCosts costs = decision.costs();
    if (!rate.falls()) {
      return "the rate does not fall, so there are no hidden defects to bring out";
    }
    if (costs.fieldRepair() <= costs.runInRepair()) {
      return "a failure costs no more in the field than during run-in";
    }
    if (costs.firstHourSaving(rate) <= 0) {
      return "the service time is so short that most hidden defects would never surface in it";
    }
    return "even its first hour costs %s and saves only %s"
        .formatted(
            Numbers.format(costs.settledHour(rate)), Numbers.format(costs.firstHourSaving(rate)));
  }

  private String decider() {
    if (result.decidedBy() == Decider.RATE_LIMIT) {
      return "The rate limit of %s per hour decides; cost alone would ask for %s."
          .formatted(
              rough(decision.limit()),
              decision.cheapest() > 0 ? rough(decision.cheapest()) + " h" : "no run-in");
    }
    if (result.maxRate() == null) {
      return "Cost decides, as no limit is set on the rate.";
    }
    return "Cost decides; the rate limit is met %s."
        .formatted(
            decision.required() > 0
                ? "after " + rough(decision.required()) + " h"
                : "from the start");
  }

  private String saving() {
    double saving = requireNonNull(result.saving());
    return saving >= 0
        ? "It saves %s per unit against no run-in.".formatted(rough(saving))
        : "It costs %s more per unit than no run-in.".formatted(rough(-saving));
  }

  private List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    Uncertainty uncertainty = result.uncertainty();
    if (result.feasible()) {
      figures.add(
          UncertaintyText.bounded(
              Figure.of("Run-in duration", result.duration(), "h"), uncertainty));
      if (!acting()) {
        figures.add(Figure.of("Cost of failures in service", result.totalCost(), "per unit"));
      }
    } else {
      figures.add(Figure.of("Steady rate", rate.steady(), "per h"));
      figures.add(
          Figure.of("Cheapest duration", decision.cheapest(), "h").withNote("ignoring the limit"));
    }
    if (acting()) {
      figures.addAll(planFigures());
    }
    if (result.maxRate() != null) {
      figures.add(Figure.of("Rate limit", result.maxRate(), "per h"));
    }
    if (uncertainty != null && result.feasible()) {
      figures.addAll(UncertaintyText.figures(uncertainty, "run-in"));
    }
    if (result.chanceLimitMet() != null) {
      String label =
          result.feasible()
              ? "Chance that the limit is met"
              : "Chance that the limit can be reached";
      figures.add(
          Figure.of(label, Cell.percent(result.chanceLimitMet()), "")
              .withNote("given the fit's error"));
    }
    return figures;
  }

  private List<Figure> planFigures() {
    double saving = requireNonNull(result.saving());
    List<@Nullable Double> window = requireNonNull(result.window());
    String latest = window.get(1) == null ? " or more" : " to " + Numbers.format(window.get(1), 3);
    return List.of(
        Figure.of(saving >= 0 ? "Saving" : "Extra cost", Math.abs(saving), "per unit")
            .withNote("against no run-in"),
        Figure.of("Window (h)", Cell.text(Numbers.format(window.get(0), 3) + latest), "")
            .withNote("costs within " + Numbers.percent(question.tolerance()) + " of the best"),
        (result.kit().size() > 1
                ? Figure.of("Spares in the kit", Cell.count(Kit.size(result)), "")
                : Figure.of("Spares", Cell.count(requireNonNull(result.spares())), ""))
            .withNote(
                "for %s, %s sure to suffice"
                    .formatted(
                        Numbers.count(question.units(), "unit"),
                        Numbers.percent(question.serviceLevel()))));
  }

  private Table choices() {
    List<List<Cell>> rows = new ArrayList<>(List.of(choice("No run-in", 0)));
    if (decision.cheapest() > 0) {
      rows.add(choice("Least cost", decision.cheapest()));
    }
    if (result.feasible() && decision.required() > 0) {
      rows.add(choice("Just meets the limit", decision.required()));
    }
    return Table.of(
        "The choices, per unit",
        List.of(
            "Choice",
            "Duration (h)",
            "Rate on leaving (per h)",
            "Failures in run-in",
            "Failures in service",
            "Total cost"),
        rows);
  }

  private List<Cell> choice(String name, double duration) {
    return List.of(
        result.feasible() && duration == decision.duration()
            ? Cell.badge(name, Tone.GOOD)
            : Cell.text(name),
        Cell.number(duration),
        Cell.number(rate.at(duration)),
        Cell.number(rate.cumulative(duration)),
        Cell.number(rate.failures(duration, decision.costs().serviceTime())),
        Cell.number(decision.cost(duration)));
  }

  private List<String> method() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        "A unit's total cost is that of its hours of run-in, of the failures met in them, and of the failures in the %s h of service that follow (Lanetsky and Doska, 2014). The duration is the longer of the one that costs least and the one that brings the rate down to its limit."
            .formatted(Numbers.format(decision.costs().serviceTime())));
    paragraphs.add(
        "Each failure during run-in takes one spare. Their number is Poisson, and the spares are"
            + " its quantile at the chance asked for, with the rate taken as known.");
    Uncertainty uncertainty = result.uncertainty();
    if (uncertainty != null) {
      paragraphs.add(
          UncertaintyText.method(uncertainty)
              + " For each draw, the fitted rate fills these runs with new failures, which are"
              + " fitted in turn. Run-in pays in a draw if cost or the limit calls for any.");
    }
    return paragraphs;
  }

  private static String rough(double value) {
    return Numbers.format(value, 3);
  }
}
