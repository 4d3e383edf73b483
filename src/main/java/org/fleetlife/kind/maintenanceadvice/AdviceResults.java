package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fleetlife.kind.examination.Caution;
import org.fleetlife.kind.examination.Examination;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.life.weigh.LawForm;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Puts a result together, and holds its saving against the books. */
final class AdviceResults {
  private static final int FEW_FAILURES = 20;

  private AdviceResults() {}

  static MaintenanceAdviceResult of(AdviceCase facts, Recommendation advised) {
    Examination exam = facts.exam();
    double usage = facts.usagePerYear();
    double today = advised.present().costRate();
    double recorded = Double.isNaN(exam.recordedRate()) ? today : exam.recordedRate();
    // Where the model's saving would leave the plan too little of what the log spends, only its
    // share holds.
    double scale =
        exam.booksDisagree() || today > recorded + advised.costRate() / 2 ? recorded / today : 1;
    DoubleUnaryOperator yearly = saving -> usage * Math.min(recorded, scale * saving);
    Range bounds = advised.savingBounds();
    Belief belief = exam.weighed().orElseThrow();
    return new MaintenanceAdviceResult(
        advised.plans(),
        advised.costRate(),
        advised.chanceWithinTolerance(),
        belief.repairs().ageKept(),
        Arrays.stream(LawForm.values())
            .map(
                form ->
                    new MaintenanceAdviceResult.WeighedLaw(
                        form.label(), belief.laws().weight(form)))
            .sorted(Comparator.comparingDouble(law -> -law.weight()))
            .toList(),
        advised.present(),
        usage > 0 ? yearly.applyAsDouble(Math.max(0, today - advised.costRate())) : null,
        usage > 0
            ? new Range(yearly.applyAsDouble(bounds.low()), yearly.applyAsDouble(bounds.high()))
                .ends()
            : null,
        usage > 0 ? usage : null,
        exam.failures(),
        null,
        Stream.concat(advised.reasons().stream(), exam.unknownAges().notes().stream()).toList(),
        warnings(facts, advised),
        cautions(exam),
        questions(exam),
        facts.spendPerYear(),
        facts.otherPlannedJobs());
  }

  /** Nothing is missing where only a cost is. Only then could an answer bring advice. */
  static MaintenanceAdviceResult none(
      AdviceCase facts, MaintenanceAdviceResult.@Nullable Missing missing) {
    Examination exam = facts.exam();
    return new MaintenanceAdviceResult(
        List.of(),
        null,
        null,
        null,
        List.of(),
        null,
        null,
        null,
        null,
        facts.failuresOnRecord(),
        missing,
        missing == MaintenanceAdviceResult.Missing.DATES_IN_SERVICE
            ? FailureRate.inWords(facts).stream().toList()
            : List.of(),
        exam.cautions().stream().map(Caution::text).toList(),
        cautions(exam),
        missing == null ? questions(exam) : List.of(),
        facts.spendPerYear(),
        facts.otherPlannedJobs());
  }

  static List<MaintenanceAdviceResult.Remark> cautions(Examination exam) {
    return exam.cautions().stream()
        .map(
            caution ->
                new MaintenanceAdviceResult.Remark(
                    caution.name(),
                    caution.text(),
                    caution.events().appendedTo("").replaceFirst("^\\?", "")))
        .toList();
  }

  private static List<MaintenanceAdviceResult.Remark> questions(Examination exam) {
    return exam.questions().stream()
        .map(
            question -> new MaintenanceAdviceResult.Remark(question.field(), question.text(), null))
        .toList();
  }

  private static List<String> warnings(AdviceCase facts, Recommendation advised) {
    MaintenanceAdviceInput input = facts.input();
    Examination exam = facts.exam();
    List<String> warnings = new ArrayList<>(exam.cautions().stream().map(Caution::text).toList());
    warnings.addAll(exam.unknownAges().warnings());
    if (exam.failures() < FEW_FAILURES) {
      warnings.add(
          "The advice rests on only %s. Ask again as more come on record."
              .formatted(Numbers.count(exam.failures(), "failure")));
    }
    warnings.addAll(advised.warnings());
    if (requireNonNullElse(input.downtimeCostPerHour(), 0.0) > 0) {
      if (input.failureDowntime() == null) {
        warnings.add(
            "No downtime is known for a failure, so the cost per hour adds nothing to it.");
      }
      if (input.plannedDowntime() == null) {
        warnings.add(
            "No downtime is known for planned work, so the cost per hour adds nothing to it.");
      }
    }
    if (facts.usagePerYear() == 0) {
      warnings.add(
          "The fleet's usage in a year is not known, so there is no saving a year. Give that usage"
              + " to get one.");
    }
    return warnings;
  }
}
