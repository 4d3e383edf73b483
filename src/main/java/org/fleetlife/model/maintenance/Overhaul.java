package org.fleetlife.model.maintenance;

/** The overhaul of equipment whose failures follow H(t) = (t/scale)^shape. */
public record Overhaul(
    double shape, @Override double scale, @Override double renewalCost, @Override double repairCost)
    implements OverhaulPolicy {
  /** Only a rising failure rate makes an overhaul pay. */
  @Override
  public boolean worthwhile() {
    return shape > 1;
  }

  @Override
  public double optimum() {
    if (!worthwhile()) {
      return Double.POSITIVE_INFINITY;
    }
    double logFailures = Math.log(renewalCost) - Math.log(repairCost) - Math.log(shape - 1);
    return scale * Math.exp(logFailures / shape);
  }

  @Override
  public Range window(double tolerance) {
    return new ExcessCost(shape).window(tolerance).times(optimum());
  }

  @Override
  public double failuresBy(double age) {
    return Math.pow(age / scale, shape);
  }

  @Override
  public double repairCostRate(double interval) {
    return shape == 1
        ? repairCost / scale
        : repairCost / scale * Math.pow(interval / scale, shape - 1);
  }
}
