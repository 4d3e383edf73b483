package org.fleetlife.model.readiness;

/**
 * The chain working → repair phase 1 → repair phase 2 → working, with exponential stays.
 *
 * <p>With rates λ, μ₁ and μ₂, the chance y of working obeys y″ + a·y′ + b·(y − A) = 0, where a = λ
 * + μ₁ + μ₂, b = μ₁μ₂ + λ(μ₁ + μ₂) and A = μ₁μ₂/b. Time is counted here in units of 1/a, so that no
 * rate overflows.
 */
final class RepairChain {
  private final double totalRate;
  private final double failureShare;
  private final double product;
  private final double steady;

  RepairChain(double mtbf, double meanRepairTime, double firstPhaseShare) {
    double first = 1 / (firstPhaseShare * meanRepairTime);
    double second = 1 / ((1 - firstPhaseShare) * meanRepairTime);
    totalRate = 1 / mtbf + first + second;
    failureShare = 1 / mtbf / totalRate;
    product =
        first / totalRate * (second / totalRate) + failureShare * ((first + second) / totalRate);
    steady = mtbf / (mtbf + meanRepairTime);
  }

  /** U(t): the chance of working at t, having started working. */
  double workingFromWorking(double time) {
    return solve(1, -failureShare, time * totalRate);
  }

  /** D(t): the chance of working at t, having started at the beginning of a repair. */
  double workingFromRepair(double time) {
    return solve(0, 0, time * totalRate);
  }

  private double solve(double start, double slope, double time) {
    double discriminant = 0.25 - product;
    double spread = Math.sqrt(Math.abs(discriminant));
    double fromStart;
    double fromSlope;
    if (discriminant < 0) {
      double decay = Math.exp(-time / 2);
      fromSlope = decay * Math.sin(spread * time) / spread;
      fromStart = decay * Math.cos(spread * time) + fromSlope / 2;
    } else {
      // Written with expm1, two close real roots pass smoothly into a repeated one.
      double slowRoot = product / (0.5 + spread);
      double decay = Math.exp(-slowRoot * time);
      fromSlope = decay * (spread == 0 ? time : -Math.expm1(-2 * spread * time) / (2 * spread));
      fromStart = decay + slowRoot * fromSlope;
    }
    double chance = steady + (start - steady) * fromStart + slope * fromSlope;
    return Math.max(0, Math.min(1, chance));
  }
}
