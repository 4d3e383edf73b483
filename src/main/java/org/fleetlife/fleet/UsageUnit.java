package org.fleetlife.fleet;

import org.fleetlife.web.Coded;

/** What an equipment type's age is counted in. */
public enum UsageUnit implements Coded {
  HOURS("h", "hour"),
  KM("km", "km"),
  MILES("miles", "mile"),
  CYCLES("cycles", "cycle"),
  /** No meter: age is counted from dates. */
  DAYS("days", "day");

  private final String symbol;
  private final String singular;

  UsageUnit(String symbol, String singular) {
    this.symbol = symbol;
    this.singular = singular;
  }

  /** What follows a number: 3,900 h. */
  public String symbol() {
    return symbol;
  }

  /** What follows "per". */
  public String singular() {
    return singular;
  }

  public boolean metered() {
    return this != DAYS;
  }

  @Override
  public String label() {
    return switch (this) {
      case KM -> "Kilometres";
      case DAYS -> "Calendar days";
      default -> Coded.super.label();
    };
  }
}
