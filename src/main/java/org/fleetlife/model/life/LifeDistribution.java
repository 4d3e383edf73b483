package org.fleetlife.model.life;

import java.util.Map;

/** The distribution of the age at failure. Ages are 0 or more. */
public interface LifeDistribution {
  Family family();

  /** The parameters by their names in the API, in a fixed order. */
  Map<String, Double> parameters();

  /** ln S(t), accurate where S itself underflows. Its negative is the cumulative hazard. */
  double logSurvival(double age);

  /** f(t) / S(t). */
  double hazard(double age);

  /** The age by which the given share has failed. */
  double quantile(double share);

  double mean();

  double standardDeviation();

  /** The integral of S from 0 to the age: the mean time in use of a part replaced at that age. */
  double integratedSurvival(double age);

  default double survival(double age) {
    return Math.exp(logSurvival(age));
  }

  default double cdf(double age) {
    return -Math.expm1(logSurvival(age));
  }

  default double density(double age) {
    double survival = survival(age);
    return survival == 0 ? 0 : hazard(age) * survival;
  }
}
