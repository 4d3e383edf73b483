package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.fleetlife.kind.economiclife.EconomicLifeResult.UnitVerdict;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.report.Sentences;

/** What the reader of an economic life should know before trusting it. */
final class LifeWarnings {
  /** With fewer, a bootstrap of units is too sure of itself. */
  static final int FEW_UNITS = 10;

  /** One accident in a large fleet selects nobody. */
  private static final double MANY_RETIRED = 0.05;

  private final LifeStudy study;
  private final Sentences warnings = new Sentences();

  private LifeWarnings(LifeStudy study) {
    this.study = study;
  }

  static List<String> of(LifeStudy study, List<UnitVerdict> units) {
    LifeWarnings found = new LifeWarnings(study);
    FleetYears fleet = study.fleet;
    EconomicLifeInput input = study.input;
    if (fleet == null) {
      found.warnings.addIf(
          study.inflation != 0 || requireNonNullElse(input.downtimeCostPerHour(), 0.0) > 0,
          "A table of yearly costs is taken as it stands, so the inflation and the cost of downtime"
              + " are not used.");
    } else {
      found.warnings.addIf(
          !fleet.unknownAges.isEmpty() && study.verdict != EconomicLifeResult.Verdict.AGES_UNKNOWN,
          "Left out, as their age is unknown: %s. They have no date in service, or were bought used."
              .formatted(Numbers.count(fleet.unknownAges.size(), "unit")));
      if (study.hasEstimate()) {
        found.onTheCurve(fleet);
        found.onTheUnits(fleet, units);
      }
    }
    found.warnings.addIf(
        requireNonNullElse(input.resaleValues(), List.<Double>of()).stream()
            .anyMatch(value -> value > requireNonNull(input.price())),
        "A resale value is above the price of a new unit. Check that both are in today's money.");
    return found.warnings.toList();
  }

  private void onTheCurve(FleetYears fleet) {
    warnings.addIf(
        fleet.history.firstAge() > 1,
        "Fewer than three units were watched before their year %d of age, so the years before it are given that year's upkeep. If new units cost less than that, they should be replaced sooner than this study says."
            .formatted(fleet.history.firstAge()));
    warnings.addIf(
        fleet.ageFollowsDate(),
        "These units were bought at about the same time, so age and date cannot be told apart."
            + " Rising prices, or fuller logging, would pass for wear."
            + (study.input.inflation() == null
                ? " Give the inflation, to take out the first of these."
                : ""));
    warnings.addIf(
        fleet.size() < FEW_UNITS,
        "The curve rests on only %s, so the answer is less sure than its bounds suggest."
            .formatted(Numbers.count(fleet.size(), "unit")));
    warnings.addIf(
        requireNonNullElse(study.input.downtimeCostPerHour(), 0.0) > 0 && !fleet.hasDowntime(),
        "No downtime is on record, so its cost adds nothing.");
  }

  private void onTheUnits(FleetYears fleet, List<UnitVerdict> units) {
    int last = study.upkeep.length;
    int age = requireNonNullElse(study.estimate().life(), last);
    long young = fleet.retiredBefore(age - 0.5);
    warnings.addIf(
        young >= MANY_RETIRED * fleet.size(),
        "Retired young, before an age of %s: %s. If those were the worst, the survivors flatter old age, and units should go sooner than this study says."
            .formatted(Numbers.count(age, "year"), Numbers.count(young, "unit")));
    long beyond =
        units.stream()
            .filter(
                unit ->
                    requireNonNullElse(unit.replaceIn(), 0) > 0
                        && LifeStudy.wholeYears(unit.age()) + requireNonNull(unit.replaceIn())
                            > last)
            .count();
    warnings.addIf(
        beyond > 0,
        "Kept past the last age seen, %s: %s. Their figures hold only if upkeep rises no further, so their repair limits may be too high."
            .formatted(Numbers.count(last, "year"), Numbers.count(beyond, "unit")));
  }
}
