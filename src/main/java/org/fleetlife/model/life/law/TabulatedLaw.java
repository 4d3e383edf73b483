package org.fleetlife.model.life.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fleetlife.model.life.IntegratedLaw;
import org.fleetlife.model.life.LifeLaw;

/**
 * Any law, with its survival integrated numerically. The ages are cut into cells across which the
 * law changes little, wherever its bends may lie.
 */
public final class TabulatedLaw implements IntegratedLaw {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5);
  private static final double FIRST_SHARE = 1e-12;
  private static final double LAST_HAZARD = 36;

  /** Below this cumulative hazard, survival is 1 for nearly every purpose. */
  private static final double SLIGHT = 1e-4;

  private static final double EARLIEST = 1e-150;
  private static final double LATEST = 1e150;

  private final LifeLaw law;
  private final double[] ages;
  private final double[] lived;

  public TabulatedLaw(LifeLaw law) {
    this.law = law;
    double ever = law.cdf(Double.POSITIVE_INFINITY);
    double first = Math.max(EARLIEST, Math.min(LATEST, law.quantile(ever * FIRST_SHARE)));
    double end = Math.min(LAST_HAZARD, law.cumulativeHazard(Double.POSITIVE_INFINITY));
    double last = 2 * first;
    while (last < LATEST && law.cumulativeHazard(last) < end * (1 - FIRST_SHARE)) {
      last *= 2;
    }
    DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(first);
    cut(first, law.cumulativeHazard(first), last, law.cumulativeHazard(last), cuts);
    ages = cuts.build().toArray();
    lived = new double[ages.length];
    for (int i = 1; i < ages.length; i++) {
      lived[i] = lived[i - 1] + integral(law::survival, ages[i - 1], ages[i]);
    }
  }

  /** The law itself where it has its integrals in closed form. */
  public static IntegratedLaw of(LifeLaw law) {
    return law instanceof IntegratedLaw integrated ? integrated : new TabulatedLaw(law);
  }

  /** By Gauss's rule, for a stretch across which the function changes little. */
  public static double integral(DoubleUnaryOperator function, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(x -> function.applyAsDouble(from + half * (1 + x)));
  }

  /** 0, then the ends of the cells, up to where all that can fail have done so. */
  public DoubleStream landmarks() {
    return Arrays.stream(ages);
  }

  @Override
  public double logSurvival(double age) {
    return law.logSurvival(age);
  }

  @Override
  public double hazard(double age) {
    return law.hazard(age);
  }

  @Override
  public double mean() {
    return integratedSurvival(Double.POSITIVE_INFINITY);
  }

  @Override
  public double integratedSurvival(double age) {
    int found = Arrays.binarySearch(ages, age);
    int cell = found >= 0 ? found : -found - 2;
    if (cell < ages.length - 1) {
      return cell < 0 ? 0 : lived[cell] + integral(law::survival, ages[cell], age);
    }
    double immune = law.survival(Double.POSITIVE_INFINITY);
    return lived[cell] + (immune > 0 ? immune * (age - ages[cell]) : 0);
  }

  private void cut(double from, double low, double to, double high, DoubleStream.Builder cuts) {
    double middle = Math.sqrt(from) * Math.sqrt(to);
    double there = law.cumulativeHazard(middle);
    double rise = high - low;
    boolean bent = to > 1.2 * from || Math.abs(there - low - rise / 2) > rise / 5;
    boolean rough =
        high < SLIGHT ? high > 20 * low : high > 1.4 * low || rise > 1 || (bent && rise > 1e-8);
    if (rough && low < LAST_HAZARD && to > from * (1 + 1e-10)) {
      cut(from, low, middle, there, cuts);
      cut(middle, there, to, high, cuts);
    } else if (low < LAST_HAZARD) {
      cuts.add(to);
    }
  }
}
