package org.fleetlife.model.maintenance;

/**
 * What maintenance is to make least, in the one form that cost and downtime share (Mogilevich,
 * Kredentser and Vishnevsky): K = (α₁·F + α₂·S)/(uptime + m₁·F + m₂·S), over a cycle that ends in a
 * failure with chance F and in maintenance with chance S.
 *
 * @param repairLoss α₁
 * @param maintenanceLoss α₂
 * @param repairSpan m₁, in the unit of age
 * @param maintenanceSpan m₂, in the unit of age
 */
public record Criterion(
    double repairLoss, double maintenanceLoss, double repairSpan, double maintenanceSpan) {

  /** Cost per unit of useful time, which includes work that a reserve covers. */
  public static Criterion cost(Job repair, Job maintenance, double usagePerHour) {
    return new Criterion(
        repair.cost(),
        maintenance.cost(),
        repair.coveredHours() * usagePerHour,
        maintenance.coveredHours() * usagePerHour);
  }

  /** Downtime as a share of all time. */
  public static Criterion downtime(Job repair, Job maintenance, double usagePerHour) {
    return new Criterion(
        repair.downtime() * usagePerHour,
        maintenance.downtime() * usagePerHour,
        repair.hours() * usagePerHour,
        maintenance.hours() * usagePerHour);
  }

  public boolean repairLosesMore() {
    return repairLoss > maintenanceLoss;
  }

  /** K; infinite for a cycle of no length. */
  double value(double failure, double survival, double uptime) {
    double span = uptime + repairSpan * failure + maintenanceSpan * survival;
    return span > 0
        ? (repairLoss * failure + maintenanceLoss * survival) / span
        : Double.POSITIVE_INFINITY;
  }
}
