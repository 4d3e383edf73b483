package org.fleetlife.kind.maintenanceadvice;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The report of maintenance advice. */
record AdviceReport(AdviceStudy study, MaintenanceAdviceResult result) {
  private static final List<String> METHOD =
      List.of(
          "Seven forms of law are weighed by how well each explains the rows, with all sites pooled"
              + " and with a factor on time for each. So are other views of what a repair does,"
              + " though the log's own is trusted most.",
          "Four hundred plausible lives are drawn from them, from the study's seed. The advice is"
              + " the plan whose cost, set against each draw's best, is least on average. Costs are"
              + " those of the middle draw, and are in the currency of the records.",
          "Three rules of prudence hold. Where planned work hides later ages, an interval grows by"
              + " steps of a quarter. New planned work must beat running to failure in nine draws"
              + " of ten. The planned work on what is safety-critical is never lengthened or"
              + " stopped.");

  static Report none(MaintenanceAdviceResult result, Fleet fleet) {
    String answer =
        result.missing() == MaintenanceAdviceResult.Missing.FAILURES
            ? "There are too few failures to say: %s on record, where advice needs %d. Keep today's practice, and ask again when there are more."
                .formatted(Numbers.count(result.failures()), Belief.FEWEST_FAILURES)
            : "There is no advice until the start of the log is known, since the plan depends on"
                + " it. Say from which date the records are complete, and ask again.";
    return new Report(
        answer, Tone.CAUTION, List.of(failures(result, fleet)), List.of(), List.of(), METHOD);
  }

  Report build() {
    boolean acts =
        study.advice().choices().stream().anyMatch(choice -> choice.change() != Choice.Change.NONE);
    return new Report(
            new AdviceSentence(study).answer(),
            acts ? Tone.GOOD : Tone.INFO,
            figures(),
            new AdviceCharts(study).all(),
            List.of(plans(), laws()),
            METHOD)
        .because(result.reasons());
  }

  private List<Figure> figures() {
    Advice advice = study.advice();
    List<Figure> figures = new ArrayList<>();
    Choice only = advice.choices().get(0);
    if (!advice.apart() && only.policy().planned()) {
      figures.add(
          Figure.of(
              only.policy().action() == Policy.Action.RENEW_AT_AGE ? "Renew at" : "Overhaul every",
              only.policy().interval(),
              study.unit().symbol()));
      figures.add(Phrases.window(rough(only.window()), study.terms().tolerance(), study.unit()));
    }
    Double saving = result.savingPerYear();
    if (saving != null) {
      Range bounds = advice.savingBounds().times(study.usagePerYear());
      Figure figure = Figure.of("Saving a year", money(saving), "");
      figures.add(
          bounds.high() > 0
              ? figure.within(money(bounds.low()), money(bounds.high()), "90% bounds")
              : figure);
    }
    figures.add(
        Figure.of("Cost", result.costRate(), "per " + study.unit().singular())
            .withNote(Numbers.format(advice.presentCostRate()) + " today"));
    figures.add(
        Figure.of(
            "Chance within " + Numbers.percent(study.terms().tolerance()) + " of the best",
            UncertaintyText.cell(advice.chanceWithinTolerance()),
            ""));
    figures.add(failures(result, study.fleet()));
    return figures;
  }

  private Table plans() {
    AdviceSentence words = new AdviceSentence(study);
    String per = " per " + study.unit().singular();
    Table table =
        Table.of(
            "The plan against today's practice",
            List.of(
                "Site",
                "Today",
                "Advised",
                "Window (" + study.unit().symbol() + ")",
                "Today's cost" + per,
                "Advised cost" + per),
            study.advice().choices().stream()
                .map(
                    choice ->
                        List.of(
                            Cell.text(study.advice().apart() ? study.name(choice) : "All sites"),
                            Cell.text(words.brief(choice.present())),
                            Cell.text(words.brief(choice.policy())),
                            choice.policy().planned()
                                ? Phrases.window(
                                        rough(choice.window()),
                                        study.terms().tolerance(),
                                        study.unit())
                                    .value()
                                : Cell.text(""),
                            Cell.number(
                                Advice.median(choice.prospects().costsToday(choice.present()))),
                            Cell.number(Advice.median(choice.advisedCosts()))))
                .toList());
    return study.usagePerYear() > 0
        ? table.withNote(
            "The saving is for a usage of "
                + study.age(study.usagePerYear())
                + " a year over the whole fleet.")
        : table;
  }

  private Table laws() {
    return Table.of(
            "The laws weighed",
            List.of("Law", "Weight"),
            result.laws().stream()
                .map(law -> List.of(Cell.text(law.name()), UncertaintyText.cell(law.weight())))
                .toList())
        .withNote(
            "Laws that describe the data alike share the weight, so no one of them need be the true"
                + " one.");
  }

  private static Figure failures(MaintenanceAdviceResult result, Fleet fleet) {
    return Figure.of("Failures", Cell.count(result.failures()), "")
        .withNote(Numbers.count(fleet.units(), "unit"));
  }

  private static Cell money(double amount) {
    return new Cell(Numbers.format(AdviceStudy.rough(amount, 2)), amount, null, null);
  }

  private static List<@Nullable Double> rough(Range window) {
    return new Range(
            AdviceStudy.rough(window.low(), 3),
            Double.isFinite(window.high()) ? AdviceStudy.rough(window.high(), 3) : window.high())
        .ends();
  }
}
