package org.fleetlife.kind.lifefit;

import java.util.List;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** The failures on the paper that makes the fitted family a straight line. */
final class ProbabilityPlot {
  private static final double HIGHEST = 0.999;
  private static final double EDGE = 1e-12;

  private final LifeAnalysis analysis;
  private final ObservedShare observed;
  private final String ageLabel;

  ProbabilityPlot(LifeAnalysis analysis, ObservedShare observed, String ageLabel) {
    this.analysis = analysis;
    this.observed = observed;
    this.ageLabel = ageLabel;
  }

  Chart chart() {
    LifeDistribution life = analysis.life();
    Family family = life.family();
    boolean linear = family == Family.NORMAL;
    List<Point> dots = observed.plottingPositions(HIGHEST);
    double first = dots.isEmpty() ? life.quantile(0.01) : dots.get(0).x();
    double last = dots.isEmpty() ? life.quantile(0.99) : dots.get(dots.size() - 1).x();
    // The line runs on to the B10 life, or to the scale, where those are not far off.
    double reach = Math.max(last, Math.min(life.quantile(0.7), 10 * analysis.data().oldest()));
    double margin = linear ? Math.max(0.1 * (reach - first), 1e-6 * reach) : padding(first, reach);
    double from = linear ? Math.max(0, first - margin) : first / margin;
    double to = linear ? reach + margin : reach * margin;
    double[] ages =
        linear
            ? Series.grid(from, to, FittedCurve.POINTS)
            : Series.logGrid(from, to, FittedCurve.POINTS);
    double lowest = Math.min(dots.isEmpty() ? 0.01 : dots.get(0).y(), 0.05);
    lowest = Math.max(lowest / 10, Math.min(lowest / 1.5, life.cdf(from)));
    double highest =
        Math.max(life.cdf(to), dots.isEmpty() ? 0 : dots.get(dots.size() - 1).y() * 1.01);
    boolean weibullPaper = family == Family.WEIBULL || family == Family.EXPONENTIAL;
    return new Chart(
        family.label() + " probability plot: " + LifeFitTables.describe(life.parameters()),
        "Failures near the straight line support the fit; a bend suggests another distribution or"
            + " mixed failure modes."
            + observed.dotsNote()
            + observed.lateEntryNote(),
        Axis.of(ageLabel, linear ? Axis.Scale.LINEAR : Axis.Scale.LOG).between(from, to),
        Axis.of(
                "Failed",
                weibullPaper ? Axis.Scale.WEIBULL_PROBABILITY : Axis.Scale.NORMAL_PROBABILITY)
            .between(
                roundedDown(lowest),
                highest > 0.99 ? HIGHEST : highest > 0.9 ? 0.99 : Math.min(0.9, 2 * highest)),
        FittedCurve.series(
            analysis,
            ages,
            age -> onPaper(life.cdf(age)),
            age -> analysis.region().cumulativeHazard(age).map(sum -> onPaper(-Math.expm1(-sum))),
            new Series("Failures", Series.Style.DOTS, FittedCurve.OBSERVED_COLOUR, dots)),
        markers(life, from, to));
  }

  /** To 1, 2 or 5 times a power of ten. */
  private static double roundedDown(double share) {
    double power = Math.pow(10, Math.floor(Math.log10(share)));
    return power * (share >= 5 * power ? 5 : share >= 2 * power ? 2 : 1);
  }

  private static double padding(double first, double last) {
    return last > first ? Math.min(2, Math.pow(last / first, 0.15)) : 2;
  }

  private static List<Marker> markers(LifeDistribution life, double from, double to) {
    double b10 = life.quantile(LifeAnalysis.B10);
    return b10 > from && b10 < to
        ? List.of(Marker.atX("B10 = " + Numbers.format(b10), b10))
        : List.of();
  }

  /** Shares of 0 and 1 lie at infinity on probability paper. */
  private static double onPaper(double share) {
    return Math.max(EDGE, Math.min(1 - EDGE, share));
  }
}
