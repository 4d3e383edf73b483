package org.fleetlife.model.life;

/**
 * Any law of life, plain or composed of others: how the risk of failure runs with age. It need have
 * no mean, since in some laws a share of the units never fails.
 */
public interface LifeLaw {
  /** ln S(t), accurate where S itself underflows. */
  double logSurvival(double age);

  /** f(t) / S(t). */
  double hazard(double age);

  /** H(t) = −ln S(t): under minimal repair, the mean failures by that age. */
  default double cumulativeHazard(double age) {
    return -logSurvival(age);
  }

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
