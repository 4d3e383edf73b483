package org.fleetlife.model.maintenance;

/**
 * Periodic overhaul with minimal repair in between. Failures follow Λ(t) = (t/scale)^shape, which
 * makes the long-run cost rate R(T) = (renewalCost + repairCost·Λ(T))/T.
 *
 * @param renewalCost of the overhaul and the inspection before it
 */
public record Overhaul(double shape, double scale, double renewalCost, double repairCost) {
  /** Only a rising failure rate makes an overhaul pay. */
  public boolean worthwhile() {
    return shape > 1;
  }

  /** The interval of least cost; infinite where no overhaul pays. */
  public double optimum() {
    if (!worthwhile()) {
      return Double.POSITIVE_INFINITY;
    }
    double logFailures = Math.log(renewalCost) - Math.log(repairCost) - Math.log(shape - 1);
    return scale * Math.exp(logFailures / shape);
  }

  public double failuresBy(double age) {
    return Math.pow(age / scale, shape);
  }

  /** R(T). An infinite interval gives the limit for equipment that is never overhauled. */
  public double costRate(double interval) {
    return overhaulCostRate(interval) + repairCostRate(interval);
  }

  public double overhaulCostRate(double interval) {
    return renewalCost / interval;
  }

  public double repairCostRate(double interval) {
    return shape == 1
        ? repairCost / scale
        : repairCost / scale * Math.pow(interval / scale, shape - 1);
  }
}
