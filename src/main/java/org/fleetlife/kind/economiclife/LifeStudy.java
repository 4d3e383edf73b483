package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.economiclife.EconomicLifeResult.UnitVerdict;
import org.fleetlife.kind.economiclife.EconomicLifeResult.Verdict;
import org.fleetlife.model.Require;
import org.fleetlife.model.replacement.CostByAge;
import org.fleetlife.model.replacement.LifeEstimate;
import org.fleetlife.model.replacement.Ownership;
import org.fleetlife.model.replacement.UpkeepHistory;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** A checked economic-life input, worked out. */
final class LifeStudy {
  private static final int DRAWS = 1000;

  final EconomicLifeInput input;
  final double tolerance;
  final double inflation;
  final Verdict verdict;

  /** Null for a plain table of yearly costs. */
  final @Nullable FleetYears fleet;

  /** Empty where the records support no curve. */
  final double[] upkeep;

  final List<double[]> draws;
  final @Nullable Double presentLife;
  private final @Nullable LifeEstimate estimate;

  LifeStudy(EconomicLifeInput input, long seed) {
    this.input = input;
    InputChecks checks = new InputChecks();
    checkOwnership(checks);
    double[] given = checkedCosts(checks);
    tolerance = checks.tolerance(requireNonNullElse(input.tolerance(), 0.05));
    inflation = requireNonNullElse(input.inflation(), 0.0);
    checks.that(
        inflation >= -0.5 && inflation <= 1,
        "inflation",
        "Must lie between −0.5 and 1 (−50% and 100%).");
    double downtimePrice = checks.orZero("downtimeCostPerHour", input.downtimeCostPerHour());
    Double stated = input.presentLife();
    if (stated != null) {
      checks.between("presentLife", stated, 1, UnitYear.OLDEST);
    }
    checks.refuseIfAny();

    fleet =
        given.length > 0
            ? null
            : new FleetYears(YearDataset.years(input), inflation, downtimePrice);
    presentLife = stated == null && fleet != null ? fleet.retirementAge() : stated;
    Verdict obstacle = fleet == null ? null : obstacle(fleet);
    if (obstacle != null) {
      upkeep = new double[0];
      draws = List.of();
      estimate = null;
      verdict = obstacle;
      return;
    }
    upkeep = fleet == null ? given : fleet.history.smoothed();
    draws = fleet == null ? List.of() : fleet.history.draws(DRAWS, seed);
    List<Double> resale = input.resaleValues();
    Require.that(
        resale == null || resale.size() >= upkeep.length,
        "resaleValues",
        "The records reach an age of %d years. Give a resale value for each of them."
            .formatted(upkeep.length));
    estimate = LifeEstimate.of(ownership(input, 1, 1), upkeep, draws);
    verdict = estimate.life() == null ? Verdict.KEEP : Verdict.REPLACE;
  }

  /** From a checked input, with the price and the loss of value each multiplied by a factor. */
  static Ownership ownership(EconomicLifeInput input, double priceFactor, double lossFactor) {
    double price = requireNonNull(input.price());
    double discount = requireNonNull(input.yearlyDiscount());
    List<Double> resale = input.resaleValues();
    if (resale == null) {
      return Ownership.losing(
          priceFactor * price,
          discount,
          Math.min(1, lossFactor * requireNonNull(input.yearlyLoss())));
    }
    // A power of the share that is left scales the rate at which value is lost.
    return Ownership.listed(
        priceFactor * price,
        discount,
        resale.stream()
            .mapToDouble(
                value ->
                    priceFactor
                        * value
                        * (value == 0 ? 1 : Math.pow(value / price, lossFactor - 1)))
            .toArray());
  }

  /** To the nearest year. A unit in service has lost its first year's value, so at least 1. */
  static int wholeYears(double age) {
    return (int) Math.max(1, Math.round(age));
  }

  boolean hasEstimate() {
    return estimate != null;
  }

  LifeEstimate estimate() {
    return requireNonNull(estimate);
  }

  /** The age that stands for today's practice, which is never beyond the last age known. */
  @Nullable Integer comparedAge() {
    return presentLife == null ? null : Math.min(upkeep.length, wholeYears(presentLife));
  }

