package org.fleetlife.model.maintenance;

import java.util.stream.DoubleStream;

/** The law of a life, a job's duration or a time reserve: a time that is never negative. */
public interface TimeLaw {
  /** The chance of lasting to this time. */
  double survival(double time);

  /** 1 − survival, accurate where it is small. */
  double failure(double time);

  double quantile(double share);

  double mean();

  /** The mean of the time cut off at a limit: ∫ S(t) dt from 0 to the limit. */
  double limitedMean(double limit);

  /** 0, then rising quantiles from 10⁻²⁶ to 1 − 10⁻¹⁵, closest together in the body of the law. */
  default DoubleStream landmarks() {
    DoubleStream quantiles =
        DoubleStream.iterate(-60, logit -> logit < 35, logit -> logit + step(logit))
            .map(logit -> quantile(1 / (1 + Math.exp(-logit))))
            .filter(time -> time > 0 && Double.isFinite(time));
    return DoubleStream.concat(DoubleStream.of(0), quantiles).sorted().distinct();
  }

  private static double step(double logit) {
    return Math.abs(logit) < 10 ? 0.4 : 2;
  }
}
