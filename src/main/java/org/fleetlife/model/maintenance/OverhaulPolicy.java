package org.fleetlife.model.maintenance;

import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;

/**
 * Periodic overhaul with minimal repair in between. With H(T) failures by age T, the long-run cost
 * rate is R(T) = (renewalCost + repairCost·H(T))/T.
 */
public interface OverhaulPolicy {
  /** In closed form for a Weibull, and by search for any other law. */
  static OverhaulPolicy of(LifeLaw law, double renewalCost, double repairCost) {
    return law instanceof Weibull weibull
        ? new Overhaul(weibull.shape(), weibull.scale(), renewalCost, repairCost)
        : new SearchedOverhaul(law, renewalCost, repairCost);
  }

  /** Of the overhaul and the inspection before it. */
  double renewalCost();

  double repairCost();

  /** An age by which much of the failing has been done. */
  double scale();

  boolean worthwhile();

  /** The interval of least cost; infinite where no overhaul pays. */
  double optimum();

  /** The intervals that cost within a tolerance of the least, where an overhaul pays. */
  Range window(double tolerance);

  double failuresBy(double age);

  /** An infinite interval gives the rate for equipment that is never overhauled. */
  double repairCostRate(double interval);

  default double overhaulCostRate(double interval) {
    return renewalCost() / interval;
  }

  /** R(T). */
  default double costRate(double interval) {
    return overhaulCostRate(interval) + repairCostRate(interval);
  }
}
