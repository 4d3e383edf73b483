package org.fleetlife.kind.guaranteedinterval;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.RenewalReport;
import org.fleetlife.kind.renewal.RenewalStudy;
import org.fleetlife.model.maintenance.Criterion;
import org.fleetlife.model.maintenance.WorstLife;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The report of a guaranteed-interval study. */
record GuaranteeReport(RenewalStudy study, GuaranteedIntervalResult result) {
  Report build() {
    RenewalReport shared = new RenewalReport(study);
    GuaranteedIntervalResult.Price price = result.priceOfGuarantee();
    List<Figure> figures = new ArrayList<>();
    List<Table> tables = new ArrayList<>();
    if (price != null) {
      figures.add(
          Figure.of("Price of the guarantee", Cell.percent(price.excess()), "")
              .withNote("more " + result.criterion().code() + ", if the fit is right"));
      tables.add(priceTable(price));
    }
    tables.add(conditions());
    return shared.build(
        study.chosen().worthwhile() ? shared.advice("at most ") : doesNotPay(shared),
        figures,
        tables,
        List.of(
            "A part is maintained at a set age, or repaired if it fails sooner; either makes it as new. Only the mean life, %s, and its standard deviation, %s, are taken as known. Each interval is judged by the life with those two figures that is worst for it."
                .formatted(
                    Phrases.age(result.mean(), study.unit()),
                    Phrases.age(result.standardDeviation(), study.unit())),
            "The interval with the best worst case is the root of a quartic (Mogilevich, Kredentser"
                + " and Vishnevsky, with corrections given in the manual). Its value is a ceiling"
                + " on the long-run average, not a forecast."));
  }

  private String doesNotPay(RenewalReport shared) {
    Criterion criterion = study.chosen().policy().criterion();
    if (!criterion.repairLosesMore()) {
      return "Planned maintenance does not pay: %s. Run to failure."
          .formatted(shared.noDearerRepair());
    }
    double greatest =
        new WorstLife(result.mean(), result.standardDeviation(), criterion).greatestDeviation();
    String reason =
        greatest > 0 && result.standardDeviation() >= greatest
            ? "lives scatter too widely, with a standard deviation of %s where a guarantee needs less than %s"
                .formatted(
                    Phrases.age(result.standardDeviation(), study.unit()),
                    Phrases.age(greatest, study.unit()))
            : "no interval beats running to failure";
    return "In the worst case planned maintenance does not pay: " + reason + ". " + nextStep();
  }

  private String nextStep() {
    GuaranteedIntervalResult.Price price = result.priceOfGuarantee();
    if (price == null) {
      return "It may still pay for the actual distribution, so try the maintenance interval from a"
          + " life fit.";
    }
    return price.bestInterval() == null
        ? "Nor does it for the fitted distribution, so run to failure."
        : "If you trust the fitted distribution it pays at %s: use the maintenance interval instead."
            .formatted(Phrases.age(price.bestInterval(), study.unit()));
  }

  private Table priceTable(GuaranteedIntervalResult.Price price) {
    Goal goal = result.criterion();
    return Table.of(
        "What the guarantee costs if the fitted distribution is right",
        List.of("Plan", "Interval (" + study.unit().symbol() + ")", goal.measure(study.unit())),
        List.of(
            List.of(
                Cell.text("Guaranteed"),
                interval(Numbers.finiteOrNull(study.chosen().interval())),
                goal.cell(price.value())),
            List.of(
                Cell.text("Best for the fit"),
                interval(price.bestInterval()),
                goal.cell(price.bestValue()))));
  }

  private static Cell interval(@Nullable Double age) {
    return age == null ? Cell.text("run to failure") : Cell.number(age);
  }

  private Table conditions() {
    return Table.of(
        "The method's conditions",
        List.of("Condition", "Status"),
        result.conditions().stream()
            .map(condition -> List.of(Cell.text(condition.statement()), status(condition.holds())))
            .toList());
  }

  private static Cell status(@Nullable Boolean holds) {
    if (holds == null) {
      return Cell.badge("Does not apply", Tone.NEUTRAL);
    }
    return holds ? Cell.badge("Holds", Tone.GOOD) : Cell.badge("Fails", Tone.CAUTION);
  }
}
