package org.fleetlife.model.life.weigh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.fleetlife.model.life.StandardNormal;
import org.fleetlife.model.life.check.Counts;

/**
 * One form of law on one table, with a factor on time for each group if it has several. A point
 * holds each parameter's standard score under its prior, so the prior is a standard normal.
 */
final class Candidate {
  private static final LawForm.Prior FACTOR = new LawForm.Prior(1, 0.7);
  private static final double FURTHEST_SCORE = 9;
  private static final double STEP = 1e-6;
  private static final int MOST_ITERATIONS = 60;

  /** Twice the log-likelihood. Draws are weighted exactly, so a peak need only be near. */
  private static final double SETTLED = 1e-3;

  final LawForm form;
  private final AgeTable table;
  private final List<LawForm.Prior> priors;
  private final int lawParameters;

  Candidate(LawForm form, AgeTable table) {
    this.form = form;
    this.table = table;
    priors = new ArrayList<>(form.priors(table.greatest()));
    lawParameters = priors.size();
    priors.addAll(Collections.nCopies(byGroup() ? table.groups() : 0, FACTOR));
  }

  boolean byGroup() {
    return table.groups() > 1;
  }

  double[] values(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> priors.get(i).value(point[i]))
        .toArray();
  }

  Draw draw(double[] point) {
    double[] values = values(point);
    return new Draw(form.law(values), group -> byGroup() ? values[lawParameters + group] : 1);
  }

  /** ln of likelihood times prior. */
  double logPosterior(double[] point) {
    double sum = 0;
    for (double score : point) {
      if (!(Math.abs(score) <= FURTHEST_SCORE)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += StandardNormal.logDensity(score);
    }
    Draw draw = draw(point);
    for (int group = 0; group < table.groups(); group++) {
      sum += table.logLikelihood(group, rates(draw, group));
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  /**
   * The peak above a start. Minus twice the log posterior is a sum of squares, of each band's
   * deviance residual and each score, which Levenberg-Marquardt is made for.
   */
  Peak climb(double[] lawStart, IntToDoubleFunction factorStart) {
    double[] start = new double[priors.size()];
    Arrays.setAll(
        start,
        i ->
            priors
                .get(i)
                .score(
                    i < lawParameters
                        ? lawStart[i]
                        : factorStart.applyAsDouble(i - lawParameters)));
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(start)
            .target(new double[table.groups() * table.bands() + start.length])
            .model(point -> residuals(point.toArray()))
            .parameterValidator(
                point ->
                    point.map(
                        score ->
                            Double.isNaN(score)
                                ? 0
                                : Math.max(-FURTHEST_SCORE, Math.min(FURTHEST_SCORE, score))))
            .checker(
                (iteration, before, after) ->
                    iteration >= MOST_ITERATIONS
                        || Math.abs(Math.pow(before.getCost(), 2) - Math.pow(after.getCost(), 2))
                            < SETTLED)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE)
            .build();
    double[] top =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(0.5)
            .optimize(problem)
            .getPoint()
            .toArray();
    return new Peak(top, logPosterior(top), information(top));
  }

  private Pair<RealVector, RealMatrix> residuals(double[] point) {
    int cells = table.groups() * table.bands();
    double[] residuals = new double[cells + point.length];
    double[][] slopes = new double[residuals.length][point.length];
    eachBand(
        point,
        (cell, observed, expected, logSlopes) -> {
          double residual =
              Math.copySign(
                  Math.sqrt(Math.max(0, new Counts.Count(observed, expected).deviance())),
                  expected - observed);
          double perLog =
              Math.abs(residual) > 1e-4 ? (expected - observed) / residual : Math.sqrt(expected);
          residuals[cell] = residual;
          Arrays.setAll(slopes[cell], i -> perLog * logSlopes[i]);
        });
    for (int i = 0; i < point.length; i++) {
      residuals[cells + i] = point[i];
      slopes[cells + i][i] = 1;
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(slopes, false));
  }

  /**
   * Fisher's information plus the prior's, which unlike the curvature itself is always positive.
   */
  private double[][] information(double[] point) {
    double[][] sum = new double[point.length][point.length];
    eachBand(
        point,
        (cell, observed, expected, logSlopes) -> {
          for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length; j++) {
              sum[i][j] += expected * (logSlopes[i] * logSlopes[j]);
            }
          }
        });
    for (int i = 0; i < sum.length; i++) {
      sum[i][i] = 1 + sum[i][i] * (1 + 1e-9);
    }
    return sum;
  }

  private interface BandVisitor {
    void visit(int cell, double observed, double expected, double[] logSlopes);
  }

  /**
   * Each band with usage, with the slope of the logarithm of its expected failures in each score.
   */
  private void eachBand(double[] point, BandVisitor visitor) {
    Draw at = draw(point);
    List<Draw> moved =
        IntStream.range(0, point.length)
            .mapToObj(
                i -> {
                  double[] next = point.clone();
                  next[i] += STEP;
                  return draw(next);
                })
            .toList();
    double[] logSlopes = new double[point.length];
    for (int group = 0; group < table.groups(); group++) {
      double[] rates = rates(at, group);
      double[][] others = new double[point.length][];
      for (int i = 0; i < others.length; i++) {
        others[i] =
            i < lawParameters || i == lawParameters + group ? rates(moved.get(i), group) : rates;
      }
      for (int band = 0; band < rates.length; band++) {
        if (table.usage(group, band) > 0) {
          for (int i = 0; i < others.length; i++) {
            logSlopes[i] =
                2 * (others[i][band] - rates[band]) / (others[i][band] + rates[band]) / STEP;
          }
          visitor.visit(
              group * rates.length + band,
              table.failures(group, band),
              table.usage(group, band) * rates[band],
              logSlopes);
        }
      }
    }
  }

  private double[] rates(Draw draw, int group) {
    return table.rates(draw.law(), group, draw.factor().applyAsDouble(group));
  }
}
