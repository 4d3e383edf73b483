package org.fleetlife.model.life.compound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.Curve;
import org.fleetlife.model.life.fit.CurveLikelihood;
import org.fleetlife.model.life.law.Delayed;
import org.fleetlife.model.search.Box;
import org.fleetlife.model.search.Summit;

/**
 * S = W(t − delay), in the variables of a Weibull and the logarithm of the gap from the delay to
 * the first failure. With a shape below 1 the likelihood grows without bound as that gap closes, so
 * only an inner peak is an estimate.
 */
final class DelayedForm implements Form.Joint {
  private static final int FEWEST_FAILURES = 4;
  private static final double LEAST_GAP = 1e-6;
  private static final int GAPS_TRIED = 62;
  private static final double MOST_SHAPE = 1e5;

  private final LifeData data;
  private final double firstFailure;
  private final double widest;
  private final Box box;

  DelayedForm(LifeData data) {
    this.data = data;
    firstFailure =
        IntStream.range(0, data.size())
            .filter(data::failed)
            .mapToDouble(data::time)
            .min()
            .orElse(1);
    widest = Math.log(firstFailure);
    box =
        new Box(
            new double[] {widest + Math.log(LEAST_GAP), 0, -WeibullCurve.MOST_LOG_SCALE},
            new double[] {widest, Math.log(MOST_SHAPE), WeibullCurve.MOST_LOG_SCALE});
  }

  @Override
  public LifeLaw law(double[] point) {
    return new Delayed(parameter(0, point[0]), WeibullCurve.law(point, 1));
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public double parameter(int variable, double value) {
    return switch (variable) {
      case 0 -> value >= widest ? 0 : Math.max(0, firstFailure - Math.exp(value));
      case 1 -> Math.exp(Math.max(0, value));
      default -> Math.exp(value);
    };
  }

  @Override
  public Curve curve(double[] point) {
    return new Shifted(Math.exp(point[0]), firstFailure, new WeibullCurve(point, 1));
  }

  @Override
  public CurveLikelihood condensed(CurveLikelihood full, double[] around) {
    return full.condensedAround(firstFailure, 0.06);
  }

  /** Follows the best shape and scale from no delay to the first failure, and climbs each crest. */
  @Override
  public List<Summit> peaks(CurveLikelihood full, Weibull plain, double plainPeak) {
    if (data.failures() < FEWEST_FAILURES) {
      throw new Refusal(
          "There are too few failures for a failure-free period: its length, shape and scale need"
              + " at least four.");
    }
    double[] point = {widest, Math.log(plain.shape()), Math.log(plain.scale())};
    CurveLikelihood working = condensed(full, point);
    Box anyShape = box.with(1, Math.log(WeibullCurve.LEAST_SHAPE), Math.log(MOST_SHAPE));
    double step = Math.log(LEAST_GAP) / GAPS_TRIED;
    List<Summit> peaks = new ArrayList<>();
    boolean rising = false;
    boolean everRising = false;
    for (int i = 0; i <= GAPS_TRIED; i++) {
      double gap = widest + i * step;
      Summit crest = Summit.from(working, anyShape.with(0, gap, gap), narrowed(point, gap), 1e-5);
      point = crest.point();
      if (rising && crest.slope(0) > 0) {
        peaks.add(Summit.from(working, anyShape.with(0, gap, gap - step), point));
      }
      rising = crest.slope(0) < 0;
      everRising |= rising && point[1] > 0;
    }
    peaks.removeIf(peak -> !(peak.point()[1] > 0) || !isPlaced(working, peak));
    if (peaks.isEmpty()) {
      throw new Refusal(
          everRising || plain.shape() <= 1
              ? "These data cannot place a failure-free period: the likelihood has no peak with a"
                  + " shape above 1 before the first failure. Use the plain life fit."
              : "These data show no failure-free period: any delay suits them worse than none."
                  + " Use the plain life fit.");
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.value()));
    return peaks;
  }

  /** Few inspections fit every delay alike, and then a crest is only rounding. */
  private boolean isPlaced(CurveLikelihood working, Summit peak) {
    double[] point = peak.point();
    double nearer = point[0] - 1;
    Box held = box.with(0, nearer, nearer);
    return !data.hasIntervals()
        || Summit.from(working, held, narrowed(point, nearer)).value() < peak.value() - 1e-5;
  }

  /** With a smaller gap, and the bulk of the lives kept about where it was. */
  private static double[] narrowed(double[] point, double logGap) {
    double kept = 1 - (Math.exp(point[0]) - Math.exp(logGap)) / Math.exp(point[2]);
    double shrink = Math.log(Math.max(0.5, kept));
    return new double[] {logGap, point[1] + shrink, point[2] + shrink};
  }

  private record Shifted(double gap, double firstFailure, WeibullCurve after) implements Curve {
    @Override
    public double logSurvival(double y, double weight, double[] gradient) {
      double since = Math.exp(y) - firstFailure + gap;
      if (since <= 0) {
        return 0;
      }
      double value = after.logSurvival(Math.log(since), weight, gradient);
      gradient[0] += weight * value * after.shape() * gap / since;
      return value;
    }

    @Override
    public double logDensity(double y, double weight, double[] gradient) {
      double since = Math.exp(y) - firstFailure + gap;
      double logSince = Math.log(since);
      double z = after.score(logSince);
      double cumulative = Math.exp(z);
      after.addDensity(z, cumulative, weight, gradient);
      gradient[0] += weight * (after.shape() * (1 - cumulative) - 1) * gap / since;
      return after.logDensity(z, cumulative) + y - logSince;
    }
  }
}
