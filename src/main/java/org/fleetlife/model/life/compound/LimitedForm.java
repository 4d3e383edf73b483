package org.fleetlife.model.life.compound;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Tally;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.Curve;
import org.fleetlife.model.life.fit.CurveLikelihood;
import org.fleetlife.model.life.law.Limited;
import org.fleetlife.model.search.Box;
import org.fleetlife.model.search.Summit;

/** S = 1 − p·F, in ln p and the variables of a Weibull. */
final class LimitedForm implements Form.Joint {
  private static final double MOST_SHAPE = 1000;

  /** With few failures, a shape above this has closed in on them. */
  private static final double SPIKE_SHAPE = 20;

  private static final int FEW_FAILURES = 10;
  private static final int FEWEST_FAILURES = 3;

  private final LifeData data;
  private final Box box =
      new Box(
          new double[] {-30, Math.log(WeibullCurve.LEAST_SHAPE), -WeibullCurve.MOST_LOG_SCALE},
          new double[] {0, Math.log(MOST_SHAPE), WeibullCurve.MOST_LOG_SCALE});

  LimitedForm(LifeData data) {
    this.data = data;
  }

  @Override
  public LifeLaw law(double[] point) {
    return new Limited(parameter(0, point[0]), WeibullCurve.law(point, 1));
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public double parameter(int variable, double value) {
    return Math.exp(variable == 0 ? Math.min(0, value) : value);
  }

  @Override
  public Curve curve(double[] point) {
    return new Capped(point);
  }

  @Override
  public CurveLikelihood condensed(CurveLikelihood full, double[] around) {
    return full.condensed(WeibullCurve.binWidth(Math.exp(around[1])));
  }

  @Override
  public List<Summit> peaks(CurveLikelihood full, Weibull plain, double plainPeak) {
    if (data.failures() < FEWEST_FAILURES) {
      throw new Refusal(
          "There are too few failures for a limited population: its share, shape and scale need at"
              + " least three.");
    }
    FailureAges ages = new FailureAges(data);
    double seen = Math.log(Math.min(0.95, (double) data.failures() / (double) data.units()));
    double[] everyUnit = {0, Math.log(plain.shape()), Math.log(plain.scale())};
    CurveLikelihood working = full.condensed(WeibullCurve.binWidth(Math.max(8, plain.shape())));
    Summit whole = Summit.from(working, box.with(0, 0, 0), everyUnit);
    Summit best = whole;
    for (double[] start :
        List.of(
            everyUnit,
            new double[] {seen, ages.logShape(0, 1), ages.logAge(0.63)},
            new double[] {seen / 2, ages.logShape(0, 1), ages.logAge(1)})) {
      Summit peak = Summit.from(working, box, start);
      best = peak.value() > best.value() + 1e-6 ? peak : best;
    }
    double[] point = best.point();
    if (box.atMost(point, 1)
        || (point[1] > Math.log(SPIKE_SHAPE) && data.failures() < FEW_FAILURES)
        || isStep(point)) {
      throw new Refusal(
          "The failures could all lie at nearly one age, so the limited population closes in on a"
              + " spike, which is not an estimate. Failures at more ages are needed.");
    }
    if (IntStream.range(0, point.length).anyMatch(i -> box.atLeast(point, i))) {
      throw new Refusal(
          "The failures come so early in the watch that the share which can fail cannot be told"
              + " from how soon it does.");
    }
    return List.of(best, whole);
  }

  /** Whether all the failures were found in one or two gaps between inspections. */
  private boolean isStep(double[] point) {
    Tally found = Tally.of(data.size(), data::failed, data::time, data::count);
    return point[0] < 0 && data.hasIntervals() && found.size() < FEWEST_FAILURES;
  }

  private static final class Capped implements Curve {
    private final double logShare;
    private final double share;
    private final double immune;
    private final WeibullCurve weak;

    Capped(double[] point) {
      logShare = point[0];
      share = Math.exp(logShare);
      immune = -Math.expm1(logShare);
      weak = new WeibullCurve(point, 1);
    }

    @Override
    public double logSurvival(double y, double weight, double[] gradient) {
      double z = weak.score(y);
      double cumulative = Math.exp(z);
      double weakLeft = share * Math.exp(-cumulative);
      double survival = Math.max(1e-200, immune + weakLeft);
      gradient[0] += weight * (1 - 1 / survival);
      weak.addSurvival(
          z, cumulative, immune == 0 ? weight : weight * weakLeft / survival, gradient);
      return immune == 0 ? -cumulative : Math.log(survival);
    }

    @Override
    public double logDensity(double y, double weight, double[] gradient) {
      gradient[0] += weight;
      return logShare + weak.logDensity(y, weight, gradient);
    }
  }
}
