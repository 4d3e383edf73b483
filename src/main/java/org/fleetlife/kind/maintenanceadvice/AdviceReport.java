package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;
import static org.fleetlife.kind.decision.Phrases.money;
import static org.fleetlife.kind.decision.Phrases.sentences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The report of maintenance advice. */
record AdviceReport(AdviceCase facts, MaintenanceAdviceResult result) {
  private static final List<String> METHOD =
      List.of(
          "First the log is examined for what would mislead: one job booked as several orders,"
              + " gaps, renewals that were not written down, renewal on condition, failures found"
              + " late, several parts under one name, and newer parts that differ. The rows are"
              + " mended for each.",
          "Seven forms of law are then weighed by how well each explains the rows, with all sites"
              + " pooled and with a factor on time for each. So are other views of what a repair"
              + " does, though the log's own is trusted most. Four hundred plausible lives are"
              + " drawn from them, from the study's seed. The advice is the plan whose cost, set"
              + " against each draw's best, is least on average. Costs are those of the middle"
              + " draw, and are in the currency of the records.",
          "A change must beat today's practice in nine draws of ten. Planned work is never stopped:"
              + " its interval grows by steps of a quarter, and not at all on what is"
              + " safety-critical or renewed on condition. Last, the answer is held against what"
              + " the log says was spent, and no saving is above that.");

  /** For a result with no advice. */
  Report none() {
    return new Report(
            answerWithout(),
            Tone.CAUTION,
            Stream.concat(spend(), Stream.of(failures())).toList(),
            YearCharts.of(facts),
            List.of(),
            METHOD)
        .because(result.reasons());
  }

  String answerWithout() {
    String answer =
        switch (requireNonNull(result.missing())) {
          case FAILURES ->
              result.failures() < Belief.FEWEST_FAILURES
                  ? "There are too few failures to say: %s on record, where advice needs %d. Keep today's practice, and ask again when there are more."
                      .formatted(Numbers.count(result.failures()), Belief.FEWEST_FAILURES)
                  : "There are too few failures to say: of the %s on record, %s can be used, where advice needs %d. Keep today's practice, and ask again when there are more."
                      .formatted(
                          Numbers.count(result.failures()),
                          Numbers.count(facts.exam().failures()),
                          Belief.FEWEST_FAILURES);
          case DATES_IN_SERVICE ->
              "Keep today's practice: the log cannot show whether planned renewal would pay. %s are on record, but at unknown ages, since the units have no meter and no date in service. Dates in service would settle it."
                  .formatted(Numbers.count(result.failures(), "failure"));
          case START_OF_LOG ->
              AdviceCase.loggedUnevenly(facts.input())
                  ? "There is no advice yet, since failures were not written down as fully in the"
                      + " first years, and that looks just like wear. Say from which date they"
                      + " were, later than the log's first event, and ask again."
                  : "There is no advice until the start of the log is known, since the plan depends"
                      + " on it. Say from which date the records are complete, and ask again.";
        };
    return sentences(answer, books());
  }

  String answer(Recommendation advised) {
    return sentences(
        result.questions().isEmpty() ? "" : asked(),
        advised.actions(),
        result.changes() ? worth(advised) : "",
        books(),
        statesChance(advised) ? chance(advised) : "");
  }

  Report of(Recommendation advised) {
    boolean provisional = !result.questions().isEmpty();
    return new Report(
            answer(advised),
            provisional ? Tone.CAUTION : result.changes() ? Tone.GOOD : Tone.INFO,
            figures(advised),
            Stream.concat(YearCharts.of(facts).stream(), advised.charts().stream()).toList(),
            Stream.concat(advised.tables().stream(), Stream.of(laws())).toList(),
            METHOD)
        .because(result.reasons());
  }

  private String asked() {
    return result.questions().stream()
            .map(MaintenanceAdviceResult.Remark::text)
            .collect(Collectors.joining(" "))
        + " Until that is answered, the advice is provisional.";
  }

  private String worth(Recommendation advised) {
    double share = 1 - advised.costRate() / advised.present().costRate();
    if (!(share > 0)) {
      return advised.noSaving();
    }
    String percent = Numbers.percent(Numbers.rounded(share, 2));
    Double saving = result.savingPerYear();
    return saving != null
        ? "The change saves about %s a year, or %s of today's cost."
            .formatted(money(saving).text(), percent)
        : "The change saves about %s of today's cost.".formatted(percent);
  }

  private String books() {
    Double spend = result.spendPerYear();
    return spend == null || spend == 0
        ? ""
        : "By the log, a year of the same usage costs about %s.".formatted(money(spend).text());
  }

  private boolean statesChance(Recommendation advised) {
    return advised.chose() && result.questions().isEmpty();
  }

  private String chance(Recommendation advised) {
    return "If the log is complete and the costs are right, the chance that this costs within %s of the best plan allowed is %s."
        .formatted(
            Numbers.percent(facts.tolerance()),
            AdviceSentence.chance(advised.chanceWithinTolerance()).text());
  }

  private List<Figure> figures(Recommendation advised) {
    List<Figure> figures = new ArrayList<>(advised.figures());
    Double saving = result.savingPerYear();
    List<@Nullable Double> bounds = result.savingBounds();
    if (saving != null && bounds != null) {
      Figure figure =
          Figure.of(
              result.questions().isEmpty() ? "Saving a year" : "Provisional saving a year",
              money(saving),
              "");
      double high = requireNonNull(bounds.get(1));
      figures.add(
          high > 0
              ? figure.within(money(requireNonNull(bounds.get(0))), money(high), "90% bounds")
              : figure);
    }
    spend().forEach(figures::add);
    figures.add(
        Figure.of("Cost", result.costRate(), "per " + facts.unit().singular())
            .withNote(
                "%s today; %s by the log"
                    .formatted(
                        Numbers.format(advised.present().costRate()),
                        Numbers.format(facts.exam().recordedRate()))));
    if (statesChance(advised)) {
      figures.add(
          Figure.of(
                  "Chance within " + Numbers.percent(facts.tolerance()) + " of the best",
                  AdviceSentence.chance(advised.chanceWithinTolerance()),
                  "")
              .withNote("if the log and the costs are right"));
    }
    figures.add(failures());
    return figures;
  }

  private Stream<Figure> spend() {
    return Stream.ofNullable(result.spendPerYear())
        .map(
            spend ->
                Figure.of("Spend a year", money(spend), "")
                    .withNote("by the log, at the same costs"));
  }

  private Table laws() {
    return Table.of(
            "The laws weighed",
            List.of("Law", "Weight"),
            result.laws().stream()
                .map(law -> List.of(Cell.text(law.name()), AdviceSentence.chance(law.weight())))
                .toList())
        .withNote(
            "Laws that describe the data alike share the weight, so no one of them need be the true"
                + " one.");
  }

  private Figure failures() {
    return Figure.of("Failures", Cell.count(result.failures()), "")
        .withNote(Numbers.count(facts.exam().fleet().units(), "unit"));
  }
}
