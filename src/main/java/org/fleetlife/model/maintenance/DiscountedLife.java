package org.fleetlife.model.maintenance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.model.life.law.TabulatedLaw;

/**
 * Age replacement where a cost at age t counts e^(−δt) times. Its value is the steady spending that
 * is worth as much: K(T) = (α₁·∫₀ᵀ e^(−δt)·f dt + α₂·e^(−δT)·S(T)) / ∫₀ᵀ e^(−δt)·S dt.
 */
public final class DiscountedLife implements RenewalPolicy {
  /** After so many times 1/δ, nothing counts. */
  private static final int HORIZON = 36;

  private final KnownLife plain;
  private final TimeLaw life;
  private final double rate;
  private final double[] ages;

  /** ∫ e^(−δt)·S dt up to each of the ages. */
  private final double[] working;

  /** ∫ e^(−δt)·F dt up to each of the ages. */
  private final double[] failed;

  /** For a continuous rate above 0 per unit of age. The criterion's spans play no part. */
  public DiscountedLife(TimeLaw life, Criterion criterion, double rate) {
    plain = new KnownLife(life, criterion);
    this.life = life;
    this.rate = rate;
    double[] marks = plain.ages();
    double last = marks[marks.length - 1];
    ages =
        DoubleStream.concat(
                Arrays.stream(marks),
                IntStream.rangeClosed(1, HORIZON)
                    .mapToDouble(i -> i / rate)
                    .filter(age -> age < last))
            .sorted()
            .distinct()
            .toArray();
    working = new double[ages.length];
    failed = new double[ages.length];
    for (int i = 1; i < ages.length; i++) {
      working[i] = working[i - 1] + discounted(life::survival, ages[i - 1], ages[i]);
      failed[i] = failed[i - 1] + discounted(life::failure, ages[i - 1], ages[i]);
    }
  }

  @Override
  public Criterion criterion() {
    return plain.criterion();
  }

  @Override
  public double value(double interval) {
    if (interval == 0) {
      return criterion().maintenanceLoss() > 0
          ? Double.POSITIVE_INFINITY
          : value(plain.typicalAge() * 1e-100);
    }
    int found = Arrays.binarySearch(ages, interval);
    int cell = found >= 0 ? found : -found - 2;
    double from = ages[cell];
    if (cell < ages.length - 1 || interval == from) {
      // By parts, ∫ e^(−δt)·f dt = e^(−δT)·F(T) + δ·∫ e^(−δt)·F dt.
      return cost(
          worth(interval) * life.failure(interval)
              + rate * (failed[cell] + discounted(life::failure, from, interval)),
          worth(interval) * life.survival(interval),
          working[cell] + discounted(life::survival, from, interval));
    }
    // Past the last of the ages only those are left that never fail.
    double immune = Double.isFinite(life.mean()) ? 0 : life.survival(from);
    return cost(
        worth(from) * (1 - immune) + rate * failed[cell],
        worth(interval) * immune,
        working[cell] - immune * worth(from) * Math.expm1(-rate * (interval - from)) / rate);
  }

  @Override
  public double optimum() {
    return KnownLife.optimumOf(this);
  }

  @Override
  public double[] ages() {
    return ages.clone();
  }

  @Override
  public Range shownAges(double optimum) {
    return plain.shownAges(optimum);
  }

  @Override
  public boolean openEnded() {
    return true;
  }

  private double cost(double repairs, double renewals, double usage) {
    return (criterion().repairLoss() * repairs + criterion().maintenanceLoss() * renewals) / usage;
  }

  private double worth(double age) {
    return Math.exp(-rate * age);
  }

  private double discounted(DoubleUnaryOperator share, double from, double to) {
    return TabulatedLaw.integral(age -> worth(age) * share.applyAsDouble(age), from, to);
  }
}
