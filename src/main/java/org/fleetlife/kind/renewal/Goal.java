package org.fleetlife.kind.renewal;

import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;

/** What an interval is chosen to make least. */
public enum Goal implements Coded {
  COST,
  DOWNTIME;

  /** A value of this criterion with its unit: "2.814 per hour", "3.37%". */
  public String words(double value, UsageUnit unit) {
    return this == COST
        ? Numbers.format(value) + " per " + unit.singular()
        : Numbers.percent(value);
  }

  public Cell cell(double value) {
    return this == COST ? Cell.number(value) : Cell.percent(value);
  }

  public String measure(UsageUnit unit) {
    return this == COST ? "Cost per useful " + unit.singular() : "Downtime share";
  }
}
