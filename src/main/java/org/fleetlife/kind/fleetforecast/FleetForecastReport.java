package org.fleetlife.kind.fleetforecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.model.life.forecast.CountLaw;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.report.Listing;
import org.jspecify.annotations.Nullable;

/** A fleet forecast in words, figures and pictures. */
final class FleetForecastReport {
  private static final int MOST_STOCKS = 60;

  private final FleetOutlook outlook;
  private final FleetForecastResult result;
  private final String symbol;
  private final CountLaw law;
  private final int decimals;

  FleetForecastReport(FleetOutlook outlook, FleetForecastResult result, UsageUnit unit) {
    this.outlook = outlook;
    this.result = result;
    symbol = unit.symbol();
    law = outlook.demand.law();
    decimals = result.expectedFailures() < 2 ? 4 : 2;
  }

  Report build() {
    List<Table> tables = new ArrayList<>();
    if (!result.components().isEmpty()) {
      tables.add(components());
    }
    tables.add(mostAtRisk());
    tables.add(months());
    return new Report(
        "Expect about %s failures among %s in the next %s. %s enough%s.%s"
            .formatted(
                Numbers.format(result.expectedFailures(), 2),
                Numbers.count(outlook.fleet.size(), "unit"),
                outlook.months == 1 ? "month" : outlook.months + " months",
                result.spares() == 0
                    ? "An empty shelf is"
                    : "A stock of " + Numbers.count(result.spares(), "spare") + " is",
                outlook.doubts.isEmpty()
                    ? " with a chance of at least " + Numbers.percent(outlook.serviceLevel)
                    : "",
                result.plannedRenewals() == null
                    ? ""
                    : " Planned renewals need the parts for about %s more."
                        .formatted(Numbers.format(result.plannedRenewals(), 2))),
        Tone.GOOD,
        figures(),
        List.of(monthChart(), stockChart()),
        tables,
        method());
  }

