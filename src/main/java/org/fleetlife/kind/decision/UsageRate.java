package org.fleetlife.kind.decision;

import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/** The bridge between an age in kilometres, cycles or days and a duration in hours. */
public final class UsageRate {
  private static final String FIELD = "usagePerHour";
  private static final double DAYS_PER_HOUR = 1.0 / 24;

  private static final double DAYS_A_YEAR = 365.25;

  private UsageRate() {}

  /** The field that asks for it, or none where the unit is itself one of time. */
  public static List<Field> fields(UsageUnit unit, String hint) {
    return ofTime(unit)
        ? List.of()
        : List.of(
            Field.number(FIELD, "Usage per hour of work").unit(unit.symbol() + "/h").hint(hint));
  }

  /** Usage per hour: as given, else what a unit of time implies, else a fault. */
  public static double read(InputChecks checks, @Nullable Double given, UsageUnit unit) {
    if (given != null) {
      return checks.positive(FIELD, given);
    }
    checks.that(
        ofTime(unit),
        FIELD,
        "Ages are in %s and durations in hours. Give the %s covered in an hour of work."
            .formatted(unit.symbol(), unit.symbol()));
    return switch (unit) {
      case DAYS -> DAYS_PER_HOUR;
      case MONTHS -> DAYS_PER_HOUR * 12 / DAYS_A_YEAR;
      case YEARS -> DAYS_PER_HOUR / DAYS_A_YEAR;
      default -> 1;
    };
  }

  private static boolean ofTime(UsageUnit unit) {
    return unit == UsageUnit.HOURS || !unit.metered();
  }
}