  EconomicLifeResult result() {
    Integer life = estimate == null ? null : estimate.life();
    CostByAge named = life == null ? null : estimate().costs();
    Integer today = comparedAge();
    Double saving =
        named == null || today == null
            ? null
            : Math.max(0, named.annual(today) - named.annual(named.bestAge()));
    List<UnitVerdict> units =
        fleet == null
            ? List.of()
            : fleet.inService().stream().map(row -> unit(row, named)).toList();
    return new EconomicLifeResult(
        verdict,
        life,
        verdict == Verdict.KEEP ? estimate().atLeast() : null,
        IntStream.rangeClosed(1, upkeep.length)
            .mapToObj(age -> estimate().costs().annual(age))
            .toList(),
        Arrays.stream(upkeep).boxed().toList(),
        named == null ? null : named.window(tolerance),
        draws.isEmpty() ? null : estimate().chanceOfTurn(),
        presentLife,
        saving,
        saving == null || units.isEmpty() ? null : saving * units.size(),
        units,
        fleet == null ? List.of() : fleet.unknownAges,
        LifeWarnings.of(this, units));
  }

  private static UnitVerdict unit(UnitYear row, @Nullable CostByAge costs) {
    double age = requireNonNull(row.ageNow());
    double ratio = requireNonNullElse(row.upkeepRatio(), 1.0);
    CostByAge.Keeping keeping = costs == null ? null : costs.keep(wholeYears(age), ratio);
    return new UnitVerdict(
        requireNonNull(row.serial()),
        age,
        ratio,
        keeping == null ? null : keeping.years(),
        keeping == null ? null : keeping.gain());
  }

  private @Nullable Verdict obstacle(FleetYears years) {
    UpkeepHistory history = years.history;
    if (!history.hasCurve()) {
      return years.unknownAges.size() > years.size() ? Verdict.AGES_UNKNOWN : Verdict.TOO_FEW_AGES;
    }
    if (2 * (history.firstAge() - 1) > history.lastAge()) {
      return Verdict.YOUTH_UNSEEN;
    }
    EconomicLifeInput.LogState state = input.recorded();
    return state != null && Boolean.TRUE.equals(state.startUnknown())
        ? Verdict.START_UNKNOWN
        : null;
  }

  private void checkOwnership(InputChecks checks) {
    checks.positive("price", input.price());
    checks.probability("yearlyDiscount", input.yearlyDiscount());
    List<Double> resale = input.resaleValues();
    checks.that(
        (resale == null) != (input.yearlyLoss() == null),
        "yearlyLoss",
        resale == null
            ? "Give the yearly loss of value, or else a resale value for each year."
            : "Give either this loss or the resale values, not both.");
    if (input.yearlyLoss() != null) {
      checks.probability("yearlyLoss", input.yearlyLoss());
    }
    if (resale != null) {
      amounts(checks, "resaleValues", resale);
    }
  }

  private double[] checkedCosts(InputChecks checks) {
    List<Double> costs = YearDataset.costs(input);
    checks.that(
        costs.isEmpty() != YearDataset.years(input).isEmpty(),
        YearDataset.FIELD,
        costs.isEmpty()
            ? "There are no costs. Give the upkeep in each year of age, or choose a type's records."
            : "Give either these costs or unitYears, not both.");
    List<Double> resale = input.resaleValues();
    if (resale != null && !costs.isEmpty()) {
      checks.that(
          resale.size() == costs.size(),
          "resaleValues",
          "Give one for each year of costs: there are %s, but %s."
              .formatted(
                  Numbers.count(costs.size(), "yearly cost"),
                  Numbers.count(resale.size(), "resale value")));
    }
    return amounts(checks, YearDataset.FIELD, costs);
  }

  private static double[] amounts(InputChecks checks, String field, List<Double> values) {
    checks.that(values.size() <= UnitYear.OLDEST, field, "Give at most 200 years.");
    return IntStream.range(0, Math.min(values.size(), UnitYear.OLDEST))
        .mapToDouble(i -> checks.notNegative(field + "[" + i + "]", values.get(i)))
        .toArray();
  }
}
