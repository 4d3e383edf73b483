package org.fleetlife.kind.storagelife;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.storage.PublishedEstimate;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.report.Listing;
import org.jspecify.annotations.Nullable;

/** What a storage-life study tells its reader. */
final class StorageLifeReport {
  private final StorageFit fit;
  private final StorageLifeResult result;
  private final TimeScale scale;

  StorageLifeReport(StorageFit fit, StorageLifeResult result) {
    this.fit = fit;
    this.result = result;
    scale = fit.scale();
  }

  Report build() {
    return new Report(
        answer(),
        result.storageTime() > 0 ? Tone.GOOD : Tone.CAUTION,
        figures(),
        List.of(
            StorageLifePictures.survival(fit, result.published()),
            StorageLifePictures.probabilityPlot(fit)),
        List.of(byTime(), comparison()),
        List.of(
            "After Zavidov and Scherbo, time to failure in storage is taken as normal, and only"
                + " failures from ageing or corrosion count. It is fitted by maximum likelihood to"
                + " %s and %s still sound when last seen."
                    .formatted(
                        Numbers.count(result.failures(), "failure"),
                        Numbers.count(result.suspensions(), "unit")),
            "A failure found at an inspection is known only to lie after the inspection before, and"
                + " enters the likelihood as that interval. The bounds are two-sided, from the "
                + (fit.region().nearNormal() ? "covariance." : "profile likelihood."),
            "The published estimate credits each unfailed unit with L·(m/N)², for N failures among"
                + " m units and a longest time L. It is shown for comparison only."));
  }

  private String answer() {
    String level = Numbers.percent(fit.required());
    String advice =
        result.storageTime() > 0
            ? "Inspect or re-preserve after %s in storage, when the share still sound falls to %s."
                .formatted(scale.format(result.storageTime()), level)
            : ("By this fit no term of storage keeps %s sound. Choose a lower level, or try a life"
                    + " fit with another distribution.")
                .formatted(level);
    return advice
        + " After %s, expect %s to be sound."
            .formatted(scale.format(fit.at()), Numbers.percent(result.survival()));
  }

  private List<Figure> figures() {
    Bounds survival = fit.region().survival(fit.at());
    return List.of(
        bounded(
            "Time to " + Numbers.percent(fit.required()) + " sound",
            result.storageTime(),
            "storageTime"),
        Figure.of("Sound after " + scale.format(fit.at()), Cell.percent(result.survival()), "")
            .within(Cell.percent(survival.low()), Cell.percent(survival.high()), bounds()),
        bounded("Mean storage life", result.mean(), "mean"),
        bounded("Standard deviation", result.standardDeviation(), "standardDeviation"));
  }

  private Figure bounded(String label, double value, String name) {
    List<@Nullable Double> range = requireNonNull(result.bounds().get(name));
    return Figure.of(label, value, scale.code()).within(range.get(0), range.get(1), bounds());
  }

  private String bounds() {
    return Numbers.percent(fit.confidence()) + " bounds";
  }

  private Table byTime() {
    return new Listing<>("Chance of being sound", result.survivalByTime())
        .column(scale.label() + " in storage", term -> Cell.number(term.time()))
        .column("Fitted", term -> Cell.percent(term.survival()))
        .column("Lower bound", term -> Cell.percent(term.low()))
        .column("Upper bound", term -> Cell.percent(term.high()))
        .column("Observed", term -> Cell.percent(term.observed()))
        .withNote(
            "%s. The observed share falls only when an inspection finds failures, so it runs high before the first inspection and between two."
                .formatted(bounds()));
  }

  private Table comparison() {
    PublishedEstimate published = result.published();
    return Table.of(
        "The fit beside the published estimate",
        List.of(
            "Estimate", "Mean (" + scale.code() + ")", "Standard deviation (" + scale.code() + ")"),
        List.of(
            List.of(
                Cell.text("Maximum likelihood (used here)"),
                Cell.number(result.mean()),
                Cell.number(result.standardDeviation())),
            List.of(
                Cell.text("Zavidov and Scherbo's formula"),
                Cell.number(published.mean()),
                Cell.number(published.standardDeviation()))));
  }
}
