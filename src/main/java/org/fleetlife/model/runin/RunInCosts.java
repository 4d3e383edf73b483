package org.fleetlife.model.runin;

/**
 * What one unit costs over a run-in of t hours and the service that follows: C(t) = perHour·t +
 * runInRepair·M(t) + fieldRepair·(M(t + serviceTime) − M(t)).
 */
public record RunInCosts(
    double perHour, double runInRepair, double fieldRepair, double serviceTime) {
  public double total(SettlingRate rate, double duration) {
    return perHour * duration
        + runInRepair * rate.cumulative(duration)
        + fieldRepair * rate.failures(duration, serviceTime);
  }

  /** What a further hour costs once the rate has settled. */
  public double settledHour(SettlingRate rate) {
    return perHour + runInRepair * rate.steady();
  }

  /** What the first hour saves by meeting hidden defects in the shop and not in the field. */
  public double firstHourSaving(SettlingRate rate) {
    return rate.excess() * (fieldRepair * -Math.expm1(-rate.decay() * serviceTime) - runInRepair);
  }

  /** Where C′(t) = settledHour − firstHourSaving·exp(−kt) turns positive; infinite if never. */
  public double cheapestDuration(SettlingRate rate) {
    return firstHourSaving(rate) <= settledHour(rate)
        ? 0
        : (Math.log(firstHourSaving(rate)) - Math.log(settledHour(rate))) / rate.decay();
  }
}
