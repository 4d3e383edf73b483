package org.fleetlife.home.spend;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Coded;

/**
 * What events are ranked by: their cost, or with none their downtime, or with neither their
 * failures.
 */
@API(status = INTERNAL)
public enum Measure implements Coded {
  COST("Spend"),
  DOWNTIME("Downtime (h)"),
  FAILURES("Failures");

  private final String heading;

  Measure(String heading) {
    this.heading = heading;
  }

  public static Measure bestFor(Totals all) {
    return all.cost().signum() > 0 ? COST : all.downtimeHours() > 0 ? DOWNTIME : FAILURES;
  }

  public String heading() {
    return heading;
  }

  public double of(Totals totals) {
    return switch (this) {
      case COST -> totals.cost().doubleValue();
      case DOWNTIME -> totals.downtimeHours();
      case FAILURES -> (double) totals.failures();
    };
  }

  public Cell cell(double amount) {
    return Cell.fixed(amount, 0);
  }
}
