package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.economiclife.EconomicLifeResult.Verdict;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Outcome;
import org.junit.jupiter.api.Test;

class EconomicLifeKindTest {
  private final EconomicLifeKind kind = new EconomicLifeKind();

  /** With no discount and no resale, E is 1,100, 700, 633.3, 650 and 700. */
  @Test
  void aTableGivesTheLifeItsWindowAndTheSaving() {
    Outcome<EconomicLifeResult> outcome =
        run("'yearlyLoss':1,'yearlyCosts':[100,300,500,700,900],'presentLife':5");
    assertThat(outcome.report().get().answer())
        .isEqualTo(
            "Replace these units at 3 years. Any age from 3 to 4 years costs within 5% of the best."
                + " Today they are retired at about 5 years, so the change would save about 66.7 a"
                + " year on each unit.");
    assertThat(outcome.report().get().tables().get(0).rows().stream().map(row -> row.get(2).text()))
        .containsExactly("3 years", "3 years", "4 years");
  }

  @Test
  void aCostThatNeverTurnsNamesNoLife() {
    Outcome<EconomicLifeResult> outcome =
        run("'yearlyLoss':0,'yearlyCosts':[0.1,0.1,0.1,0.1,0.1,0.1,0.1]");
    assertThat(outcome.result().economicLife()).isNull();
    assertThat(outcome.report().get().answer()).startsWith("Keep them at least until 7 years");
  }

  @Test
  void faultsAreNamed() {
    assertThat(Studies.faultyFields(() -> run("'yearlyCosts':[1,-2,null],'inflation':3")))
        .containsExactly("yearlyLoss", "yearlyCosts[1]", "yearlyCosts[2]", "inflation");
    assertThat(
            Studies.faultyFields(
                () -> run("'yearlyCosts':[1],'yearlyLoss':0.2,'resaleValues':[1]")))
        .containsExactly("yearlyLoss");
    assertThat(
            Studies.faultyFields(
                () ->
                    run(
                        "'yearlyLoss':0.2,'unitYears':[{'serial':'A','age':1,'cost':1},{'serial':'A','age':1,'cost':1}]")))
        .containsExactly("unitYears[1].age");
  }

