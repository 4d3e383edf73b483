package org.fleetlife.fleet;

import java.util.Arrays;
import java.util.Optional;
import org.fleetlife.web.Coded;

/** What age is counted in. Months and years serve a study's own table, and no equipment type. */
public enum UsageUnit implements Coded {
  HOURS("h", "hour"),
  KM("km", "km"),
  MILES("miles", "mile"),
  CYCLES("cycles", "cycle"),
  /** No meter: age is counted from dates. */
  DAYS("days", "day"),
  MONTHS("months", "month"),
  YEARS("years", "year");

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
    return this != DAYS && isForTypes();
  }

  public static UsageUnit[] forTypes() {
    return Arrays.stream(values()).filter(UsageUnit::isForTypes).toArray(UsageUnit[]::new);
  }

  /** The unit with this code, if there is one. */
  public static Optional<UsageUnit> named(String code) {
    return Arrays.stream(values()).filter(unit -> unit.code().equals(code)).findFirst();
  }

  public boolean isForTypes() {
    return this != MONTHS && this != YEARS;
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
