package org.fleetlife.model.life.fit;

import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.StandardNormal;

/** The standard member of a location-scale family, through its hazard h(z) and H(z) = −ln S(z). */
enum Kernel {
  /** H(z) = exp(z), the law of the logarithm of a Weibull life. */
  EXTREME_VALUE {
    @Override
    double cumulative(double z) {
      return Math.exp(z);
    }

    @Override
    double logCumulative(double z) {
      return z;
    }

    @Override
    double logHazard(double z) {
      return z;
    }

    @Override
    double quantile(double share) {
      return Math.log(-Math.log1p(-share));
    }

    @Override
    void addLogHazard(Surface sum, double weight, double z, double x) {
      sum.add(x, weight * z, weight, 0);
    }

    @Override
    void addLogSurvival(Surface sum, double weight, double z, double x) {
      double term = -weight * Math.exp(z);
      sum.add(x, term, term, term);
    }

    @Override
    double logHazardSlope(double z, double hazard) {
      return 1;
    }
  },

  GAUSSIAN {
    @Override
    double cumulative(double z) {
      return -StandardNormal.logSurvival(z);
    }

    @Override
    double logCumulative(double z) {
      return z < -8 ? StandardNormal.logSurvival(-z) : Math.log(cumulative(z));
    }

    @Override
    double logHazard(double z) {
      return z < -8 ? StandardNormal.logDensity(z) : Math.log(StandardNormal.hazard(z));
    }

    @Override
    double quantile(double share) {
      return StandardNormal.quantile(share);
    }

    @Override
    void addLogHazard(Surface sum, double weight, double z, double x) {
      double hazard = StandardNormal.hazard(z);
      double value = z < -8 ? StandardNormal.logDensity(z) : Math.log(hazard);
      sum.add(x, weight * value, weight * (hazard - z), weight * (hazard * (hazard - z) - 1));
    }

    @Override
    void addLogSurvival(Surface sum, double weight, double z, double x) {
      double hazard = StandardNormal.hazard(z);
      // ln S = ln f − ln h spares a second error function, but loses digits in the left tail.
      double value =
          z < -2 ? StandardNormal.logSurvival(z) : StandardNormal.logDensity(z) - Math.log(hazard);
      sum.add(x, weight * value, -weight * hazard, -weight * hazard * (hazard - z));
    }

    @Override
    double logHazardSlope(double z, double hazard) {
      return hazard - z;
    }
  };

  static Kernel of(Family family) {
    return family == Family.WEIBULL || family == Family.EXPONENTIAL ? EXTREME_VALUE : GAUSSIAN;
  }

  abstract double cumulative(double z);

  abstract double logCumulative(double z);

  abstract double logHazard(double z);

  abstract double logHazardSlope(double z, double hazard);

  abstract double quantile(double share);

  abstract void addLogHazard(Surface sum, double weight, double z, double x);

  abstract void addLogSurvival(Surface sum, double weight, double z, double x);

  /**
   * Adds ln(1 − exp(−D)), D = H(upper) − H(lower): the chance of failing in an interval, having
   * reached its start. The lower end may be −∞.
   */
  void addInterval(Surface sum, double weight, double level, double slope, double from, double to) {
    boolean open = from == Double.NEGATIVE_INFINITY;
    double upper = level + slope * to;
    double lower = level + slope * from;
    double logUpper = logCumulative(upper);
    double logRise =
        open ? logUpper : logUpper + Math.log(-Math.expm1(logCumulative(lower) - logUpper));
    double rise = Math.exp(logRise);
    if (rise > 700) {
      return;
    }
    double value = rise < 1e-15 ? logRise : Math.log(-Math.expm1(-rise));
    double perRise = -rise - value;
    double logHigh = logHazard(upper);
    double high = Math.exp(logHigh);
    double pullHigh = Math.exp(logHigh + perRise);
    double bendHigh = pullHigh * (logHazardSlope(upper, high) - pullHigh - high);
    sum.add(to, weight * value, weight * pullHigh, weight * bendHigh);
    if (!open) {
      double logLow = logHazard(lower);
      double low = Math.exp(logLow);
      double pullLow = Math.exp(logLow + perRise);
      double bendLow = -pullLow * (logHazardSlope(lower, low) + pullLow + low);
      sum.add(from, 0, -weight * pullLow, weight * bendLow);
      sum.addMixed(from, to, weight * pullLow * (pullHigh + high));
    }
  }
}
