package org.fleetlife.kind.runinduration;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import org.fleetlife.model.Require;
import org.fleetlife.model.runin.RunInCosts;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.web.Checks;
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
    Checks checks = new Checks();
    Optional<SettlingRate> rate = checks.found(() -> rate(input));
    Optional<RunInCosts> costs = checks.found(() -> costs(input));
    Optional<Double> limit = checks.found(() -> limit(input));
    double units = requireNonNullElse(input.units(), 1.0);
    double serviceLevel = requireNonNullElse(input.serviceLevel(), 0.95);
    double tolerance = requireNonNullElse(input.tolerance(), 0.05);
    checks
        .that(
            units >= 1 && units <= MOST_UNITS && units == Math.rint(units),
            "units",
            "Must be a whole number from 1 to 1,000,000,000.")
        .also(() -> Require.level("serviceLevel", serviceLevel))
        .also(() -> Require.level("tolerance", tolerance))
        .done();
    Require.that(
        Double.isFinite(costs.orElseThrow().cheapestDuration(rate.orElseThrow())),
        "runInCostPerHour",
        "Must be greater than 0 here: if further hours cost nothing, a longer run-in is always"
            + " cheaper.");
    return new Question(
        new RunInDecision(rate.orElseThrow(), costs.orElseThrow(), limit.orElseThrow()),
        (long) units,
        serviceLevel,
        tolerance,
        Kit.counts(input.components()));
  }

  private static RunInCosts costs(RunInDurationInput input) {
    Checks checks = new Checks();
    double perHour = amount(checks, "runInCostPerHour", input.runInCostPerHour());
    double repair = amount(checks, "runInRepairCost", input.runInRepairCost());
    double fieldRepair = amount(checks, "fieldRepairCost", input.fieldRepairCost());
    double service = positive(checks, "serviceTime", input.serviceTime());
    checks.done();
    return new RunInCosts(perHour, repair, fieldRepair, service);
  }

  private static SettlingRate rate(RunInDurationInput input) {
    Checks checks = new Checks();
    double initial = amount(checks, "initialRate", input.initialRate());
    double steady = amount(checks, "steadyRate", input.steadyRate());
    checks.that(
        checks.hasFaults() || initial >= steady,
        "initialRate",
        "Must be at least the steady rate. A rate that rises is wear, which run-in cannot remove.");
    boolean needsNoDecay = input.decay() == null && (initial == steady || checks.hasFaults());
    double decay = needsNoDecay ? 0 : positive(checks, "decay", input.decay());
    checks.done();
    return needsNoDecay
        ? SettlingRate.constant(steady)
        : new SettlingRate(steady, initial - steady, decay);
  }

  /** The stricter of the two limits. */
  private static double limit(RunInDurationInput input) {
    Checks checks = new Checks();
    double given =
        input.maxRate() == null
            ? Double.POSITIVE_INFINITY
            : amount(checks, "maxRate", input.maxRate());
    Double availability = input.requiredAvailability();
    if (availability == null) {
      checks.done();
      return given;
    }
    positive(checks, "requiredAvailability", availability);
    checks.also(() -> Require.level("requiredAvailability", availability));
    double mission = amount(checks, "missionTime", input.missionTime());
    double repair = amount(checks, "meanRepairTime", input.meanRepairTime());
    checks.done();
    Require.that(
        mission + repair > 0,
        "missionTime",
        "The mission time or the repair time must be greater than 0.");
    return Math.min(given, RunInDecision.limitFor(availability, mission, repair));
  }

  private static double positive(Checks checks, String field, @Nullable Double value) {
    checks.also(() -> Require.positive(field, Require.given(field, value)));
    return amount(checks, field, value);
  }

  /** NaN where it is at fault. */
  private static double amount(Checks checks, String field, @Nullable Double value) {
    return checks.found(() -> amount(field, value)).orElse(Double.NaN);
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
