package org.fleetlife.model.maintenance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.search.Scan;

/**
 * The overhaul under any law. Its interval is the lowest dip of R(T), if that beats never
 * overhauling.
 *
 * <p>Some hazards, as the lognormal's, rise steeply and fall again only at ages that no unit will
 * reach. So "never" is not costed at infinity, but by the greater of the mean and the present
 * failure rate at a far age: twice the interval, or twice the age by which 99% have failed once.
 * Where a share never fails at all, failures die out and "never" costs nothing in the long run.
 */
final class SearchedOverhaul implements OverhaulPolicy {
  /** Past the ages of first failures, the search goes on in so many steps of this ratio. */
  private static final int FAR_STEPS = 60;

  private static final double FAR_RATIO = 1.25;

  private final LifeLaw law;
  private final double renewalCost;
  private final double repairCost;
  private final double atBirth;
  private final double[] ages;
  private final double neverRate;
  private final double optimum;

  SearchedOverhaul(LifeLaw law, double renewalCost, double repairCost) {
    this.law = law;
    this.renewalCost = renewalCost;
    this.repairCost = repairCost;
    atBirth = law.cumulativeHazard(0);
    double[] marks = LawTime.of(law).landmarks().filter(age -> age > 0).toArray();
    double last = marks.length == 0 ? 1 : marks[marks.length - 1];
    ages =
        DoubleStream.concat(
                Arrays.stream(marks),
                IntStream.rangeClosed(1, FAR_STEPS).mapToDouble(i -> last * Math.pow(FAR_RATIO, i)))
            .toArray();
    double dip = lowestDip();
    double far = 2 * Math.max(law.quantile(0.99), Double.isFinite(dip) ? dip : ages[0]);
    neverRate =
        law.survival(Double.POSITIVE_INFINITY) > 0 || Double.isInfinite(far)
            ? 0
            : repairCost * Math.max(failuresBy(far) / far, law.hazard(far));
    optimum =
        costRate(dip) < neverRate * (1 - RenewalPolicy.LEAST_GAIN) ? dip : Double.POSITIVE_INFINITY;
  }

  @Override
  public double renewalCost() {
    return renewalCost;
  }

  @Override
  public double repairCost() {
    return repairCost;
  }

  @Override
  public double scale() {
    return Math.max(ages[0], law.quantile(0.63 * law.cdf(Double.POSITIVE_INFINITY)));
  }

  @Override
  public boolean worthwhile() {
    return Double.isFinite(optimum);
  }

  @Override
  public double optimum() {
    return optimum;
  }

  @Override
  public Range window(double tolerance) {
    double limit = costRate(optimum) * (1 + tolerance);
    DoubleUnaryOperator excess = age -> Math.min(limit, costRate(age) - limit);
    // Below this age the overhauls alone cost too much.
    double soonest = 0.99 * renewalCost / limit;
    double[] before =
        DoubleStream.concat(
                DoubleStream.of(optimum, soonest),
                Arrays.stream(ages).filter(age -> age > soonest && age < optimum))
            .map(age -> -age)
            .sorted()
            .map(age -> -age)
            .toArray();
    double[] after =
        DoubleStream.concat(
                DoubleStream.of(optimum), Arrays.stream(ages).filter(age -> age > optimum))
            .toArray();
    return new Range(
        Scan.firstCrossing(excess, before).orElse(soonest),
        Scan.firstCrossing(excess, after).orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public double failuresBy(double age) {
    return law.cumulativeHazard(age) - atBirth;
  }

  @Override
  public double repairCostRate(double interval) {
    return Double.isInfinite(interval) ? neverRate : repairCost * failuresBy(interval) / interval;
  }

  /**
   * R′(T) has the sign of T·h(T) − H(T) − renewalCost/repairCost, so a dip is where that rises
   * through 0.
   */
  private double lowestDip() {
    DoubleUnaryOperator slope =
        age ->
            Math.min(
                Float.MAX_VALUE,
                age * law.hazard(age) - (1 + 1e-12) * failuresBy(age) - renewalCost / repairCost);
    double best = Double.POSITIVE_INFINITY;
    double from = Math.min(ages[0], scale()) * 1e-30;
    double before = slope.applyAsDouble(from);
    for (double age : ages) {
      double now = slope.applyAsDouble(age);
      if (before <= 0 && now > 0) {
        double dip = Scan.root(slope, from, age);
        best = Double.isInfinite(best) || costRate(dip) < costRate(best) ? dip : best;
      }
      from = age;
      before = now;
    }
    return best;
  }
}
