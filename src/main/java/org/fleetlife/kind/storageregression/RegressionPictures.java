package org.fleetlife.kind.storageregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.fleetlife.model.storage.LinearFit;
import org.fleetlife.report.Axis;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.storage.TimeScale;

/** The charts of a regression: the forecast, the effects, and the residuals. */
final class RegressionPictures {
  private static final int CURVE_POINTS = 60;
  private static final int MOST_NAMED_SITES = 8;
  private static final int MOST_RESIDUAL_FACTORS = 3;

  private final Regression regression;
  private final FactorTable table;
  private final LinearFit fit;
  private final double[] fitted;

  RegressionPictures(Regression regression) {
    this.regression = regression;
    table = regression.table();
    fit = regression.fit();
    fitted =
        IntStream.range(0, table.rows()).mapToDouble(i -> fit.predict(table.setting(i))).toArray();
  }

  List<Picture> all(StorageRegressionResult result) {
    List<Picture> pictures = new ArrayList<>();
    PlannedStorage planned = regression.planned();
    if (planned != null && regression.term() >= 0) {
      pictures.add(forecast(planned, result));
    }
    pictures.add(observed());
    pictures.add(effects());
    pictures.add(residuals("the fitted value", responseAxis("Fitted value"), i -> fitted[i]));
    for (int j = 0; j < Math.min(fit.factorCount(), MOST_RESIDUAL_FACTORS); j++) {
      int factor = j;
      String name = table.names().get(j);
      pictures.add(residuals(name, Axis.linear(name), i -> table.setting(i)[factor]));
    }
    if (fit.residualDeviation() > 0) {
      pictures.add(normality());
    }
    return pictures;
  }

  private Chart forecast(PlannedStorage planned, StorageRegressionResult result) {
    int term = regression.term();
    List<Marker> markers = new ArrayList<>();
    double end = fit.greatest(term);
    if (planned.complete()) {
      end = Math.max(end, planned.setting()[term]);
      markers.add(Marker.atX("Planned term", planned.setting()[term]));
    }
    StorageRegressionResult.LongestStorage longest = result.longestStorage();
    if (longest != null) {
      end = Math.max(end, Math.min(longest.years(), 3 * end));
      markers.add(Marker.atY("Required share", longest.requiredShare()));
    }
    double[] years = Series.grid(table.shares() ? 0 : fit.least(term), 1.05 * end, CURVE_POINTS);
    ToDoubleFunction<double[]> margin = fit.predictionMargin(regression.confidence());
    List<Point> band = new ArrayList<>();
    for (double year : years) {
      double[] setting = planned.settingAfter(year);
      double value = fit.predict(setting);
      double half = margin.applyAsDouble(setting);
      band.add(new Point(year, table.clip(value - half), table.clip(value + half)));
    }
    return new Chart(
        "Forecast" + planned.conditions(table),
        "The line is the forecast for the planned conditions. The band is where one more row"
            + " observed there would be expected to lie.",
        Axis.linear(TimeScale.YEARS.axisLabel()),
        responseAxis(table.responseName()),
        List.of(
            new Series(
                Numbers.percent(regression.confidence()) + " prediction interval",
                Series.Style.BAND,
                0,
                band),
            Series.curve(
                "Forecast", 0, years, year -> table.clip(fit.predict(planned.settingAfter(year))))),
        markers);
  }

  private Chart observed() {
    DoubleSummaryStatistics range = Arrays.stream(fitted).summaryStatistics();
    List<Series> series = new ArrayList<>(dots(i -> fitted[i], table::response));
    series.add(
        Series.curve("", 0, Series.grid(range.getMin(), range.getMax(), 2), x -> x)
            .as(Series.Style.DASHED));
    return new Chart(
        "Observed against fitted",
        "Each dot is a row. The closer the dots keep to the dashed line, the more the model"
            + " explains.",
        responseAxis("Fitted value"),
        responseAxis("Observed value"),
        series,
        List.of());
  }

  private BarChart effects() {
    return new BarChart(
        "Which factor matters most",
        "How many standard deviations the response moves when a factor rises by one of its own.",
        "Standardised coefficient",
        0,
        List.of("Standardised coefficient"),
        IntStream.range(0, fit.factorCount())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -Math.abs(fit.standardised(j))))
            .map(j -> new BarChart.Bar(table.names().get(j), List.of(fit.standardised(j))))
            .toList());
  }

  private Chart residuals(String against, Axis x, IntToDoubleFunction place) {
    return new Chart(
        "Residuals against " + against,
        "Observed less fitted. The dots should scatter evenly about zero; a curve or a funnel means"
            + " that a linear model misses something.",
        x,
        responseAxis("Residual"),
        dots(place, this::residual),
        List.of(Marker.atY("", 0)));
  }

  private Chart normality() {
    double[] sorted =
        IntStream.range(0, table.rows()).mapToDouble(this::residual).sorted().toArray();
    // Blom's plotting positions.
    List<Point> points =
        IntStream.range(0, sorted.length)
            .mapToObj(i -> new Point(sorted[i], (i + 0.625) / (sorted.length + 0.25)))
            .toList();
    NormalDistribution law = NormalDistribution.of(0, fit.residualDeviation());
    double reach = law.inverseSurvivalProbability(points.get(0).y());
    return new Chart(
        "Normal plot of the residuals",
        "The intervals assume normal residuals, which would lie along the dashed line.",
        responseAxis("Residual"),
        Axis.of("Share of rows below", Axis.Scale.NORMAL_PROBABILITY),
        List.of(
            new Series("", Series.Style.DOTS, 0, points),
            Series.curve("", 0, Series.grid(-reach, reach, 2), law::cumulativeProbability)
                .as(Series.Style.DASHED)),
        List.of());
  }

  private double residual(int row) {
    return table.response(row) - fitted[row];
  }

  /** One series a site, while the sites are few enough to tell apart. */
  private List<Series> dots(IntToDoubleFunction x, IntToDoubleFunction y) {
    boolean named =
        IntStream.range(0, table.rows()).mapToObj(table::site).distinct().count()
            <= MOST_NAMED_SITES;
    Map<String, List<Point>> bySite = new LinkedHashMap<>();
    for (int i = 0; i < table.rows(); i++) {
      bySite
          .computeIfAbsent(named ? table.site(i) : "", site -> new ArrayList<>())
          .add(new Point(x.applyAsDouble(i), y.applyAsDouble(i)));
    }
    List<Series> series = new ArrayList<>();
    bySite.forEach(
        (site, points) -> series.add(new Series(site, Series.Style.DOTS, series.size(), points)));
    return series;
  }

  private Axis responseAxis(String label) {
    return Axis.of(label, table.shares() ? Axis.Scale.PERCENT : Axis.Scale.LINEAR);
  }
}
