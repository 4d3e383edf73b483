package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.apiguardian.api.API;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.replacement.UpkeepHistory;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One unit in one year of its age. The last three fields are about the unit, and its first row
 * speaks for them.
 *
 * @param age 1 for the first year; null in the one row of a unit whose age is unknown
 * @param days for which it was watched in that year; all of them unless given
 * @param usage in those days; the days themselves unless given
 * @param cost in the money of the day
 * @param yearsAgo when that money was spent, on average
 * @param ageNow in years, for a unit that is in service
 * @param retiredAt in years, for a unit that is retired
 * @param upkeepRatio for a bad unit, its rate of stops over the usual
 */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record UnitYear(
    @Nullable String serial,
    @Nullable Double age,
    @Nullable Double days,
    @Nullable Double usage,
    @Nullable Double cost,
    @Nullable Double downtimeHours,
    @Nullable Double yearsAgo,
    @Nullable Double ageNow,
    @Nullable Double retiredAt,
    @Nullable Double upkeepRatio) {
  static final double DAYS_A_YEAR = 365.25;
  static final int OLDEST = 200;
  private static final double LARGEST = 1e18;

  static UnitYear ofUnknownAge(String serial) {
    return new UnitYear(serial, null, null, null, 0.0, null, null, null, null, null);
  }

  /** Refuses a faulty row, naming its fields after this path. */
  UnitYear checked(String path) {
    Require.given(path + "serial", serial);
    Require.given(path + "cost", cost);
    Require.that(
        age == null || (age >= 1 && age <= OLDEST && age == Math.rint(age)),
        path + "age",
        "Must be a year of age, as a whole number from 1 to 200.");
    requireBetween(path + "days", days, 0, 366);
    requireBetween(path + "usage", usage, 0, LARGEST);
    Require.that(
        daysWatched() >= 1e-3 || requireNonNullElse(usage, 0.0) == 0,
        path + "days",
        "Must be above 0 where there is usage.");
    requireBetween(path + "cost", cost, -LARGEST, LARGEST);
    requireBetween(path + "downtimeHours", downtimeHours, 0, LARGEST);
    requireBetween(path + "yearsAgo", yearsAgo, -OLDEST, OLDEST);
    requireBetween(path + "ageNow", ageNow, 0, OLDEST);
    requireBetween(path + "retiredAt", retiredAt, 0, OLDEST);
    requireBetween(path + "upkeepRatio", upkeepRatio, 0, 1e6);
    return this;
  }

  /** In today's money. The price of downtime is today's already. */
  UpkeepHistory.Spell spell(double inflation, double downtimeCostPerHour) {
    return new UpkeepHistory.Spell(
        requireNonNull(age).intValue(),
        daysWatched() / DAYS_A_YEAR,
        requireNonNullElse(usage, daysWatched()),
        requireNonNull(cost) * Math.pow(1 + inflation, requireNonNullElse(yearsAgo, 0.0))
            + downtimeCostPerHour * requireNonNullElse(downtimeHours, 0.0));
  }

  double daysWatched() {
    return requireNonNullElse(days, DAYS_A_YEAR);
  }

  private static void requireBetween(
      String field, @Nullable Double value, double low, double high) {
    if (value != null && !(value >= low && value <= high)) {
      throw new Refusal(
          field,
          "Must lie between %s and %s.".formatted(Numbers.format(low), Numbers.format(high)));
    }
  }
}
