package org.fleetlife.kind.runinduration;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.fleetlife.model.Require;
import org.fleetlife.model.runin.RunInCosts;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.jspecify.annotations.Nullable;

/** A checked input. */
record Question(
    RunInDecision decision,
    long units,
    double serviceLevel,
    double tolerance,
    Map<String, Long> parts) {
  /** Within these sizes no product of the inputs overflows. */
  private static final double SMALLEST = 1e-30;

  private static final double LARGEST = 1e30;
  private static final double MOST_UNITS = 1e9;

  static Question of(RunInDurationInput input) {
    SettlingRate rate = rate(input);
    RunInCosts costs =
        new RunInCosts(
            amount("runInCostPerHour", input.runInCostPerHour()),
            amount("runInRepairCost", input.runInRepairCost()),
            amount("fieldRepairCost", input.fieldRepairCost()),
            positive("serviceTime", input.serviceTime()));
    Require.that(
        Double.isFinite(costs.cheapestDuration(rate)),
        "runInCostPerHour",
        "Must be greater than 0 here: if further hours cost nothing, a longer run-in is always"
            + " cheaper.");
    double units = requireNonNullElse(input.units(), 1.0);
    Require.that(
        units >= 1 && units <= MOST_UNITS && units == Math.rint(units),
        "units",
        "Must be a whole number from 1 to 1,000,000,000.");
    return new Question(
        new RunInDecision(rate, costs, limit(input)),
        (long) units,
        Require.level("serviceLevel", requireNonNullElse(input.serviceLevel(), 0.95)),
        Require.level("tolerance", requireNonNullElse(input.tolerance(), 0.05)),
        Kit.counts(input.components()));
  }

  private static SettlingRate rate(RunInDurationInput input) {
    double initial = amount("initialRate", input.initialRate());
    double steady = amount("steadyRate", input.steadyRate());
    Require.that(
        initial >= steady,
        "initialRate",
        "Must be at least the steady rate. A rate that rises is wear, which run-in cannot remove.");
    return initial == steady && input.decay() == null
        ? SettlingRate.constant(steady)
        : new SettlingRate(steady, initial - steady, positive("decay", input.decay()));
  }

  /** The stricter of the two limits. */
  private static double limit(RunInDurationInput input) {
    double given =
        input.maxRate() == null ? Double.POSITIVE_INFINITY : amount("maxRate", input.maxRate());
    Double availability = input.requiredAvailability();
    if (availability == null) {
      return given;
    }
    Require.level("requiredAvailability", positive("requiredAvailability", availability));
    double mission = amount("missionTime", input.missionTime());
    double repair = amount("meanRepairTime", input.meanRepairTime());
    Require.that(
        mission + repair > 0,
        "missionTime",
        "The mission time or the repair time must be greater than 0.");
    return Math.min(given, RunInDecision.limitFor(availability, mission, repair));
  }

  private static double positive(String field, @Nullable Double value) {
    return amount(field, Require.positive(field, Require.given(field, value)));
  }

  private static double amount(String field, @Nullable Double value) {
    double amount = Require.notNegative(field, Require.given(field, value));
    Require.that(
        amount == 0 || (amount >= SMALLEST && amount <= LARGEST),
        field,
        "Must lie between 10⁻³⁰ and 10³⁰.");
    return Math.abs(amount);
  }
}
