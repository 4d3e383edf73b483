package org.fleetlife.model.life.forecast;

import org.fleetlife.model.life.IntegratedLaw;

/**
 * The usage to the next failure of a unit of some age that is renewed by plan. From new, with n
 * whole intervals T in the usage x, its survival is S(T)ⁿ·S(x − n·T). Under minimal repair its
 * cumulative hazard is the mean failures.
 */
record UnderPlan(IntegratedLaw life, double age, RenewalPlan plan) implements IntegratedLaw {
  static UnderPlan fromNew(IntegratedLaw life, double interval) {
    return new UnderPlan(life, 0, new RenewalPlan(interval, interval, true));
  }

  @Override
  public double logSurvival(double usage) {
    if (usage <= plan.first()) {
      return lasts(age, usage);
    }
    if (Double.isInfinite(usage)) {
      return lastsInterval() < 0 ? Double.NEGATIVE_INFINITY : lasts(age, plan.first());
    }
    double whole = plan.countWithin(usage) - 1;
    return lasts(age, plan.first())
        + (whole == 0 ? 0 : whole * lastsInterval())
        + lasts(0, plan.restOf(usage));
  }

  @Override
  public double hazard(double usage) {
    return life.hazard(usage < plan.first() ? age + usage : plan.restOf(usage));
  }

  @Override
  public double integratedSurvival(double usage) {
    double first = lived(age, Math.min(usage, plan.first()));
    if (usage <= plan.first()) {
      return first;
    }
    double whole = plan.countWithin(usage) - 1;
    return first
        + Math.exp(lasts(age, plan.first()))
            * (intervalsBegun(whole) * lived(0, plan.interval())
                + (whole == 0 ? 1 : Math.exp(whole * lastsInterval()))
                    * lived(0, plan.restOf(usage)));
  }

  @Override
  public double mean() {
    return lived(age, plan.first())
        + Math.exp(lasts(age, plan.first()))
            * lived(0, plan.interval())
            / Math.abs(Math.expm1(lastsInterval()));
  }

  @Override
  public double quantile(double share) {
    double hazard = -Math.log1p(-share);
    double atFirst = -lasts(age, plan.first());
    if (hazard < atFirst) {
      return Math.min(plan.first(), usageFor(age, hazard));
    }
    double each = -lastsInterval();
    return each <= 0
        ? Double.POSITIVE_INFINITY
        : plan.first()
            + Math.floor((hazard - atFirst) / each) * plan.interval()
            + Math.min(plan.interval(), usageFor(0, (hazard - atFirst) % each));
  }

  /** The mean planned renewals within this usage that come before any failure. */
  double plannedBeforeFailure(double usage) {
    return Math.exp(lasts(age, plan.first())) * intervalsBegun(plan.countWithin(usage));
  }

  /** 1 + s + … + sⁿ⁻¹, where s is the chance that a new part lasts a whole interval. */
  double intervalsBegun(double count) {
    return count == 0 || lastsInterval() == 0
        ? count
        : Math.expm1(count * lastsInterval()) / Math.expm1(lastsInterval());
  }

  private double lastsInterval() {
    return lasts(0, plan.interval());
  }

  private double lasts(double from, double usage) {
    return usage == 0 ? 0 : Math.min(0, life.logSurvival(from + usage) - life.logSurvival(from));
  }

  private double lived(double from, double usage) {
    return (life.integratedSurvival(from + usage) - life.integratedSurvival(from))
        / life.survival(from);
  }

  private double usageFor(double from, double hazard) {
    double share = -Math.expm1(life.logSurvival(from) - hazard);
    return share <= 0 ? 0 : life.quantile(share) - from;
  }
}
