package org.fleetlife.kind.overhaulinterval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.maintenance.Overhaul;
import org.fleetlife.model.maintenance.OverhaulPolicy;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The words, figures and table of an overhaul study. */
record OverhaulReport(OverhaulStudy study, OverhaulIntervalResult result) {
  Report build() {
    List<@Nullable Double> window = result.window();
    return new Report(
        window == null ? doesNotPay() : advice(window),
        window == null ? Tone.CAUTION : Tone.GOOD,
        figures(),
        window != null && study.model() instanceof Overhaul weibull
            ? List.of(
                CostChart.of(study, window), ShapeChart.of(weibull.shape(), study.tolerance()))
            : List.of(CostChart.of(study, window)),
        window == null ? List.of() : List.of(otherIntervals()),
        method());
  }

  private String advice(List<@Nullable Double> window) {
    UsageUnit unit = study.unit();
    Uncertainty uncertainty = result.uncertainty();
    return "Overhaul at %s%s. %s"
        .formatted(
            Phrases.age(result.interval(), unit),
            inspection(),
            uncertainty == null || uncertainty.doubted()
                ? "Any age %s costs within %s of the best."
                    .formatted(Phrases.span(window, unit), Numbers.percent(study.tolerance()))
                : UncertaintyText.sentence(uncertainty));
  }

  private String inspection() {
    if (study.extension() == 0) {
      return "";
    }
    return study.extension() >= study.model().optimum()
        ? ", and inspect at once"
        : ", after an inspection at " + Phrases.age(result.inspectAt(), study.unit());
  }

  private String doesNotPay() {
    if (!(study.model() instanceof Overhaul weibull)) {
      return "An overhaul does not pay. Under this life, failures do not come enough faster with"
          + " age for making the equipment new to earn its cost. Repair it as it fails.";
    }
    return "An overhaul does not pay. With a shape of %s, failures come no faster as the equipment ages, so making it new would prevent none. Repair it as it fails, and fit its components one by one: a single wearing part can hide in the whole."
        .formatted(Numbers.format(weibull.shape()));
  }

  private List<Figure> figures() {
    String unit = study.unit().symbol();
    Uncertainty uncertainty = result.uncertainty();
    List<@Nullable Double> window = result.window();
    List<Figure> figures = new ArrayList<>();
    if (window == null) {
      figures.add(
          study.model() instanceof Overhaul weibull
              ? Figure.of("Shape", weibull.shape(), "").withNote("must exceed 1")
              : Figure.of("Overhaul at", Cell.text("never"), ""));
    } else {
      figures.add(
          UncertaintyText.bounded(Figure.of("Overhaul at", result.interval(), unit), uncertainty));
      if (study.extension() > 0) {
        figures.add(Figure.of("Inspect at", result.inspectAt(), unit));
      }
      figures.add(Phrases.window(window, study.tolerance(), study.unit()));
      figures.add(Figure.of("Cost", result.costRate(), "per " + study.unit().singular()));
      figures.add(
          Figure.of("Failures between overhauls", result.failuresPerInterval(), "")
              .withNote("per unit, on average"));
    }
    List<@Nullable Double> ratios = result.costRatioWindow();
    if (ratios != null) {
      figures.add(
          Figure.of(
                  "Cost ratio may be",
                  Cell.text(
                      Numbers.format(ratios.get(0), 3) + "–" + Numbers.format(ratios.get(1), 3)),
                  "")
              .withNote("times the one assumed"));
    }
    if (uncertainty != null) {
      figures.addAll(UncertaintyText.figures(uncertainty, "an overhaul"));
    }
    return figures;
  }

  private Table otherIntervals() {
    OverhaulPolicy model = study.model();
    double least = model.costRate(model.optimum());
    return Table.of(
        "What another interval would cost",
        List.of(
            "Interval (" + study.unit().symbol() + ")",
            "Failures between overhauls",
            "Cost per " + study.unit().singular(),
            "Above the best"),
        DoubleStream.of(0.5, 0.75, 1, 1.25, 1.5, 2)
            .mapToObj(
                ratio ->
                    List.of(
                        Cell.number(ratio * model.optimum()),
                        Cell.number(model.failuresBy(ratio * model.optimum())),
                        Cell.number(model.costRate(ratio * model.optimum())),
                        Cell.percent(model.costRate(ratio * model.optimum()) / least - 1)))
            .toList());
  }

  private List<String> method() {
    List<String> method = new ArrayList<>();
    boolean weibull = study.model() instanceof Overhaul;
    method.add(
        "A repair leaves a unit as worn as it was, and an overhaul makes it as new. "
            + (weibull
                ? "By age T a unit has had (T/scale)^shape failures on average."
                : "By age T a unit has had as many failures, on average, as the life's cumulative"
                    + " hazard.")
            + " The cost per unit of usage is that of those failures, one inspection and one"
            + " overhaul, divided by T; the interval is the T that makes it least (Lanetsky and"
            + " Kobzev, 2006).");
    if (!weibull) {
      method.add(
          "That T is found by search. It must beat never overhauling, which is costed by the"
              + " failure rate at twice the interval, or at twice the age by which 99% have failed"
              + " once if that is later. Where a share never fails, failures die out and no"
              + " overhaul pays.");
    }
    method.addAll(FitBasis.model(study.fit()));
    method.add(
        "The window holds the intervals around the best that cost within the tolerance of the"
            + " least, if the life is as given.");
    if (result.costRatioWindow() != null) {
      method.add(
          "Only the ratio of the costs matters: an overhaul with its inspection, over a failure."
              + " The interval stays within the tolerance while the true ratio is x^−shape times"
              + " the assumed one, for x inside the window as a share of the interval.");
    }
    FittedLife fit = study.fit();
    Uncertainty uncertainty = result.uncertainty();
    if (fit != null && uncertainty != null) {
      method.add(UncertaintyText.method(uncertainty) + " " + fit.drawMethod());
    }
    return method;
  }
}
