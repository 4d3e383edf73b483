package org.fleetlife.kind.maintenanceinterval;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.kind.renewal.Work;
import org.fleetlife.model.Require;
import org.fleetlife.model.maintenance.DiscountedLife;
import org.fleetlife.model.maintenance.KnownLife;
import org.fleetlife.model.maintenance.RenewalPolicy;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/**
 * The rate at which later costs count for less.
 *
 * @param rate continuous, per unit of age; 0 for none
 */
record Discount(double rate) {
  static final String USAGE_PER_YEAR = "usagePerYear";

  private static final String YEARLY = "yearlyDiscount";
  private static final String RATE = "discountRate";

  static FieldGroup fields(UsageUnit unit) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.percent(YEARLY, "Discount rate a year")
            .optional()
            .hint(
                "What money is worth to you: at 5%, a cost of 105 next year counts as 100 today."));
    if (unit.metered()) {
      fields.add(
          Field.amount(USAGE_PER_YEAR, "Usage of a unit in a year")
              .unit(unit.symbol())
              .optional()
              .hint("Turns the yearly rate into one per " + unit.singular() + "."));
    }
    return new FieldGroup("Discounting", fields, true);
  }

  /** Its faults go to the checks. */
  static Discount read(MaintenanceIntervalInput input, UsageUnit unit, InputChecks checks) {
    Double yearly = input.yearlyDiscount();
    checks.that(
        yearly == null || input.discountRate() == null,
        RATE,
        "Give either this rate per unit of age, or yearlyDiscount, not both.");
    if (yearly == null || checks.probability(YEARLY, yearly) == 0) {
      return new Discount(checks.orZero(RATE, input.discountRate()));
    }
    Double given = input.usagePerYear();
    checks.that(
        given != null || !unit.metered(),
        USAGE_PER_YEAR,
        "To discount by the year, give the %s that a unit covers in a year."
            .formatted(unit.symbol()));
    double perYear =
        given != null
            ? checks.positive(USAGE_PER_YEAR, given)
            : unit == UsageUnit.YEARS ? 1 : unit == UsageUnit.MONTHS ? 12 : 365.25;
    return new Discount(Math.log1p(yearly) / perYear);
  }

  boolean applies() {
    return rate > 0;
  }

  /** Refuses work whose cost per useful hour is more than its fixed costs. */
  void requireSuits(Work work, MaintenanceIntervalInput input) {
    Require.that(
        !applies() || work.repair().coveredHours() + work.maintenance().coveredHours() == 0,
        input.yearlyDiscount() == null ? RATE : YEARLY,
        "Discounting takes fixed costs alone, and cannot be combined with time reserves. Leave out"
            + " one or the other.");
  }

  RenewalPolicy policy(TimeLaw life, Work work, Goal goal) {
    return applies() && goal == Goal.COST
        ? new DiscountedLife(life, work.criterion(goal), rate)
        : new KnownLife(life, work.criterion(goal));
  }

  List<String> warnings(Work work) {
    return applies() && work.timed()
        ? List.of(
            "Discounting takes each job as one fixed cost, paid at once. Its duration counts only"
                + " through its cost per hour, and downtime is not discounted.")
        : List.of();
  }
}
