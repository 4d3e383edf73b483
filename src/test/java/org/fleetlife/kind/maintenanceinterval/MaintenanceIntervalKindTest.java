package org.fleetlife.kind.maintenanceinterval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.kind.decision.Studies.ALONE;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.renewal.Choice;
import org.fleetlife.kind.renewal.Goal;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

class MaintenanceIntervalKindTest {
  private static final String TIMES =
      "'repairTime':{'distribution':'exponential','mean':30},'repairReserve':{'distribution':'fixed','value':5},'maintenanceTime':{'distribution':'fixed','value':6},'maintenanceReserve':{'distribution':'fixed','value':2}";
  private static final String COSTS = "'repairCost':500,'maintenanceCost':100";

  private final MaintenanceIntervalKind kind = new MaintenanceIntervalKind();

  @Test
  void costsAloneAreAgeReplacement() {
    Outcome<MaintenanceIntervalResult> outcome = run(weibull(2.5, 1000), COSTS, ALONE);
    assertThat(outcome.report().get().answer())
        .isEqualTo(
            "Maintain at 493 h. Cost is then 0.3462 per hour, which is 38.6% less than running to"
                + " failure.");
    assertThat(outcome.result().downtime()).isNull();
    assertThat(outcome.plan().work()).isEqualTo(Plan.Work.MAINTENANCE);
    assertThat(List.of(outcome.plan().earliest(), outcome.plan().latest()))
        .isEqualTo(outcome.result().cost().window());
  }

  @Test
  void theChosenCriterionGivesThePlan() {
    Outcome<MaintenanceIntervalResult> outcome =
        run(weibull(2.5, 1000), COSTS + "," + TIMES + ",'criterion':'downtime'", ALONE);
    Choice downtime = outcome.result().downtime();
    assertThat(outcome.plan().interval())
        .isEqualTo(downtime.interval())
        .isNotEqualTo(outcome.result().cost().interval());
    assertThat(downtime.utilisation()).isEqualTo(1 - downtime.value());
    assertThat(run(weibull(2.5, 1000), TIMES, ALONE).result().criterion()).isEqualTo(Goal.DOWNTIME);
  }

  @Test
  void kilometresAreNeverAddedToHours() {
    StudyContext km = StudyContext.standalone(UsageUnit.KM);
    String work = COSTS + "," + TIMES;
    assertThat(Studies.faultyFields(() -> run(weibull(2.5, 40_000), work, km)))
        .containsExactly("usagePerHour");
    MaintenanceIntervalResult inHours = run(weibull(2.5, 1000), work, ALONE).result();
    MaintenanceIntervalResult inKm =
        run(weibull(2.5, 40_000), work + ",'usagePerHour':40", km).result();
    assertThat(inKm.downtime().value()).isCloseTo(inHours.downtime().value(), within(1e-12));
    assertThat(inKm.cost().value() * 40).isCloseTo(inHours.cost().value(), within(1e-12));
    assertThat(inKm.cost().interval() / 40).isCloseTo(inHours.cost().interval(), within(1e-3));
    assertThat(inKm.coveredRepairTime()).isEqualTo(inHours.coveredRepairTime());
    MaintenanceIntervalResult inDays =
        run(weibull(2.5, 1000.0 / 24), work, StudyContext.standalone(UsageUnit.DAYS)).result();
    assertThat(inDays.downtime().value()).isCloseTo(inHours.downtime().value(), within(1e-12));
    assertThat(run(weibull(2.5, 40_000), COSTS, km).result().cost().worthwhile()).isTrue();
  }

  @Test
  void doesNotPayComesWithItsReason() {
    Outcome<MaintenanceIntervalResult> noWear = run(weibull(1, 1000), COSTS, ALONE);
    assertThat(noWear.report().get().answer()).contains("does not pay", "rises too little");
    assertThat(noWear.plan()).isNull();
    assertThat(
            run(weibull(3, 1000), "'repairCost':80,'maintenanceCost':100", ALONE)
                .report()
                .get()
                .answer())
        .contains("a repair costs 80, no more than the 100 of maintenance");
  }

  @Test
  void maintenanceThatLosesNothingGivesNoPlan() {
    Outcome<MaintenanceIntervalResult> outcome = run(weibull(3, 1000), "'repairCost':80", ALONE);
    assertThat(outcome.plan()).isNull();
    assertThat(outcome.report().get().answer()).startsWith("There is no best interval");
  }

  @Test
  void faultsAreNamedByTheirPath() {
    assertThat(
            Studies.faultyFields(
                () ->
                    run(
                        "'life':{'distribution':'weibull','shape':2}",
                        COSTS
                            + ",'repairTime':{'distribution':'erlang','phases':2.5,'mean':3},'maintenanceTime':{'distribution':'gamma'}",
                        ALONE)))
        .containsExactly("life.scale", "repairTime.phases", "maintenanceTime.distribution");
    assertThat(Studies.faultyFields(() -> run(weibull(2, 9), "'repairCostPerHour':60", ALONE)))
        .containsExactly("repairCost");
  }

  @Test
  void aFitOfAnyFamilyAddsItsUncertainty() {
    for (String family : List.of("weibull", "lognormal", "normal")) {
      MaintenanceIntervalResult result =
          from(Studies.afterFit(family, Studies.lives(new Random(1), 4, 40)));
      List<Double> bounds = result.uncertainty().interval();
      assertThat(result.cost().interval()).isStrictlyBetween(bounds.get(0), bounds.get(1));
      assertThat(result.uncertainty().chanceWorthwhile()).isEqualTo(1);
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  void warnsWhenTheFitRestsOnMinimalRepairs() {
    StudyContext fit =
        Studies.afterFit("weibull", Studies.repairedFleet(new Random(1), 2.5, 10, 2000));
    assertThat(from(fit).warnings())
        .anyMatch(warning -> warning.contains("rests on minimal repairs"));
  }

  private MaintenanceIntervalResult from(StudyContext fit) {
    String life =
        kind.inherit(fit.parent()).entrySet().stream()
            .map(
                value ->
                    "'" + value.getKey().replace("life.", "") + "':" + Json.write(value.getValue()))
            .collect(Collectors.joining(",", "'life':{", "}"));
    return run(life, COSTS, fit).result();
  }

  private static String weibull(double shape, double scale) {
    return "'life':{'distribution':'weibull','shape':" + shape + ",'scale':" + scale + "}";
  }

  private Outcome<MaintenanceIntervalResult> run(String life, String work, StudyContext context) {
    return Studies.run(kind, "{" + life + "," + work + "}", context);
  }
}
