package org.fleetlife.kind.lifefit.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/**
 * The failures on the paper that makes a plain family a straight line. Every other law is drawn on
 * the Weibull's paper, where it bends.
 */
public final class ProbabilityPlot {
  private static final double HIGHEST = 0.999;
  private static final double EDGE = 1e-12;
  private static final double B10 = 0.1;

  private final List<ShownLaw> laws;
  private final List<List<Point>> dots;
  private final ObservedShare observed;
  private final Family paper;
  private final double from;
  private final double to;

  ProbabilityPlot(List<ShownLaw> laws, List<ObservedShare> shares) {
    this.laws = laws;
    observed = shares.get(0);
    dots = shares.stream().map(share -> share.plottingPositions(HIGHEST)).toList();
    ShownLaw main = laws.get(0);
    LifeLaw life = main.law();
    paper = life instanceof LifeDistribution plain ? plain.family() : Family.WEIBULL;
    double oldest = main.data().oldest();
    double first =
        allDots().mapToDouble(Point::x).min().orElse(Math.min(oldest, life.quantile(0.01)));
    double last =
        allDots().mapToDouble(Point::x).max().orElse(Math.min(10 * oldest, life.quantile(0.99)));
    // A single straight line runs on to the B10 life, or to the scale, where those are not far off.
    boolean straight = life instanceof LifeDistribution && laws.size() == 1;
    double reach = Math.max(last, Math.min(life.quantile(0.7), straight ? 10 * oldest : oldest));
    double margin =
        isLinear() ? Math.max(0.1 * (reach - first), 1e-6 * reach) : padding(first, reach);
    from = isLinear() ? Math.max(0, first - margin) : first / margin;
    to = isLinear() ? reach + margin : reach * margin;
  }

  /** Several groups on one sheet, each with its lines and its dots in a colour of its own. */
  public static Chart ofGroups(
      String title, String caption, List<ShownLaw> groups, UsageUnit unit) {
    ProbabilityPlot plot =
        new ProbabilityPlot(groups, groups.stream().map(ObservedShare::new).toList());
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      LifeLaw law = groups.get(i).law();
      series.add(Series.curve(groups.get(i).name(), i, plot.ages(), age -> onPaper(law.cdf(age))));
      for (Map.Entry<String, LifeLaw> other : groups.get(i).beside().entrySet()) {
        series.add(
            Series.curve(other.getKey(), i, plot.ages(), age -> onPaper(other.getValue().cdf(age)))
                .as(Series.Style.DASHED));
      }
      series.add(new Series("", Series.Style.DOTS, i, plot.dots.get(i)));
    }
    return plot.sheet(title, caption, unit, series, List.of());
  }

  Chart chart(String title, String caption, UsageUnit unit) {
    double b10 = laws.get(0).law().quantile(B10);
    return sheet(
        title,
        caption,
        unit,
        FittedCurve.series(
            laws.get(0),
            ages(),
            law -> age -> onPaper(law.cdf(age)),
            (bounds, age) -> bounds.cumulativeHazard(age).map(sum -> onPaper(-Math.expm1(-sum))),
            new Series("Failures", Series.Style.DOTS, FittedCurve.OBSERVED_COLOUR, dots.get(0))),
        b10 > from && b10 < to
            ? List.of(Marker.atX("B10 = " + Numbers.format(b10), b10))
            : List.of());
  }

  private Chart sheet(
      String title, String caption, UsageUnit unit, List<Series> series, List<Marker> markers) {
    double lowest = Math.min(allDots().mapToDouble(Point::y).min().orElse(0.01), 0.05);
    double lineStart =
        laws.stream().mapToDouble(shown -> shown.law().cdf(from)).min().orElseThrow();
    lowest = Math.max(lowest / 10, Math.min(lowest / 1.5, lineStart));
    double highest =
        DoubleStream.concat(
                laws.stream().mapToDouble(shown -> shown.law().cdf(to)),
                allDots().mapToDouble(dot -> 1.01 * dot.y()))
            .max()
            .orElseThrow();
    boolean weibullPaper = paper == Family.WEIBULL || paper == Family.EXPONENTIAL;
    return new Chart(
        title,
        caption + observed.dotsNote() + observed.lateEntryNote(),
        Axis.of("Age (" + unit.symbol() + ")", isLinear() ? Axis.Scale.LINEAR : Axis.Scale.LOG)
            .between(from, to),
        Axis.of(
                "Failed",
                weibullPaper ? Axis.Scale.WEIBULL_PROBABILITY : Axis.Scale.NORMAL_PROBABILITY)
            .between(
                roundedDown(lowest),
                highest > 0.99 ? HIGHEST : highest > 0.9 ? 0.99 : Math.min(0.9, 2 * highest)),
        series,
        markers);
  }

  private Stream<Point> allDots() {
    return dots.stream().flatMap(List::stream);
  }

  private boolean isLinear() {
    return paper == Family.NORMAL;
  }

  private double[] ages() {
    return isLinear()
        ? Series.grid(from, to, FittedCurve.POINTS)
        : Series.logGrid(from, to, FittedCurve.POINTS);
  }

  /** To 1, 2 or 5 times a power of ten. */
  private static double roundedDown(double share) {
    double power = Math.pow(10, Math.floor(Math.log10(share)));
    return power * (share >= 5 * power ? 5 : share >= 2 * power ? 2 : 1);
  }

  private static double padding(double first, double last) {
    return last > first ? Math.min(2, Math.pow(last / first, 0.15)) : 2;
  }

  /** Shares of 0 and 1 lie at infinity on probability paper. */
  private static double onPaper(double share) {
    return Math.max(EDGE, Math.min(1 - EDGE, share));
  }
}
