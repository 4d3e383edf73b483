package org.fleetlife.kind.uncertainty;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** A recommended plan set against the solved draws of the fit behind it. */
public final class Spread {
  /** The share of draws that the bounds and the band hold. */
  public static final double LEVEL = 0.9;

  private final List<SolvedDraw> draws;
  private final Uncertainty uncertainty;
  private final List<String> doubts;

  private Spread(List<SolvedDraw> draws, Uncertainty uncertainty, List<String> doubts) {
    this.doubts = doubts;
    this.draws = draws;
    this.uncertainty = uncertainty;
  }

  /**
   * Sums up at least one draw.
   *
   * @param plan what is recommended; infinite for "never"
   */
  public static Spread of(List<SolvedDraw> draws, double plan, double tolerance) {
    double count = draws.size();
    long worthwhile = draws.stream().filter(SolvedDraw::worthwhile).count();
    long near =
        draws.stream()
            .filter(draw -> draw.cost().applyAsDouble(plan) <= draw.leastCost() * (1 + tolerance))
            .count();
    Range optima = Range.middle(draws.stream().mapToDouble(SolvedDraw::optimum).toArray(), LEVEL);
    return new Spread(
        draws,
        new Uncertainty(optima.ends(), worthwhile / count, near / count, tolerance, draws.size()),
        List.of());
  }

  /** With what the check of its model found. */
  public Spread checked(List<String> found) {
    return new Spread(
        draws,
        new Uncertainty(
            uncertainty.interval(),
            uncertainty.chanceWorthwhile(),
            uncertainty.chanceWithinTolerance(),
            uncertainty.tolerance(),
            uncertainty.draws(),
            found.isEmpty()),
        found);
  }

  public List<String> doubts() {
    return doubts;
  }

  public Uncertainty uncertainty() {
    return uncertainty;
  }

  /** The band of the cost curve at these plans, in the palette's first colour. */
  public Series band(double[] plans) {
    List<Point> points = Arrays.stream(plans).mapToObj(this::bandAt).toList();
    return new Series(Numbers.percent(LEVEL) + " band", Series.Style.BAND, 0, points);
  }

  private Point bandAt(double plan) {
    Range costs =
        Range.middle(
            draws.stream().mapToDouble(draw -> draw.cost().applyAsDouble(plan)).toArray(), LEVEL);
    return new Point(plan, costs.low(), costs.high());
  }
}
