package org.fleetlife.model.runin;

import java.util.function.DoubleUnaryOperator;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.search.Scan;

/**
 * How long to run in: the longer of the cheapest duration and that which meets the rate limit.
 *
 * @param limit the highest rate at which a unit may leave; infinite for none
 */
public record RunInDecision(SettlingRate rate, RunInCosts costs, double limit) {
  /** After this many time constants the excess is zero in double precision. */
  private static final double DECAYED = 750;

  /** The rate ω at which exp(−ω·missionTime)/(1 + ω·repairTime) equals the availability. */
  public static double limitFor(double availability, double missionTime, double repairTime) {
    double loss = -Math.log(availability);
    double above = Math.min(loss / missionTime, Math.expm1(loss) / repairTime);
    return Scan.root(
        rate -> rate * missionTime + Math.log1p(rate * repairTime) - loss, 0, 2 * above);
  }

  public double cheapest() {
    return costs.cheapestDuration(rate);
  }

  /** Infinite where the limit is out of reach. */
  public double required() {
    return rate.timeToReach(limit);
  }

  public boolean feasible() {
    return Double.isFinite(required());
  }

  /** Infinite where the limit is out of reach. */
  public double duration() {
    return Math.max(cheapest(), required());
  }

  /** The duration, or the cheapest one where the limit is out of reach; always finite. */
  public double bestPossible() {
    return Math.min(feasible() ? duration() : cheapest(), DECAYED / rate.decay());
  }

  public double cost(double duration) {
    return costs.total(rate, duration);
  }

  /** The durations that meet the limit and cost within the tolerance of the best that does. */
  public Range window(double tolerance) {
    double best = duration();
    double ceiling = cost(best) * (1 + tolerance);
    DoubleUnaryOperator excess = t -> cost(t) - ceiling;
    double earliest =
        excess.applyAsDouble(required()) <= 0 ? required() : Scan.root(excess, required(), best);
    // C(t) ≥ settledHour·t, so the cost is over the ceiling here.
    double beyond = 2 * ceiling / costs.settledHour(rate);
    return new Range(
        earliest,
        Double.isFinite(beyond)
            ? Scan.root(excess, best, best + beyond + 1)
            : Double.POSITIVE_INFINITY);
  }
}
