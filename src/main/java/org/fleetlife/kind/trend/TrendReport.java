package org.fleetlife.kind.trend;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.trend.MeanCumulative;
import org.fleetlife.model.life.trend.Outlier;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.report.Listing;
import org.jspecify.annotations.Nullable;

/** A trend study in words, figures and pictures. */
record TrendReport(TrendResult result, List<Watch> watches, MeanCumulative curve, String symbol) {
  private static final int MOST_STEPS = 190;
  private static final int MOST_OUTLIERS = 50;

  Report build() {
    List<Picture> pictures = new ArrayList<>(List.of(chart()));
    List<Table> tables = new ArrayList<>();
    if (!result.outliers().isEmpty()) {
      tables.add(outliers());
    }
    new RankingReport("Component", result.components()).addTo(pictures, tables);
    new RankingReport("Failure mode", result.modes()).addTo(pictures, tables);
    return new Report(
        answer(),
        result.direction() == TrendResult.Direction.WORSENING ? Tone.CAUTION : Tone.INFO,
        figures(),
        pictures,
        tables,
        List.of(
            "The mean cumulative function (Nelson) adds, at each failure, one over the number of"
                + " units watched at that age. Its bounds (Lawless and Nadeau) come from the"
                + " differences between units, and assume no model.",
            "The Laplace test asks whether failures fall late or early in each unit's own watch."
                + " With a steady rate its statistic is standard normal; a p-value below 0.05 is"
                + " called a trend.",
            "A unit stands out when it has at least 1.5 times the failures that the fleet had over"
                + " the same ages, and the Poisson chance of so many is below 5% divided by the"
                + " number of units."));
  }

  private String answer() {
    String verdict =
        switch (result.direction()) {
          case WORSENING -> "The fleet is getting worse: failures come faster as units age.";
          case IMPROVING -> "The fleet is getting better: failures come more slowly as units age.";
          case NO_TREND -> "There is no clear trend: the failures fit a steady rate.";
        };
    List<Outlier> outliers = result.outliers();
    String standing =
        switch (outliers.size()) {
          case 0 -> "";
          case 1 -> " " + outliers.get(0).unit() + " fails far more often than the rest.";
          default ->
              " " + Numbers.count(outliers.size()) + " units fail far more often than the rest.";
        };
    return "%s By %s %s a unit has had %s failures on average.%s"
        .formatted(
            verdict,
            Numbers.format(result.at()),
            symbol,
            Numbers.format(result.meanCumulative(), 3),
            standing);
  }

  private List<Figure> figures() {
    Figure mean =
        Figure.of(
            "Failures per unit by " + Numbers.format(result.at()) + " " + symbol,
            result.meanCumulative(),
            "");
    List<@Nullable Double> bounds = result.meanCumulativeBounds();
    Cell chance =
        result.pValue() < 1e-4
            ? new Cell("< 0.0001", result.pValue(), null, null)
            : new Cell(Numbers.format(result.pValue(), 2), result.pValue(), null, null);
    return List.of(
        bounds == null ? mean : mean.within(bounds.get(0), bounds.get(1), boundsLabel()),
        Figure.of("Laplace statistic", result.laplace(), "").withNote("a trend beyond ±1.96"),
        Figure.of("p-value", chance, "").withNote("two-sided"),
        Figure.of("Failures", Cell.count(result.failures()), "")
            .withNote("on " + Numbers.count(result.units(), "unit")));
  }

  private Chart chart() {
    double start = watches.stream().mapToDouble(Watch::entry).min().orElseThrow();
    double end = watches.stream().mapToDouble(Watch::end).max().orElseThrow();
    double[] ages = curve.steps(MOST_STEPS);
    double[] variances = curve.variances(ages);
    List<Point> steps = new ArrayList<>(List.of(new Point(start, 0)));
    List<Point> band = new ArrayList<>();
    for (int i = 0; i < ages.length; i++) {
      double value = curve.at(ages[i]);
      Bounds bounds = MeanCumulative.bounds(value, variances[i], result.confidence());
      steps.add(new Point(ages[i], value));
      band.add(new Point(ages[i], bounds.low(), bounds.high()));
      band.add(new Point(i + 1 < ages.length ? ages[i + 1] : end, bounds.low(), bounds.high()));
    }
    steps.add(new Point(end, curve.at(end)));
    double rate =
        (double) result.failures()
            / watches.stream().mapToDouble(watch -> watch.end() - watch.entry()).sum();
    List<Series> series = new ArrayList<>();
    if (watches.size() > 1) {
      series.add(new Series(boundsLabel(), Series.Style.BAND, 0, band));
    }
    series.add(new Series("Mean per unit", Series.Style.STEP, 0, steps));
    series.add(
        Series.curve("At a steady rate", 1, new double[] {start, end}, age -> rate * (age - start))
            .as(Series.Style.DASHED));
    return new Chart(
        "Cumulative failures per unit",
        "Steps that bend upward mean that failures come faster with age; a straight climb means a"
            + " steady rate. The oldest ages rest on few units.",
        Axis.fromZero("Age (" + symbol + ")"),
        Axis.fromZero("Failures per unit"),
        series,
        List.of());
  }

  private Table outliers() {
    return new Listing<>(
            "Units that stand out", result.outliers().stream().limit(MOST_OUTLIERS).toList())
        .column("Unit", unit -> Cell.text(unit.unit()))
        .column("Failures", unit -> Cell.count(unit.failures()))
        .column("Fleet's mean over the same ages", unit -> Cell.number(unit.expected()))
        .column("Times the mean", unit -> Cell.number((double) unit.failures() / unit.expected()))
        .withNote(
            "Look for a cause in how these are used or repaired."
                + (result.outliers().size() > MOST_OUTLIERS ? " The clearest 50 are shown." : ""));
  }

  private String boundsLabel() {
    return Numbers.percent(result.confidence()) + " bounds";
  }
}
