package org.fleetlife.model.life;

import org.fleetlife.model.search.FallingRoot;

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

  /** The age by which the given share has failed; infinite where so many never do. */
  default double quantile(double share) {
    double target = -Math.log1p(-share);
    if (cumulativeHazard(Double.POSITIVE_INFINITY) <= target) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.exp(
        FallingRoot.find(
            logAge -> {
              double age = Math.exp(logAge);
              double reached = cumulativeHazard(age);
              double miss = reached > 0 ? Math.log(target / reached) : Double.POSITIVE_INFINITY;
              double slope = age * hazard(age) / reached;
              // Just past a delay, a short Newton step is no sign of being near the root.
              return new FallingRoot.Tangent(miss, slope > 1e5 ? Double.NaN : -slope);
            },
            0,
            -690,
            690,
            1e-7));
  }
}
