package org.fleetlife.model.life.observed;

import java.util.Arrays;
import org.fleetlife.model.life.LifeData;

/**
 * The share surviving, with no distribution assumed: a step function that falls at each of its
 * ages. Where no row starts at 0, it is the share of those that reached the earliest entry.
 */
public final class ObservedSurvival {
  private final String estimator;
  private final double[] ages;
  private final double[] survival;
  private final double[] cumulativeFailures;

  /** From the failures per unit at risk at each age. */
  ObservedSurvival(String estimator, double[] ages, double[] hazards) {
    this.estimator = estimator;
    this.ages = ages;
    survival = new double[ages.length];
    cumulativeFailures = new double[ages.length];
    double share = 1;
    double sum = 0;
    for (int i = 0; i < ages.length; i++) {
      share *= Math.max(0, 1 - hazards[i]);
      sum += hazards[i];
      survival[i] = share;
      cumulativeFailures[i] = sum;
    }
  }

  /** Kaplan-Meier, or Turnbull where there are interval rows. Both honour late entry. */
  public static ObservedSurvival of(LifeData data) {
    return data.hasIntervals() ? new Turnbull(data).estimate() : KaplanMeier.estimate(data);
  }

  /** The estimator's name. */
  public String estimator() {
    return estimator;
  }

  public int size() {
    return ages.length;
  }

  public double age(int step) {
    return ages[step];
  }

  /** The share surviving just after a step. */
  public double survival(int step) {
    return survival[step];
  }

  /** The Nelson-Aalen sum just after a step: under minimal repair, the mean failures per unit. */
  public double cumulativeFailures(int step) {
    return cumulativeFailures[step];
  }

  public double at(double age) {
    int found = Arrays.binarySearch(ages, age);
    int step = found >= 0 ? found : -found - 2;
    return step < 0 ? 1 : survival[step];
  }
}
