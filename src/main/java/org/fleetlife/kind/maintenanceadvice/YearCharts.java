package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Picture;

/** The log itself, year by year. A reader spots a hole or a late start in it at once. */
final class YearCharts {
  private static final int MOST_YEARS = 20;

  private YearCharts() {}

  static List<Picture> of(AdviceCase facts) {
    List<Stretch> rows = facts.exam().watched();
    if (!rows.stream().allMatch(Stretch::isDated)) {
      return List.of();
    }
    LocalDate last = LocalDate.ofEpochDay(rows.stream().mapToInt(Stretch::to).max().orElseThrow());
    LocalDate first =
        LocalDate.ofEpochDay(
            rows.stream().mapToInt(row -> Math.min(row.to(), row.from() + 1)).min().orElseThrow());
    int firstYear = Math.max(first.getYear(), last.getYear() - MOST_YEARS + 1);
    double[] failures = new double[last.getYear() - firstYear + 1];
    double[] spend = new double[failures.length];
    // Where a log gives costs, an order without one is left at nothing rather than made up.
    boolean costed = rows.stream().anyMatch(row -> row.cost() > 0);
    double failureCost = requireNonNullElse(facts.input().failureCost(), 0.0);
    double plannedCost = requireNonNullElse(facts.input().plannedCost(), 0.0);
    for (Stretch row : rows) {
      int year = LocalDate.ofEpochDay(row.to()).getYear() - firstYear;
      if (year >= 0) {
        failures[year] += row.failed() ? 1 : 0;
        double priced = row.failed() ? failureCost : row.planned() ? plannedCost : 0;
        spend[year] += !costed ? priced : Double.isNaN(row.cost()) ? 0 : row.cost();
      }
    }
    IntFunction<String> label = year -> label(firstYear + year, first, last);
    Picture counts =
        bars(
            "Failures by year",
            "A year with far too few is a hole in the log more often than a good year.",
            "Failures",
            failures,
            label);
    return Arrays.stream(spend).allMatch(amount -> amount == 0)
        ? List.of(counts)
        : List.of(
            counts,
            bars(
                "Spend by year",
                costed
                    ? "The costs on record for its failures and planned renewals."
                    : "The log gives no costs, so its failures and planned renewals are priced as"
                        + " in this study.",
                "Spend",
                spend,
                label));
  }

  private static String label(int year, LocalDate first, LocalDate last) {
    boolean part =
        (year == first.getYear() && first.getMonthValue() > 1)
            || (year == last.getYear() && last.getMonthValue() < 12);
    return part ? year + " (part)" : String.valueOf(year);
  }

  private static Picture bars(
      String title, String caption, String axis, double[] values, IntFunction<String> label) {
    return new BarChart(
        title,
        caption,
        axis,
        0,
        List.of(),
        IntStream.range(0, values.length)
            .mapToObj(year -> new BarChart.Bar(label.apply(year), List.of(values[year])))
            .toList());
  }
}
