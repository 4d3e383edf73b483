package org.fleetlife.kind.maintenanceadvice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.advice.Prospects;
import org.fleetlife.model.advice.RatePattern;
import org.fleetlife.model.life.repair.Practice;
import org.fleetlife.model.life.weigh.AgeTable;
import org.fleetlife.model.life.weigh.Draw;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** The cost of each interval, and the failure rate that it rests on. */
record AdviceCharts(AdviceCase facts, Advice advice) {
  /** Further sites stand in the table only. */
  private static final int MOST_SITES = 4;

  private static final int POINTS = 70;
  private static final int OBSERVED_BANDS = 12;

  List<Picture> all() {
    return advice.choices().stream()
        .sorted(Comparator.comparingDouble(choice -> choice.policy().interval()))
        .limit(MOST_SITES)
        .<Picture>flatMap(choice -> Stream.of(cost(choice), rate(choice)))
        .toList();
  }

  private Chart cost(Choice choice) {
    Policy policy = choice.policy();
    Policy present = choice.present();
    Prospects prospects = choice.prospects();
    double centre = policy.planned() ? policy.interval() : prospects.greatest() / 2;
    double end =
        Math.min(
            Math.max(choice.longest(), Practice.STEP * prospects.greatest()),
            Math.max(2.2 * centre, present.planned() ? 1.2 * present.interval() : 0));
    Policy.Action action = policy.planned() ? policy.action() : advice.belief().repairs().action();
    double today = Advice.median(prospects.costsToday(present));
    List<Marker> markers = new ArrayList<>();
    if (facts.hasWindow(choice)) {
      markers.add(
          Marker.spanX(
              "Within " + Numbers.percent(facts.tolerance()),
              choice.window().low(),
              Math.min(end, choice.window().high())));
    }
    if (policy.planned()) {
      markers.add(
          Marker.atX(
              (policy.equals(present) ? "Today and advised: " : "Advised: ")
                  + facts.interval(policy.interval()),
              policy.interval()));
    }
    if (present.action() != action) {
      markers.add(
          Marker.atY(
              "Today: " + new AdviceSentence(facts, advice).brief(present).toLowerCase(Locale.ROOT),
              today));
    } else if (!policy.equals(present)) {
      markers.add(Marker.atX("Today: " + facts.interval(present.interval()), present.interval()));
    }
    double top = Math.max(1.25 * today, 2 * Advice.median(prospects.costs(policy)));
    return new Chart(
        title("Cost against the interval", choice),
        "What planned work and failures together would cost at each interval. The band holds 90% of"
            + " what the records leave plausible.",
        Axis.linear("Interval (" + facts.unit().symbol() + ")").between(0.0, end),
        Axis.linear("Cost per " + facts.unit().singular()).between(0.0, top),
        banded(
            "Weighed cost",
            Series.logGrid(centre / 15, end, POINTS),
            interval -> prospects.costs(new Policy(action, interval))),
        markers);
  }

  private Chart rate(Choice choice) {

    AgeTable table =
        advice.apart() ? advice.belief().laws().table() : advice.belief().laws().table().pooled();
    List<Draw> draws = advice.apart() ? advice.draws() : advice.pooledDraws();
    int group = choice.groups().get(0);
    double end = RatePattern.reach(table, group);
    double per = Math.pow(10, Math.max(0, Math.min(6, Math.floor(Math.log10(end)))));
    List<Point> observed = observed(table, group, end, per);
    List<Series> series =
        banded(
            "Weighed laws",
            Series.grid(end / 150, end, POINTS),
            age -> draws.stream().mapToDouble(draw -> per * draw.hazard(group, age)).toArray());
    series.add(new Series("Observed", Series.Style.DOTS, 1, observed));
    double top =
        Stream.concat(observed.stream(), series.get(1).points().stream().skip(2))
            .mapToDouble(Point::y)
            .max()
            .orElse(1);
    return new Chart(
        title("Failure rate, observed and weighed", choice),
        "Each dot is the failures in a band of age over the usage in it. Planned work can pay only"
            + " where the rate rises."
            + (advice.belief().repairs().equals(advice.belief().logged())
                ? ""
                : " Age is counted as the repairs truly leave it, not as logged."),
        Axis.linear("Age (" + facts.unit().symbol() + ")").between(0.0, end),
        Axis.linear("Failures per " + (per == 1 ? facts.unit().singular() : facts.age(per)))
            .between(0.0, 1.25 * top),
        series,
        List.of());
  }

  /** A band closes when it has its part of the failures, or of the ages. */
  private static List<Point> observed(AgeTable table, int group, double end, double per) {
    double all =
        IntStream.range(0, table.bands()).mapToDouble(band -> table.failures(group, band)).sum();
    List<Point> points = new ArrayList<>();
    double failures = 0;
    double usage = 0;
    double ageSum = 0;
    double from = 0;
    for (int band = 0; band < table.bands() && table.edge(band) < end; band++) {
      double to = table.edge(band + 1);
      failures += table.failures(group, band);
      usage += table.usage(group, band);
      ageSum += table.usage(group, band) * (table.edge(band) + to) / 2;
      if (failures >= Math.max(4, all / OBSERVED_BANDS) || to - from >= end / 6 || to >= end) {
        points.add(new Point(ageSum / usage, per * failures / usage));
        failures = 0;
        usage = 0;
        ageSum = 0;
        from = to;
      }
    }
    points.removeIf(point -> !Double.isFinite(point.y()));
    return points;
  }

  static List<Series> banded(String name, double[] xs, DoubleFunction<double[]> draws) {
    List<Point> band = new ArrayList<>();
    List<Point> line = new ArrayList<>();
    for (double x : xs) {
      double[] values = draws.apply(x);
      Range middle = Range.middle(values, Spread.LEVEL);
      band.add(new Point(x, middle.low(), middle.high()));
      line.add(new Point(x, Advice.median(values)));
    }
    return new ArrayList<>(
        List.of(
            new Series("90% band", Series.Style.BAND, 0, band),
            new Series(name, Series.Style.LINE, 0, line)));
  }

  private String title(String text, Choice choice) {
    return advice.apart() ? text + ": " + facts.name(choice) : text;
  }
}
