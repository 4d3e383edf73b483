package org.fleetlife.model.runin;

/**
 * The failure rate after a repair: ω(t) = steady + excess·exp(−decay·t). Without an excess the rate
 * is constant, and the decay has no effect.
 */
public record SettlingRate(double steady, double excess, double decay) {
  public static SettlingRate constant(double rate) {
    return new SettlingRate(rate, 0, 1);
  }

  public boolean falls() {
    return excess > 0;
  }

  public double initial() {
    return steady + excess;
  }

  public double at(double time) {
    return steady + excess * Math.exp(-decay * time);
  }

  /** M(t): the failures that one unit is expected to have by this time. */
  public double cumulative(double time) {
    return failures(0, time);
  }

  /** M(from + length) − M(from), without the loss of digits in that difference. */
  public double failures(double from, double length) {
    return steady * length
        + hiddenDefects() * Math.exp(-decay * from) * -Math.expm1(-decay * length);
  }

  /** The failures per unit that the excess adds in all. */
  public double hiddenDefects() {
    return excess / decay;
  }

  /** When the rate first meets a limit; infinite if it never does. */
  public double timeToReach(double limit) {
    if (limit >= initial()) {
      return 0;
    }
    return limit <= steady
        ? Double.POSITIVE_INFINITY
        : Math.max(0, Math.log(excess) - Math.log(limit - steady)) / decay;
  }
}
