package org.fleetlife.model.life.compound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.Curve;
import org.fleetlife.model.life.fit.CurveLikelihood;
import org.fleetlife.model.life.law.Mixture;
import org.fleetlife.model.search.Box;
import org.fleetlife.model.search.Summit;

/** S = p·S₁ + (1 − p)·S₂, in the logit of p and the variables of two Weibulls. */
final class MixtureForm implements Form.Joint {
  private static final double MOST_SHAPE = 20;
  private static final int FEWEST_OF_A_PART = 3;

  /**
   * A single Weibull's samples of 30 to 1,000 lives gain this much log-likelihood from a second
   * part about one time in twenty.
   */
  private static final double GAIN_BY_CHANCE = 5;

  /** A spike that leads every sound peak by this much is what the data show, not an accident. */
  private static final double TELLING_LEAD = 3;

  private static final double MOST_LOGIT = 25;
  private static final double COARSE_WIDTH = 0.1;
  private static final int PEAKS_KEPT = 6;

  private final LifeData data;
  private final Box box;

  MixtureForm(LifeData data) {
    this.data = data;
    double flat = Math.log(0.05);
    double steep = Math.log(MOST_SHAPE);
    double oldest = Math.log(data.oldest());
    box =
        new Box(
            new double[] {-MOST_LOGIT, flat, oldest - 60, flat, oldest - 60},
            new double[] {MOST_LOGIT, steep, oldest + 30, steep, oldest + 30});
  }

