package org.fleetlife.kind.storagesupply;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/** The losses in storage in words, figures and pictures. */
record StorageSupplyReport(Supply supply, StorageSupplyResult result) {
  Report build() {
    String unseen =
        result.failedUnseen() < 0.5
            ? ""
            : " About %s of those have already failed, unseen since their last inspection."
                .formatted(Numbers.format(result.failedUnseen(), 2));
    return new Report(
        "Of %s in storage, expect to have lost about %s in %s.%s A stock of %s covers that with a chance of at least %s."
            .formatted(
                Numbers.count(result.stored(), "unit"),
                Numbers.format(result.expectedLosses(), 2),
                Numbers.count(supply.years, "year"),
                unseen,
                Numbers.count(result.stock(), "replacement"),
                Numbers.percent(supply.serviceLevel)),
        unseen.isEmpty() ? Tone.GOOD : Tone.INFO,
        figures(),
        List.of(chart()),
        List.of(byYear()),
        method());
  }

  private List<Figure> figures() {
    Figure expected = Figure.of("Expected losses", result.expectedLosses(), "");
    List<@Nullable Double> bounds = result.expectedLossesBounds();
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figure.of("Replacements to stock", Cell.count(result.stock()), "")
            .withNote(Numbers.percent(supply.law.cdf(result.stock())) + " chance of being enough"));
    figures.add(
        bounds == null ? expected : expected.within(bounds.get(0), bounds.get(1), "90% bounds"));
    figures.add(
        Figure.of(
                "Still sound at the end",
                Cell.percent(1 - result.expectedLosses() / (double) result.stored()),
                "")
            .withNote("of " + Numbers.count(result.stored(), "unit")));
    if (result.stockIfFitExact() != null) {
      figures.add(
          Figure.of("Stock if the fit were exact", Cell.count(result.stockIfFitExact()), "")
              .withNote("for comparison only"));
    }
    return figures;
  }

  private Chart chart() {
    List<Point> points =
        IntStream.range(0, supply.years)
            .mapToObj(year -> new Point(year + 1, result.lossesByYear().get(year)))
            .toList();
    return new Chart(
        "Losses by year",
        "The units expected to fail in each year ahead, if none is re-preserved or taken out.",
        Axis.linear("Year from now").between(0.5, supply.years + 0.5),
        Axis.fromZero("Expected losses"),
        List.of(new Series("", Series.Style.COLUMNS, 0, points)),
        List.of());
  }

  private Table byYear() {
    List<List<Cell>> rows = new ArrayList<>();
    double lost = 0;
    for (int year = 0; year <= supply.years; year++) {
      double more = year == 0 ? result.failedUnseen() : result.lossesByYear().get(year - 1);
      lost += more;
      rows.add(
          List.of(
              Cell.text(year == 0 ? "Since the last inspection" : "Year " + year),
              Cell.fixed(more, 1),
              Cell.fixed(lost, 1),
              Cell.fixed(Math.max(0, (double) result.stored() - lost), 1)));
    }
    return Table.of(
        "Year by year", List.of("When", "Expected losses", "Running total", "Still sound"), rows);
  }

  private List<String> method() {
    List<String> method = new ArrayList<>();
    method.add(
        "After Zavidov and Scherbo, life in storage is normal. A unit that was sound at age a fails"
            + " within a further time u with the chance 1 − S(a + u)/S(a). Units fail"
            + " independently, and none is re-preserved or taken out.");
    method.add(
        "The stock is the least that covers all the losses at the service level. Replacements are"
            + " taken not to fail within the period.");
    if (result.stockIfFitExact() != null) {
      method.add(
          "The stock covers the mixture of the losses under 1,000 draws of the fit, and so allows"
              + " for the fit's error.");
    }
    return method;
  }
}
