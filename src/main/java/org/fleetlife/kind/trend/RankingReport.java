package org.fleetlife.kind.trend;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Table;
import org.fleetlife.study.report.Listing;
import org.jspecify.annotations.Nullable;

/** A ranking of components or failure modes, as bars and as a table. */
final class RankingReport {
  private static final int MOST_BARS = 10;
  private static final int MOST_ROWS = 40;

  /** One of a cause's totals. */
  private interface Measure {
    @Nullable Double of(TrendResult.Cause cause);
  }

  private final String noun;
  private final List<TrendResult.Cause> causes;
  private final Map<String, Measure> measures = new LinkedHashMap<>();
  private final Map<String, Double> totals = new HashMap<>();

  RankingReport(String noun, List<TrendResult.Cause> causes) {
    this.noun = noun;
    this.causes = causes;
    measure("Failures", cause -> (double) cause.failures());
    measure("Downtime (h)", TrendResult.Cause::downtime);
    measure("Cost", TrendResult.Cause::cost);
  }

  void addTo(List<Picture> pictures, List<Table> tables) {
    if (causes.size() > 1) {
      pictures.add(bars());
    }
    if (!causes.isEmpty()) {
      tables.add(table());
    }
  }

  /** A measure that no failure records is left out. */
  private void measure(String label, Measure measure) {
    double total =
        causes.stream().mapToDouble(cause -> requireNonNullElse(measure.of(cause), 0.0)).sum();
    if (total > 0) {
      measures.put(label, measure);
      totals.put(label, total);
    }
  }

  private @Nullable Double share(TrendResult.Cause cause, String label) {
    Double value = requireNonNull(measures.get(label)).of(cause);
    return value == null ? null : value / requireNonNull(totals.get(label));
  }

  /** The causes with the largest share of any measure, so that a rare, costly one is kept. */
  private List<TrendResult.Cause> leading(int most) {
    Comparator<TrendResult.Cause> byLargestShare =
        Comparator.comparingDouble(
            cause ->
                -measures.keySet().stream()
                    .mapToDouble(label -> requireNonNullElse(share(cause, label), 0.0))
                    .max()
                    .orElse(0));
    Set<TrendResult.Cause> kept =
        causes.stream().sorted(byLargestShare).limit(most).collect(Collectors.toSet());
    return causes.stream().filter(kept::contains).toList();
  }

  private BarChart bars() {
    List<BarChart.Bar> bars = new ArrayList<>();
    for (TrendResult.Cause cause : leading(MOST_BARS)) {
      List<@Nullable Double> percents = new ArrayList<>();
      for (String label : measures.keySet()) {
        Double share = share(cause, label);
        percents.add(share == null ? null : Math.rint(1000 * share) / 10);
      }
      bars.add(new BarChart.Bar(cause.name(), percents));
    }
    return new BarChart(
        noun + "s that matter most",
        "Each one's share of the fleet's totals. The most frequent is not always the most costly.",
        "Share of the total (%)",
        0,
        measures.keySet().stream().map(label -> label.replace(" (h)", "")).toList(),
        bars);
  }

  private Table table() {
    Listing<TrendResult.Cause> ranked =
        new Listing<>(noun + "s ranked", leading(MOST_ROWS))
            .column(noun, cause -> Cell.text(cause.name()));
    measures.forEach(
        (label, measure) ->
            ranked
                .column(label, cause -> Cell.number(measure.of(cause)))
                .column("Share", cause -> Cell.percent(share(cause, label))));
    return ranked.withNote(
        "Downtime and cost add up only what was recorded."
            + (causes.size() > MOST_ROWS
                ? " The leading 40 of " + Numbers.count(causes.size()) + " are shown."
                : ""));
  }
}