  @Override
  public Mixture law(double[] point) {
    return new Mixture(
        parameter(0, point[0]), WeibullCurve.law(point, 1), WeibullCurve.law(point, 3));
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public double parameter(int variable, double value) {
    return variable == 0 ? 1 / (1 + Math.exp(-value)) : Math.exp(value);
  }

  @Override
  public Curve curve(double[] point) {
    return new Blend(point);
  }

  @Override
  public CurveLikelihood condensed(CurveLikelihood full, double[] around) {
    return full.condensed(WeibullCurve.binWidth(Math.exp(Math.max(around[1], around[3]))));
  }

  @Override
  public List<Summit> peaks(CurveLikelihood full, Weibull plain, double plainPeak) {
    if (data.failures() < 2 * FEWEST_OF_A_PART) {
      throw new Refusal(
          "There are too few failures for a mixture: each of its two parts must explain at least three, and these data hold %d in all."
              .formatted(data.failures()));
    }
    List<Summit> all = hills(full, plain);
    List<Summit> sound = all.stream().filter(peak -> flaw(peak.point()).isEmpty()).toList();
    boolean outdone = sound.isEmpty() || all.get(0).value() > sound.get(0).value() + TELLING_LEAD;
    if (all.isEmpty() || (outdone ? all : sound).get(0).value() < plainPeak + GAIN_BY_CHANCE) {
      throw new Refusal(
          "These data cannot tell two populations apart: a mixture suits them no better than a"
              + " single Weibull does, beyond what chance gives. Use the plain life fit.");
    }
    if (outdone) {
      throw new Refusal(flaw(all.get(0).point()).orElseThrow());
    }
    return sound;
  }

  /** The distinct peaks that the starts lead to, the highest first. */
  private List<Summit> hills(CurveLikelihood full, Weibull plain) {
    CurveLikelihood coarse = full.condensed(COARSE_WIDTH);
    CurveLikelihood fine = full.condensed(WeibullCurve.binWidth(MOST_SHAPE / 2));
    Stream<Summit> rough = starts(plain).map(start -> Summit.from(coarse, box, start, 1e-3));
    return distinct(
        distinct(rough).stream()
            .limit(PEAKS_KEPT)
            .map(peak -> Summit.from(fine, box, ordered(peak.point())))
            .map(peak -> Summit.from(fine, box, ordered(peak.point()))));
  }

  private static List<Summit> distinct(Stream<Summit> peaks) {
    List<Summit> kept = new ArrayList<>();
    peaks
        .filter(peak -> Double.isFinite(peak.value()))
        .sorted(Comparator.comparingDouble(peak -> -peak.value()))
        .forEachOrdered(
            peak -> {
              if (kept.isEmpty() || kept.get(kept.size() - 1).value() - peak.value() > 0.005) {
                kept.add(peak);
              }
            });
    return kept;
  }

  /** The failures split into an earlier and a later lot, and a narrow part inside a broad one. */
  private Stream<double[]> starts(Weibull plain) {
    FailureAges ages = new FailureAges(data);
    double failed = (double) data.failures() / (double) data.units();
    double seen = Math.min(1, failed);
    double shape = Math.log(plain.shape());
    double scale = Math.log(plain.scale());
    Stream<double[]> split =
        DoubleStream.of(0.06, 0.2, 0.4, 0.6, 0.8, 0.94)
            .mapToObj(
                cut ->
                    new double[] {
                      logit(cut * seen),
                      ages.logShape(0, cut),
                      ages.logAge(0.63 * cut),
                      ages.logShape(cut, 1),
                      Math.max(
                          ages.logAge(cut + 0.63 * (1 - cut)), seen < 0.5 ? scale : ages.logAge(0))
                    });
    Stream<double[]> nested =
        DoubleStream.of(0.15, 0.5, 0.85)
            .mapToObj(
                at ->
                    new double[] {
                      logit(0.3 * seen), shape + 1, ages.logAge(at), shape - 0.2, scale
                    });
    Stream<double[]> broadThenSteep =
        Stream.of(
            new double[] {logit(0.3 * seen), 0, ages.logAge(0.4), shape + 1, ages.logAge(1)},
            new double[] {
              logit(0.9 * seen), ages.logShape(0, 1), ages.logAge(0.63), 0, ages.logAge(1) + 3
            });
    return Stream.of(split, nested, broadThenSteep).flatMap(some -> some);
  }

  /** Why a peak is no estimate, if it is none. */
  private Optional<String> flaw(double[] point) {
    double first = explainedByFirst(law(point));
    if (!(Math.min(first, (double) data.failures() - first) >= FEWEST_OF_A_PART - 0.05)) {
      return Optional.of(
          "One part of the best mixture explains fewer than three failures, which is too few to"
              + " estimate it. If some units simply do not fail, try the limited population.");
    }
    if (box.atMost(point, 1) || box.atMost(point, 3)) {
      return Optional.of(
          "One part of the best mixture closes in on a cluster of failures at nearly one age, with"
              + " a shape of 20 or more. That is a spike, not an estimate. If the ages were"
              + " rounded, or the failures were found at inspections, give each its lastGood.");
    }
    return IntStream.range(0, point.length)
            .anyMatch(i -> box.atLeast(point, i) || box.atMost(point, i))
        ? Optional.of(
            "One part of the best mixture spreads out without limit, so these data cannot place"
                + " it.")
        : Optional.empty();
  }

  /** The sum, over the failures, of the chance that each belongs to the first part. */
  private double explainedByFirst(Mixture law) {
    double sum = 0;
    for (int row = 0; row < data.size(); row++) {
      if (data.failed(row)) {
        double odds =
            logit(law.share()) + logChance(law.first(), row) - logChance(law.second(), row);
        sum += data.count(row) / (1 + Math.exp(-odds));
      }
    }
    return sum;
  }

  private double logChance(LifeLaw part, int row) {
    double reached = part.logSurvival(data.lastGood(row));
    return reached == Double.NEGATIVE_INFINITY
        ? reached
        : reached
            + Math.log(
                data.interval(row)
                    ? -Math.expm1(part.logSurvival(data.time(row)) - reached)
                    : part.hazard(data.time(row)));
  }

  private static double[] ordered(double[] point) {
    return point[2] <= point[4]
        ? point
        : new double[] {-point[0], point[3], point[4], point[1], point[2]};
  }

  private static double logit(double share) {
    return Math.log(share / (1 - share));
  }

  /** Each part's derivatives count by the chance that the unit belongs to it. */
  private static final class Blend implements Curve {
    private final double logit;
    private final double share;
    private final double logRest;
    private final WeibullCurve first;
    private final WeibullCurve second;

    Blend(double[] point) {
      logit = point[0];
      share = 1 / (1 + Math.exp(-logit));
      logRest = -Math.log1p(Math.exp(logit));
      first = new WeibullCurve(point, 1);
      second = new WeibullCurve(point, 3);
    }

    @Override
    public double logSurvival(double y, double weight, double[] gradient) {
      return term(y, false, weight, gradient);
    }

    @Override
    public double logDensity(double y, double weight, double[] gradient) {
      return term(y, true, weight, gradient);
    }

    private double term(double y, boolean density, double weight, double[] gradient) {
      double z1 = first.score(y);
      double z2 = second.score(y);
      double h1 = Math.exp(z1);
      double h2 = Math.exp(z2);
      double one = logit + (density ? first.logDensity(z1, h1) : -h1);
      double other = density ? second.logDensity(z2, h2) : -h2;
      double lesser = Math.exp(-Math.abs(one - other));
      double ofFirst = (one > other ? 1 : lesser) / (1 + lesser);
      double ofSecond = (one > other ? lesser : 1) / (1 + lesser);
      gradient[0] += weight * (ofFirst - share);
      if (density) {
        first.addDensity(z1, h1, weight * ofFirst, gradient);
        second.addDensity(z2, h2, weight * ofSecond, gradient);
      } else {
        first.addSurvival(z1, h1, weight * ofFirst, gradient);
        second.addSurvival(z2, h2, weight * ofSecond, gradient);
      }
      return logRest + Math.max(one, other) + Math.log(1 + lesser);
    }
  }
}