  private List<Figure> figures() {
    Figure expected = Figure.of("Expected failures", result.expectedFailures(), "");
    List<@Nullable Double> bounds = result.expectedFailuresBounds();
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figure.of("Spares to stock", Cell.count(result.spares()), "")
            .withNote(Numbers.percent(law.cdf(result.spares())) + " chance of being enough"));
    figures.add(
        bounds == null ? expected : expected.within(bounds.get(0), bounds.get(1), "90% bounds"));
    figures.add(
        Figure.of(
                "Likely number of failures",
                Cell.text(
                    Numbers.count(law.quantile(0.05)) + " to " + Numbers.count(law.quantile(0.95))),
                "")
            .withNote("nine times in ten"));
    if (result.plannedRenewals() != null) {
      figures.add(
          Figure.of("Planned renewals", result.plannedRenewals(), "")
              .withNote("their parts come on top"));
    }
    if (result.sparesIfFitExact() != null) {
      figures.add(
          Figure.of("Spares if the fit were exact", Cell.count(result.sparesIfFitExact()), "")
              .withNote("for comparison only"));
    }
    return figures;
  }

  private Chart monthChart() {
    List<Double> planned = result.plannedByMonth();
    return new Chart(
        planned == null ? "Failures by month" : "Failures and planned renewals by month",
        "The mean count in each month, with each unit's usage spread evenly over the period.",
        Axis.linear("Month").between(0.5, outlook.months + 0.5),
        Axis.fromZero(planned == null ? "Expected failures" : "Expected count"),
        planned == null
            ? List.of(columns("", 0, result.byMonth()))
            : List.of(
                columns("Failures", 0, result.byMonth()), columns("Planned renewals", 2, planned)),
        List.of());
  }

  private static Series columns(String name, int colour, List<Double> months) {
    return new Series(
        name,
        Series.Style.COLUMNS,
        colour,
        IntStream.range(0, months.size())
            .mapToObj(month -> new Point(month + 1, months.get(month)))
            .toList());
  }

  private Chart stockChart() {
    long from = Math.max(0, Math.min(result.spares(), law.quantile(0.01)) - 1);
    long to = Math.max(result.spares() + 2, Math.min(law.quantile(0.998), 3 * result.spares()));
    List<Point> points =
        Arrays.stream(Series.grid((double) from, (double) to, MOST_STOCKS))
            .mapToLong(Math::round)
            .distinct()
            .mapToObj(stock -> new Point((double) stock, law.cdf(stock)))
            .toList();
    return new Chart(
        "Chance that a stock is enough",
        "What one spare more or fewer does to the chance of lasting the whole period.",
        Axis.linear("Spares in stock"),
        Axis.of("Chance", Axis.Scale.PERCENT).between(0.0, 1.0),
        List.of(
            new Series(
                "", to - from < MOST_STOCKS ? Series.Style.STEP : Series.Style.LINE, 0, points)),
        List.of(Marker.atX("Stock " + Numbers.count(result.spares()), (double) result.spares())));
  }

  private Table components() {
    return new Listing<>("Spares by component", result.components())
        .column("Component", part -> Cell.text(part.name()))
        .column("Share of failures so far", part -> Cell.percent(part.share()))
        .column("Expected failures", part -> Cell.fixed(part.expectedFailures(), decimals))
        .column("Spares", part -> Cell.count(part.spares()))
        .withNote(
            "Each stock meets the service level by itself, so they add up to more than the total."
                + " The shares are taken to stay as they were: for a component that wears, forecast"
                + " from its own fit.");
  }

  private Table mostAtRisk() {
    return new Listing<>("Units most at risk", result.mostAtRisk())
        .column("Unit", unit -> Cell.text(unit.serial()))
        .column("Age (" + symbol + ")", unit -> Cell.number(unit.age()))
        .column("Usage ahead (" + symbol + ")", unit -> Cell.number(unit.usage()))
        .column(
            "Chance of failing",
            unit ->
                unit.chance() > 0.999
                    ? new Cell("> 99.9%", unit.chance(), null, null)
                    : Cell.percent(unit.chance()))
        .column("Expected failures", unit -> Cell.fixed(unit.expectedFailures(), decimals))
        .table();
  }

  private Table months() {
    List<Double> failures = result.byMonth();
    List<Double> planned = result.plannedByMonth();
    Listing<Integer> months =
        new Listing<>("Month by month", IntStream.range(0, failures.size()).boxed().toList())
            .column("Month", month -> Cell.count(month + 1L))
            .column("Expected failures", month -> Cell.fixed(failures.get(month), decimals))
            .column(
                "Running total",
                month ->
                    Cell.fixed(
                        failures.stream().limit(month + 1L).reduce(0.0, Double::sum), decimals));
    if (planned != null) {
      months.column("Planned renewals", month -> Cell.fixed(planned.get(month), decimals));
    }
    return months.table();
  }

  private List<String> method() {
    List<String> method = new ArrayList<>();
    method.add(
        outlook.renewed
            ? "A failed part is replaced by a new one. Each unit's first failure is conditional on"
                + " its present age, and later ones follow the renewal process."
            : "A repair leaves the unit as old as it was, so its failures are Poisson, with a mean"
                + " of the cumulative hazard between its present age and the age that it will"
                + " reach.");
    method.add(
        "The stock is the least that covers the failures at the service level, with one spare to a"
            + " failure and no resupply. Usage is taken as certain.");
    method.add(
        result.plannedRenewals() == null
            ? "No overhaul or planned replacement is assumed within the period."
            : "A unit with a plan is renewed as it reaches the interval, and at once if it is past"
                + " it. Those renewals are counted beside the failures, and the stock does not"
                + " cover them.");
    method.addAll(FitBasis.model(outlook.fit));
    if (outlook.fit != null) {
      method.add(
          outlook.fit.drawMethod()
              + " The stock covers the mixture of their forecasts, and so allows for the fit's"
              + " error.");
    }
    return method;
  }
}
