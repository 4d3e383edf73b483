package org.fleetlife.kind.renewal;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.maintenance.Job;
import org.fleetlife.model.maintenance.WorstLife;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;

/** The parts of a report that the two maintenance studies share. */
public record RenewalReport(RenewalStudy study) {
  /** The report, around a kind's own answer, figures, tables and paragraphs. */
  public Report build(
      String answer, List<Figure> ownFigures, List<Table> ownTables, List<String> ownMethod) {
    List<Figure> figures = figures();
    figures.addAll(ownFigures);
    List<Table> tables = new ArrayList<>(List.of(criteria(), jobs()));
    tables.addAll(ownTables);
    List<String> method = new ArrayList<>(ownMethod);
    if (study.work().timed() && study.work().usagePerHour() != 1) {
      method.add(
          "An hour of repair or maintenance is set against %s of use."
              .formatted(Phrases.age(study.work().usagePerHour(), study.unit())));
    }
    FittedLife fit = study.fit();
    Uncertainty uncertainty = study.uncertainty();
    if (fit != null && uncertainty != null) {
      figures.addAll(UncertaintyText.figures(uncertainty, study.subject()));
      method.add(UncertaintyText.method(uncertainty) + " " + fit.drawMethod());
    }
    return new Report(
        answer + otherCriterion(),
        study.chosen().schedulable() ? Tone.GOOD : Tone.CAUTION,
        figures,
        RenewalCharts.of(study),
        tables,
        method);
  }

  /**
   * The recommendation where maintenance pays.
   *
   * @param bound "" for an expected value, or "at most " for a guarantee
   */
  public String advice(String bound) {
    Solution chosen = study.chosen();
    Goal goal = chosen.goal();
    if (!chosen.schedulable()) {
      return "There is no best interval: as entered, the sooner maintenance comes the lower the %s. Give maintenance its full cost and duration."
          .formatted(goal.code());
    }
    return "Maintain at %s. %s is then %s%s, which is %s less than running to failure.%s"
        .formatted(
            Phrases.age(chosen.interval(), study.unit()),
            goal.label(),
            bound,
            goal.words(chosen.value(), study.unit()),
            Numbers.percent(chosen.saving()),
            sureness());
  }

  /** Why maintenance cannot pay where a repair loses no more than it does. */
  public String noDearerRepair() {
    Job repair = study.work().repair();
    Job maintenance = study.work().maintenance();
    return study.chosen().goal() == Goal.COST
        ? "a repair costs %s, no more than the %s of maintenance"
            .formatted(Numbers.format(repair.cost()), Numbers.format(maintenance.cost()))
        : "a repair causes %s of downtime, no more than the %s of maintenance"
            .formatted(Phrases.hours(repair.downtime()), Phrases.hours(maintenance.downtime()));
  }

  private String sureness() {
    Uncertainty uncertainty = study.uncertainty();
    if (uncertainty == null || uncertainty.doubted()) {
      return "";
    }
    return study.chosen().goal() == Goal.COST
        ? " " + UncertaintyText.sentence(uncertainty)
        : " There is %s that this is within %s of the least downtime."
            .formatted(
                UncertaintyText.chance(uncertainty.chanceWithinTolerance()),
                Numbers.percent(uncertainty.tolerance()));
  }

  /** Said only where the two criteria disagree on whether to maintain at all. */
  private String otherCriterion() {
    Solution other = study.solutions().get(study.solutions().size() - 1);
    if (other.worthwhile() == study.chosen().worthwhile() || other.interval() == 0) {
      return "";
    }
    return other.worthwhile()
        ? " By %s alone it would pay, at %s."
            .formatted(other.goal().code(), Phrases.age(other.interval(), study.unit()))
        : " By %s alone it would not pay.".formatted(other.goal().code());
  }

  private List<Figure> figures() {
    Solution chosen = study.chosen();
    UsageUnit unit = study.unit();
    List<Figure> figures = new ArrayList<>();
    if (chosen.schedulable()) {
      figures.add(
          UncertaintyText.bounded(
              Figure.of("Maintain at", chosen.interval(), unit.symbol()), study.uncertainty()));
      figures.add(Phrases.window(chosen.window().ends(), chosen.tolerance(), unit));
      figures.add(
          Figure.of("Saving in " + chosen.goal().code(), Cell.percent(chosen.saving()), "")
              .withNote("against running to failure"));
    }
    for (Solution solution : study.solutions()) {
      double value = solution.policy().value(chosen.interval());
      boolean worstCase = solution.policy() instanceof WorstLife;
      double without = solution.policy().runToFailure();
      Figure figure =
          solution.goal() == Goal.COST
              ? Figure.of(worstCase ? "Cost, at most" : "Cost", value, "per " + unit.singular())
              : Figure.of(
                  worstCase ? "Utilisation, at least" : "Utilisation", Cell.percent(1 - value), "");
      String otherwise =
          solution.goal() == Goal.COST ? Numbers.format(without) : Numbers.percent(1 - without);
      figures.add(
          figure.withNote((chosen.worthwhile() ? otherwise + " if " : "") + "run to failure"));
    }
    return figures;
  }

  private Table criteria() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Solution solution : study.solutions()) {
      Goal goal = solution.goal();
      rows.add(
          List.of(
              Cell.text(goal.measure(study.unit())),
              solution.worthwhile() ? Cell.number(solution.interval()) : Cell.text("does not pay"),
              goal.cell(solution.value()),
              goal.cell(solution.policy().runToFailure()),
              Cell.percent(solution.saving())));
    }
    return Table.of(
        "The best interval by each criterion",
        List.of(
            "Criterion",
            "Interval (" + study.unit().symbol() + ")",
            "At its best",
            "Run to failure",
            "Saving"),
        rows);
  }

  private Table jobs() {
    return Table.of(
        "The two jobs, on average",
        List.of("Job", "Cost", "Duration (h)", "Covered by the reserve (h)", "Downtime (h)"),
        List.of(
            job("Repair", study.work().repair()), job("Maintenance", study.work().maintenance())));
  }

  private static List<Cell> job(String name, Job job) {
    return List.of(
        Cell.text(name),
        Cell.number(job.cost()),
        Cell.number(job.hours()),
        Cell.number(job.coveredHours()),
        Cell.number(job.downtime()));
  }
}