  @Test
  void upkeepIsPerUsageAndInTodaysMoneyAndStopsAtTheLastAgeOfThreeUnits() {
    List<UnitYear> rows = new ArrayList<>();
    for (int unit = 0; unit < 3; unit++) {
      for (int age = 1; age <= (unit == 0 ? 5 : 4); age++) {
        double usage = 600 - 100 * age;
        double paid = usage * Math.pow(2, age) / Math.pow(1.1, 5 - age);
        rows.add(
            new UnitYear(
                "U" + unit,
                (double) age,
                null,
                usage,
                paid,
                usage / 100,
                5.0 - age,
                5.0,
                null,
                null));
      }
    }
    EconomicLifeResult result =
        new LifeStudy(
                new EconomicLifeInput(1e4, 0.0, 0.2, null, null, 0.1, 0.0, null, null, rows, null),
                1)
            .result();
    double meanUsage = (3 * 1400 + 100) / 13.0;
    assertThat(result.yearlyCosts()).hasSize(4);
    for (int age = 1; age <= 4; age++) {
      assertThat(result.yearlyCosts().get(age - 1))
          .isCloseTo(meanUsage * Math.pow(2, age), withinPercentage(1e-4));
    }
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("age and date cannot be told apart"));
  }

  @Test
  void everyCostAndHourOfTheWatchIsInOneYear() {
    AgeingFleet fleet = new AgeingFleet(3, 12, 1.2, 3, 4.9);
    List<UnitYear> rows = fleet.rows();
    assertThat(rows.stream().mapToDouble(UnitYear::cost).sum())
        .isEqualTo(fleet.costs.stream().filter(Double::isFinite).mapToDouble(cost -> cost).sum());
    assertThat(rows.stream().mapToDouble(UnitYear::usage).sum())
        .isCloseTo(
            fleet.units.stream().mapToDouble(unit -> unit.timeline(null).end()).sum(),
            within(0.01));
  }

  @Test
  void yearsBeforeCostsWereWrittenDownAreNotYearsOfCheapYouth() {
    AgeingFleet fleet = new AgeingFleet(3, 40, 1, 1, 5);
    LocalDate firstCosts = AgeingFleet.TODAY.minusYears(2);
    fleet.units.stream()
        .flatMap(unit -> unit.events().stream())
        .filter(event -> event.date().isBefore(firstCosts))
        .forEach(event -> fleet.costs.set((int) event.id(), Double.NaN));
    assertThat(new LoggedYears(fleet.log(), fleet::cost).warnings())
        .anyMatch(warning -> warning.startsWith("The first cost on record"));
    assertThat(RisingUpkeep.of(fleet.log(), fleet::cost)).isEmpty();
    assertThat(fleet.study().yearlyCosts().get(0))
        .isCloseTo(fleet.study().yearlyCosts().get(3), withinPercentage(40));
  }

  @Test
  void aReadingThatStartsTheWatchLeavesOutTheYearsBeforeIt() {
    AgeingFleet fleet = new AgeingFleet(1, 1, 1, 10, 10);
    UnitLog unit = fleet.units.get(0);
    fleet.units.set(
        0,
        new UnitLog(
            0,
            "U0",
            true,
            null,
            unit.inService(),
            unit.events().get(0).meter() - 1,
            unit.events()));
    assertThat(fleet.rows().stream().map(UnitYear::age)).containsExactly(6.0, 7.0, 8.0, 9.0, 10.0);
  }

  @Test
  void withNoDatesInServiceTheAgesAreUnknown() {
    AgeingFleet fleet = AgeingFleet.of40(1, 1.3);
    fleet.units.replaceAll(
        unit -> new UnitLog(unit.id(), unit.serial(), true, null, null, 0, unit.events()));
    assertThat(kind.run(AgeingFleet.input(fleet.rows()), Studies.ALONE).report().get().answer())
        .startsWith("The ages are unknown: 40 of the 40 units");
    assertThat(RisingUpkeep.of(fleet.log(), fleet::cost)).isEmpty();
  }

  @Test
  void aUnitBoughtUsedIsNotTakenForAYoungOne() {
    AgeingFleet fleet = AgeingFleet.of40(1, 1.3);
    UnitLog old = Collections.min(fleet.units, Comparator.comparing(UnitLog::inService));
    LocalDate bought = old.events().get(0).date().minusDays(10);
    fleet.units.set(
        (int) old.id(), new UnitLog(old.id(), old.serial(), true, null, bought, 0, old.events()));
    assertThat(fleet.study().unknownAges()).containsExactly(old.serial());
  }

  @Test
  void aLogOfOldAgeAloneGivesNoAnswer() {
    EconomicLifeResult result = new AgeingFleet(1, 40, 1.3, 14, 15).study();
    assertThat(result.verdict()).isEqualTo(Verdict.YOUTH_UNSEEN);
    assertThat(result.units())
        .hasSize(40)
        .allMatch(unit -> unit.replaceIn() == null && unit.repairLimit() == null);
  }

  @Test
  void earlyLossesAreWarnedOfAndAreNotTodaysPractice() {
    EconomicLifeResult accidents = retiring(unit -> unit < 4 ? 2 : Double.NaN);
    assertThat(accidents.presentLife()).isNull();
    assertThat(accidents.warnings()).anyMatch(warning -> warning.startsWith("Retired young"));

    EconomicLifeResult practice = retiring(unit -> unit < 12 ? 11 : Double.NaN);
    assertThat(practice.presentLife()).isEqualTo(11);
    assertThat(practice.warnings()).noneMatch(warning -> warning.startsWith("Retired young"));
    assertThat(practice.savingPerYear())
        .isCloseTo(
            8
                * (practice.annualCosts().get(10)
                    - practice.annualCosts().get(practice.economicLife() - 1)),
            within(1e-6));
  }

  @Test
  void aLogOfMoreUnitsThanAreDrawnOneByOneIsMentionedToo() {
    AgeingFleet fleet = new AgeingFleet(1, 3200, 1.2, 1, 18);
    FleetLog log = fleet.log();
    long start = System.nanoTime();
    Optional<String> sentence = RisingUpkeep.of(log, fleet::cost);
    System.out.printf(
        "Rising upkeep, %d events: %d ms%n",
        log.eventCount(), (System.nanoTime() - start) / 1_000_000);
    assertThat(sentence.orElseThrow()).startsWith("Upkeep rises with age");
  }

  /** Twenty units, watched from new up to twelve years or their retirement. */
  private static EconomicLifeResult retiring(IntToDoubleFunction retiredAt) {
    List<UnitYear> rows = new ArrayList<>();
    for (int unit = 0; unit < 20; unit++) {
      Double retired = Numbers.finiteOrNull(retiredAt.applyAsDouble(unit));
      for (int age = 1; age <= requireNonNullElse(retired, 12.0); age++) {
        rows.add(
            new UnitYear(
                "U" + unit,
                (double) age,
                null,
                null,
                3000 * Math.pow(1.35, age),
                null,
                null,
                retired == null ? 12.0 : null,
                retired,
                null));
      }
    }
    return new LifeStudy(AgeingFleet.input(rows), 1).result();
  }

  private Outcome<EconomicLifeResult> run(String fields) {
    return Studies.run(kind, "{'price':1000,'yearlyDiscount':0," + fields + "}", Studies.ALONE);
  }
}
