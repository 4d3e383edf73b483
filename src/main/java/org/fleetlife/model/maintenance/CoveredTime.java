package org.fleetlife.model.maintenance;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The mean of the shorter of a job and its reserve: ∫ S_job(t)·S_reserve(t) dt over t ≥ 0. */
final class CoveredTime {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

  private CoveredTime() {}

  /** Integrated between the two laws' quantiles, so their scales may differ by any factor. */
  static double of(TimeLaw job, TimeLaw reserve) {
    if (reserve instanceof FixedTime) {
      return job.limitedMean(reserve.mean());
    }
    if (job instanceof FixedTime) {
      return reserve.limitedMean(job.mean());
    }
    double[] cuts =
        DoubleStream.concat(job.landmarks(), reserve.landmarks()).sorted().distinct().toArray();
    double sum = 0;
    for (int i = 1; i < cuts.length; i++) {
      double middle = (cuts[i] + cuts[i - 1]) / 2;
      double half = (cuts[i] - cuts[i - 1]) / 2;
      sum +=
          half
              * RULE.integrate(
                  x -> job.survival(middle + half * x) * reserve.survival(middle + half * x));
    }
    return sum;
  }
}
