package org.fleetlife.home.spend;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * The greatest parts of a whole, as bars that lead to their events.
 *
 * @param note what it leaves out, or how to read it
 */
@API(status = INTERNAL)
public record Pareto(String title, String heading, Measure measure, List<Bar> bars, String note) {
  /**
   * One part.
   *
   * @param length in percent of the longest
   * @param running the share of this one and all above it; empty where the parts overlap
   */
  public record Bar(
      String label, String path, Cell amount, long length, String share, String running) {}

  /** A part before it is ranked, with the filter that lists its events. */
  public record Part(String label, Params events, Totals totals) {}

  /** The template of these bars. */
  @CheckedTemplate(basePath = "home")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance pareto(Pareto pareto);
  }

  /** Shows so many of the parts, and sums the rest in a note. */
  public static Pareto of(
      String title,
      String heading,
      Measure measure,
      double total,
      List<Part> parts,
      int most,
      boolean overlap) {
    List<Part> ranked =
        parts.stream()
            .filter(part -> measure.of(part.totals) > 0)
            .sorted(Comparator.comparingDouble(part -> -measure.of(part.totals)))
            .toList();
    // Shares of a total from which credits were taken would come to more than all of it.
    double credits =
        parts.stream().mapToDouble(part -> Math.max(0, -measure.of(part.totals))).sum();
    DoubleSummaryStatistics drawn =
        ranked.stream().mapToDouble(part -> measure.of(part.totals)).summaryStatistics();
    double whole =
        overlap ? Math.max(total, drawn.getMax()) : Math.max(total + credits, drawn.getSum());
    List<Bar> bars = new ArrayList<>();
    double running = 0;
    for (Part part : ranked.subList(0, Math.min(most, ranked.size()))) {
      double amount = measure.of(part.totals);
      running += amount;
      bars.add(
          new Bar(
              part.label,
              part.events
                  .with("kind", measure == Measure.FAILURES ? EventKind.FAILURE : null)
                  .appendedTo("/events"),
              measure.cell(amount),
              Math.max(1, Math.round(100 * amount / measure.of(ranked.get(0).totals))),
              percent(amount / whole),
              overlap ? "" : percent(running / whole)));
    }
    String rest =
        ranked.size() > most
            ? "The other %s come to %s."
                .formatted(
                    Numbers.count(ranked.size() - most), measure.cell(whole - running).text())
            : "";
    if (credits > 0) {
      rest =
          (rest + " Net credits of %s are left out.".formatted(measure.cell(credits).text()))
              .strip();
    }
    return new Pareto(
        title,
        heading,
        measure,
        bars,
        overlap ? "An event counts under each of its words, so they do not add up." : rest);
  }

  /** Of one type's events that the filter lists. */
  public static Pareto of(String title, Spend spend, Spend.By by, Params events, int most) {
    return of(
        title,
        by.label(),
        spend.measure(),
        spend.total(),
        spend.items().stream()
            .map(
                item ->
                    new Part(
                        requireNonNullElse(item.name(), "No component named"),
                        filter(events, by, item.name()),
                        item.totals()))
            .toList(),
        most,
        by == Spend.By.WORD);
  }

  public static Params filter(Params events, Spend.By by, @Nullable String name) {
    return switch (by) {
      case COMPONENT ->
          name == null ? events.with("noComponent", true) : events.with("component", name);
      case UNIT -> events.with("serial", name);
      case WORD -> events.with("word", name);
    };
  }

  public TemplateInstance block() {
    return Templates.pareto(this);
  }

  /** For paper, where nothing leads anywhere. */
  public Picture picture() {
    return new BarChart(
        title,
        note,
        measure.heading(),
        0,
        List.of(),
        bars.stream()
            .map(
                bar ->
                    new BarChart.Bar(
                        bar.label, List.of(Math.rint(requireNonNull(bar.amount.number())))))
            .toList());
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
