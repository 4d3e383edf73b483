package org.fleetlife.kind.runinfit;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.runin.Refits;
import org.fleetlife.model.runin.RunInData;
import org.fleetlife.model.runin.RunInFit;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.report.Listing;
import org.jspecify.annotations.Nullable;

/** A run-in fit in words, figures and tables. */
final class RunInFitReport {
  private static final String PER_HOUR = "per h";

  /** The excess is down to 5% after ln 20 time constants. */
  private static final double SETTLING = Math.log(20);

  private final RunInFitInput input;
  private final RunInData data;
  private final RunInFitResult result;
  private final SettlingRate rate;

  RunInFitReport(RunInFitInput input, RunInData data, RunInFitResult result) {
    this.input = input;
    this.data = data;
    this.result = result;
    this.rate = result.rate();
  }

  /** A constant rate has no refits. */
  Report build(@Nullable Refits refits) {
    return new Report(
        answer(),
        result.rateFalls() ? Tone.INFO : Tone.CAUTION,
        figures(refits),
        new RunInFitPictures(data, result, refits).all(),
        List.of(stretches()),
        method());
  }

  private String answer() {
    if (result.rateFalls()) {
      return "After repair the failure rate starts at %s per hour and %s. Half of the fall comes in the first %s h, and 95%% of it within %s h."
          .formatted(
              rough(rate.initial()),
              rate.steady() == 0
                  ? "is still falling when the runs end"
                  : "settles to " + rough(rate.steady()),
              rough(Math.log(2) / rate.decay()),
              rough(SETTLING / rate.decay()));
    }
    String reason =
        rate.falls()
            ? "a constant rate of %s failures per hour would seem to fall this clearly %s of the time"
                .formatted(rough(meanRate()), Numbers.percent(result.pValue()))
            : "a constant rate of %s failures per hour explains these runs"
                .formatted(rough(meanRate()));
    return "The rate does not fall%s, so run-in shows no benefit: %s. A small fall can hide in few runs, so fit again when more are on record."
        .formatted(rate.falls() ? " by more than chance explains" : "", reason);
  }

  private List<Figure> figures(@Nullable Refits refits) {
    List<Figure> figures = new ArrayList<>();
    if (refits == null) {
      figures.add(bounded("Constant rate", rate.steady(), PER_HOUR, result.bounds().steadyRate()));
    } else {
      figures.add(bounded("Initial rate", rate.initial(), PER_HOUR, result.bounds().initialRate()));
      figures.add(bounded("Steady rate", rate.steady(), PER_HOUR, result.bounds().steadyRate()));
      figures.add(bounded("Decay", rate.decay(), PER_HOUR, result.bounds().decay()));
      Range defects = refits.bounds(SettlingRate::hiddenDefects, result.confidence());
      figures.add(bounded("Hidden defects", rate.hiddenDefects(), "per unit", defects.ends()));
    }
    figures.add(
        Figure.of("Test against a constant rate", Cell.text(pValue()), "")
            .withNote(result.rateFalls() ? "the fall is beyond chance" : "no fall beyond chance"));
    String runs =
        input.runList().isEmpty() ? "" : " of " + Numbers.count(input.runList().size(), "run");
    figures.add(
        Figure.of("Failures", Cell.count(result.failures()), "")
            .withNote("in " + Numbers.format(result.hours()) + " h" + runs));
    return figures;
  }

  private String pValue() {
    return (result.pValue() * (RunInFit.TRIALS + 1) < 1.5 ? "p ≤ " : "p = ")
        + Numbers.format(result.pValue(), 2);
  }

  private Figure bounded(String label, double value, String unit, List<@Nullable Double> bounds) {
    return Figure.of(label, value, unit)
        .within(bounds.get(0), bounds.get(1), Numbers.percent(result.confidence()) + " bounds");
  }

  private Table stretches() {
    return new Listing<>("Failures by stretch of run-in", data.steps(rate))
        .column("From (h)", bin -> Cell.number(bin.from()))
        .column("To (h)", bin -> Cell.number(bin.to()))
        .column("Hours run", bin -> Cell.number(bin.exposure()))
        .column("Failures", bin -> Cell.count(bin.failures()))
        .column("Observed rate (per h)", bin -> Cell.number(bin.rate()))
        .column("Fitted rate (per h)", bin -> Cell.number(bin.expected(rate) / bin.exposure()))
        .withNote(
            input.runList().isEmpty()
                ? ""
                : "The stretches are for display. The fit uses each failure's own hour.");
  }

  private List<String> method() {
    return List.of(
        "The failure rate t hours into a run is ω(t) = steady + (initial − steady)·exp(−decay·t), after Lanetsky and Doska (2014). All runs are pooled as one Poisson process and fitted by maximum likelihood, with a search over the whole range of the decay. The log-likelihood is %s."
            .formatted(Numbers.format(result.logLikelihood(), 6)),
        "The fall is tested by fitting %s simulations of the same runs with a constant rate. It counts as real if at most %s of them seem to fall as clearly."
            .formatted(Numbers.count(RunInFit.TRIALS), Numbers.percent(RunInFit.SIGNIFICANCE)),
        rate.falls()
            ? "The bounds and bands come from %s refits of the same runs, simulated from the fit with the study's seed. Hidden defects are the failures that the excess adds in all: (initial − steady)/decay."
                .formatted(Numbers.count(Refits.COUNT))
            : "The bounds are the exact ones for a Poisson count.");
  }

  private double meanRate() {
    return result.failures() / result.hours();
  }

  private static String rough(double value) {
    return Numbers.format(value, 3);
  }
}
