package org.fleetlife.model.advice;

import java.util.Arrays;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.maintenance.Range;

/**
 * The mean failures, planned renewals and usage from one renewal to the next, for every interval,
 * on a geometric grid of ages.
 */
final class Cycle {
  private static final double FINE_RATIO = 1.025;
  private static final double COARSE_RATIO = 1.05;

  /** So many cells before an age are summed in parts, as survival may change fast across them. */
  private static final int NEAR_CELLS = 3;

  private static final int PARTS = 6;
  private static final double NEGLIGIBLE = 1e-9;

  private final double logRatio;
  private final double[] ages;
  private final double[] failures;
  private final double[] renewals;
  private final double[] usage;

  private Cycle(Range span, double ratio) {
    logRatio = Math.log(ratio);
    ages = new double[3 + (int) (Math.log(span.high() / span.low()) / logRatio)];
    Arrays.setAll(ages, i -> i == 0 ? 0 : span.low() * Math.exp((i - 1) * logRatio));
    failures = new double[ages.length];
    renewals = new double[ages.length];
    Arrays.fill(renewals, 1);
    usage = ages.clone();
  }

  /**
   * Where a share p of failures renews and the rest are minimal, a cycle outlasts t with chance Sᵖ.
   * It then holds (1 − Sᵖ)/p failures and ∫ Sᵖ of usage.
   */
  static Cycle restarting(LifeLaw law, double share, Range span) {
    Cycle cycle = new Cycle(span, FINE_RATIO);
    double before = 0;
    for (int i = 1; i < cycle.ages.length; i++) {
      double now = share * law.cumulativeHazard(cycle.ages[i]);
      cycle.renewals[i] = Math.exp(-now);
      cycle.failures[i] = -Math.expm1(-now) / share;
      cycle.usage[i] =
          cycle.usage[i - 1] + (cycle.ages[i] - cycle.ages[i - 1]) * meanSurvival(before, now);
      before = now;
    }
    return cycle;
  }

  /**
   * Where failures do not start the count again. At any age t there has been no failure or a last
   * one, at some s, so F(t) = ∫ M′(s)·S(t − s | q·s) ds. That gives M cell by cell, and unlike the
   * equation in M′ it stays stable where a cell holds many failures.
   */
  static Cycle running(LifeLaw law, double ageKept, Range span) {
    Cycle cycle = new Cycle(span, ageKept == 1 ? FINE_RATIO : COARSE_RATIO);
    double[] ages = cycle.ages;
    if (ageKept == 1) {
      Arrays.setAll(cycle.failures, i -> Math.min(1e100, law.cumulativeHazard(ages[i])));
      return cycle;
    }
    double[] added = new double[ages.length];
    double[] kept = new double[ages.length];
    double[] keptHazard = new double[ages.length];
    int oldest = 1;
    for (int now = 1; now < ages.length; now++) {
      kept[now] = ageKept * (ages[now - 1] + ages[now]) / 2;
      keptHazard[now] = law.cumulativeHazard(kept[now]);
      double unexplained = law.cdf(ages[now]);
      for (int cell = oldest; cell < now; cell++) {
        double lasting =
            now - cell < NEAR_CELLS
                ? lasting(
                    law,
                    kept[cell],
                    keptHazard[cell],
                    ages[now] - ages[cell],
                    ages[now] - ages[cell - 1])
                : Math.exp(
                    keptHazard[cell]
                        - law.cumulativeHazard(
                            kept[cell] + ages[now] - (ages[cell - 1] + ages[cell]) / 2));
        unexplained -= lasting > 0 ? added[cell] * lasting : 0;
        oldest += cell == oldest && !(lasting > NEGLIGIBLE) ? 1 : 0;
      }
      double own = lasting(law, kept[now], keptHazard[now], 0, ages[now] - ages[now - 1]);
      added[now] = Math.max(0, unexplained) / (own > NEGLIGIBLE ? own : NEGLIGIBLE);
      cycle.failures[now] = cycle.failures[now - 1] + added[now];
    }
    return cycle;
  }

  /** Per unit of usage. */
  double cost(double interval, Costs costs) {
    int cell = cell(interval);
    double share = Math.min(1, (interval - ages[cell - 1]) / (ages[cell] - ages[cell - 1]));
    return (costs.failure() * between(failures, cell, share)
            + costs.planned() * between(renewals, cell, share))
        / between(usage, cell, share);
  }

  /** M′: failures per unit of usage at an age. */
  double failureRate(double age) {
    int cell = cell(age);
    return (failures[cell] - failures[cell - 1]) / (ages[cell] - ages[cell - 1]);
  }

  private int cell(double age) {
    return age <= ages[1]
        ? 1
        : Math.min(ages.length - 1, 2 + (int) (Math.log(age / ages[1]) / logRatio));
  }

  private static double between(double[] values, int cell, double share) {
    return values[cell - 1] + share * (values[cell] - values[cell - 1]);
  }

  /** The mean chance, over gaps from one length to another, of lasting so long from an age. */
  private static double lasting(
      LifeLaw law, double age, double hazardThere, double from, double to) {
    double sum = 0;
    double before = law.cumulativeHazard(age + from) - hazardThere;
    for (int part = 1; part <= PARTS; part++) {
      double next =
          law.cumulativeHazard(age + from + (to - from) * part * part / (PARTS * PARTS))
              - hazardThere;
      sum += (2 * part - 1) * meanSurvival(before, next) / (PARTS * PARTS);
      before = next;
    }
    return sum;
  }

  /** The mean of e⁻ᴴ where H runs straight between two values. */
  private static double meanSurvival(double from, double to) {
    double start = Math.exp(-from);
    return start == 0 || !(to > from) ? start : start * -Math.expm1(from - to) / (to - from);
  }
}
