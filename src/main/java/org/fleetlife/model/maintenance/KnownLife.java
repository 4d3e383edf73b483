package org.fleetlife.model.maintenance;

import org.fleetlife.model.search.Scan;

/** The policy for a life whose law is known. With no durations it is classical age replacement. */
public record KnownLife(TimeLaw life, Criterion criterion) implements RenewalPolicy {
  private static final double ROUNDING = 1e-12;

  @Override
  public double value(double interval) {
    if (Double.isInfinite(interval)) {
      return criterion.value(1, 0, life.mean());
    }
    // Instant, free maintenance at age 0 is 0/0; an age just above gives the limit.
    boolean undefined =
        interval == 0 && criterion.maintenanceLoss() == 0 && criterion.maintenanceSpan() == 0;
    double age = undefined ? typicalAge() * 1e-100 : interval;
    return criterion.value(life.failure(age), life.survival(age), life.limitedMean(age));
  }

  /** 0 where the sooner the better, as when maintenance loses nothing. */
  @Override
  public double optimum() {
    return optimumOf(this);
  }

  /** By a search of the policy's ages. */
  static double optimumOf(RenewalPolicy policy) {
    double best = Scan.minimum(policy::value, policy.ages());
    if (!policy.pays(best)) {
      return Double.POSITIVE_INFINITY;
    }
    return policy.value(0) < policy.value(best) * (1 + ROUNDING) ? 0 : best;
  }

  @Override
  public double[] ages() {
    return life.landmarks().toArray();
  }

  @Override
  public Range shownAges(double optimum) {
    if (optimum == 0 || Double.isInfinite(optimum)) {
      return new Range(typicalAge() / 20, 3 * typicalAge());
    }
    double end = Math.min(4 * optimum, life.quantile(0.999) * 1.1);
    return new Range(optimum / 20, Math.max(1.4 * optimum, end));
  }

  @Override
  public boolean openEnded() {
    return true;
  }

  /** The mean life or, where there is none, the age by which most that can fail have done so. */
  double typicalAge() {
    return Double.isFinite(life.mean())
        ? life.mean()
        : life.quantile(0.9 * life.failure(Double.POSITIVE_INFINITY));
  }
}
