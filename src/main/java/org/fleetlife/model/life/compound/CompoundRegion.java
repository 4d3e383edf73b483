package org.fleetlife.model.life.compound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.LawBounds;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.search.Objective;
import org.fleetlife.model.search.Plateau;
import org.fleetlife.model.search.Summit;

/** Two-sided profile-likelihood bounds on what a compound fit says. */
public final class CompoundRegion {
  private static final int BAND_AGES = 8;

  private final Form form;
  private final Plateau plateau;
  private final double[] peak;

  /** Points that the data allow: the peaks, and where each parameter is most extreme. */
  private final List<double[]> known = new ArrayList<>();

  private final List<Bounds> parameters = new ArrayList<>();

  CompoundRegion(
      Form form,
      Objective likelihood,
      double[] estimate,
      List<double[]> others,
      double confidence) {
    this.form = form;
    Summit top = Summit.from(likelihood, form.box(), estimate);
    double score = StandardNormal.twoSided(confidence);
    plateau = new Plateau(likelihood, form.box(), top.value(), score * score / 2);
    peak = top.point();
    known.add(peak);
    others.stream().filter(plateau::holds).forEach(known::add);
    for (int i = 0; i < peak.length; i++) {
      int variable = i;
      parameters.add(
          extremes(point -> point[variable], known::add)
              .map(value -> form.parameter(variable, value)));
    }
  }

  /** In the order of {@link CompoundFit#parameters}. */
  public List<Bounds> parameters() {
    return parameters;
  }

  /** Of the age by which the given share has failed. */
  public Bounds quantile(double share) {
    return logBounds(law -> law.quantile(share), edge -> {});
  }

  /**
   * Bounds for charts and tables. They are exact at a few ages from the first to the second given,
   * and between those follow the most extreme of the laws found there.
   */
  public LawBounds bands(double from, double to) {
    List<double[]> edges = new ArrayList<>(known);
    for (int i = 0; i < BAND_AGES; i++) {
      double age = from * Math.pow(to / from, Math.sqrt(i / (BAND_AGES - 1.0)));
      logBounds(law -> law.cumulativeHazard(age), edges::add);
      logBounds(law -> law.hazard(age), edges::add);
    }
    List<LifeLaw> laws = edges.stream().map(form::law).toList();
    return new LawBounds() {
      @Override
      public Bounds quantile(double share) {
        return CompoundRegion.this.quantile(share);
      }

      @Override
      public Bounds cumulativeHazard(double age) {
        return envelope(laws, law -> law.cumulativeHazard(age));
      }

      @Override
      public Bounds hazard(double age) {
        return envelope(laws, law -> law.hazard(age));
      }
    };
  }

  private static Bounds envelope(List<LifeLaw> laws, ToDoubleFunction<LifeLaw> quantity) {
    DoubleSummaryStatistics values =
        laws.stream()
            .mapToDouble(quantity)
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    return new Bounds(values.getMin(), values.getMax());
  }

  private Bounds logBounds(ToDoubleFunction<LifeLaw> quantity, Consumer<double[]> found) {
    return extremes(point -> Math.log(quantity.applyAsDouble(form.law(point))), found)
        .map(Math::exp);
  }

  private Bounds extremes(ToDoubleFunction<double[]> quantity, Consumer<double[]> found) {
    Plateau.Edge low = extreme(quantity, -1);
    Plateau.Edge high = extreme(quantity, 1);
    found.accept(low.point());
    found.accept(high.point());
    return new Bounds(low.value(), high.value());
  }

  /** The region may have several arms, so a known point that lies further out is walked on from. */
  private Plateau.Edge extreme(ToDoubleFunction<double[]> quantity, int side) {
    Plateau.Edge edge = plateau.extreme(quantity, side, peak);
    double[] furthest =
        known.stream()
            .max(Comparator.comparingDouble(point -> side * quantity.applyAsDouble(point)))
            .orElseThrow();
    return side * quantity.applyAsDouble(furthest) > side * edge.value() + 1e-3
        ? plateau.extreme(quantity, side, furthest)
        : edge;
  }
}
