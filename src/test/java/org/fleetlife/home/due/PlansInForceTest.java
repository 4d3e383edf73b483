package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.home.PlannedFleet.approve;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What approving, ending and withdrawing a plan do to the due list, the forecast and the
 * scorecards.
 */
@QuarkusTest
class PlansInForceTest {
  private static final Map<String, Number> DOES_NOT_PAY =
      Map.of(
          "shape", 0.9, "scale", 1000, "overhaulCost", 500, "repairCost", 500, "tolerance", 0.05);

  @Inject Sql sql;
  private Api api;
  private PlannedFleet fleet;
  private String site;
  private String unit;

  @BeforeEach
  void enterAUnitThatRunsFifteenHoursADay() {
    api = Api.as("engineer");
    site = Api.unique("Depot");
    api.post("/sites", Map.of("name", site)).id();
    fleet = PlannedFleet.of(api, "hours", "Pump");
    unit = fleet.unitAt(1500, site);
  }

  @Test
  void aVerdictMovesTheOverhaulTheLoadAndTheForecast() {
    approve(
        fleet.submit(
            "overhaul-interval",
            Map.of(
                "shape",
                2,
                "scale",
                1000,
                "overhaulCost",
                450,
                "inspectionCost",
                50,
                "repairCost",
                500,
                "extension",
                200,
                "tolerance",
                0.05),
            Map.of()));
    assertThat(work()).containsExactly("inspection overdue", "overhaul overdue");
    // Renewed at once, and five more times in the year's 5,478.75 h.
    assertThat(forecast(Map.of()).get("expectedFailures").asDouble())
        .isCloseTo(5 + 0.47875 * 0.47875, within(1e-6));
    assertThat(forecast(Map.of()).get("plannedRenewals").asDouble()).isEqualTo(6);
    assertThat(forecast(Map.of("plannedInterval", 0)).get("expectedFailures").asDouble())
        .isCloseTo(6.97875 * 6.97875 - 2.25, within(1e-6));

    fleet.log(unit, 0, "check", 1500, "extension", 600);
    assertThat(work()).containsExactly("overhaul coming");
    assertThat(fleet.due().at("/0/dueMeter").asInt()).isEqualTo(2100);
    assertThat(forecast(Map.of()).get("expectedFailures").asDouble())
        .isCloseTo(2.1 * 2.1 - 2.25 + 4 + 0.87875 * 0.87875, within(1e-6));
    // Overhauls from day 40, every 66.7 days; each but the first has an inspection, and so has the
    // one on day 373.
    assertThat(api.get("/due/load?type=" + fleet.type()).json().at("/total/cost").asInt())
        .isEqualTo(5 * 450 + 5 * 50);
  }

  @Test
  void aReadinessStudySchedulesChecksBesideAnOverhaul() {
    approve(fleet.submit(5000, Map.of()));
    approve(fleet.submitWeeklyChecks());
    assertThat(work()).containsExactly("check overdue", "overhaul coming");
    fleet.log(unit, 0, "check", 1500, "component", "Pump");
    assertThat(work()).contains("check overdue");
    fleet.log(unit, 2, "check", null);
    assertThat(fleet.due().at("/0/dueDate").asText())
        .isEqualTo(Dates.today().plusDays(5).toString());
  }

  @Test
  void doesNotPayEndsTheOlderPlanButNotIfItWasApprovedBeforeThatRule() {
    long plan = approve(fleet.submit(1000, Map.of()));
    approve(fleet.submit("overhaul-interval", DOES_NOT_PAY, Map.of("component", "Pump")));
    approve(fleet.submit("maintenance-advice", Map.of(), Map.of()));
    assertThat(work()).containsExactly("overhaul overdue");

    long ender = approve(fleet.submit("overhaul-interval", DOES_NOT_PAY, Map.of()));
    assertThat(work()).isEmpty();
    assertThat(Visitor.as(api).open("/studies/" + plan).words())
        .contains("Study " + ender + " was approved later, and finds that this work does not pay.");
    assertThat(typePage()).doesNotContain(" at 1000");

    sql.update("update review_step set ends_plans = false where study_id = ?", ender);
    assertThat(work()).containsExactly("overhaul overdue");
  }

  @Test
  void doesNotPayAtOneSiteLeavesTheOthersTheirPlan() {
    String elsewhere = fleet.unitAt(1500, "");
    Map<String, Object> maintenance =
        new HashMap<>(
            Map.of(
                "life",
                Map.of("distribution", "weibull", "shape", 3, "scale", 1000),
                "repairCost",
                500,
                "maintenanceCost",
                100));
    approve(fleet.submit("maintenance-interval", maintenance, Map.of()));
    maintenance.put("maintenanceCost", 900);
    approve(fleet.submit("maintenance-interval", maintenance, Map.of("site", site)));
    assertThat(fleet.due())
        .extracting(item -> item.get("serial").asText())
        .containsExactly(elsewhere);
  }

  @Test
  void aManagerWithdrawsAPlanWithAReasonAndNoOlderOneComesBack() {
    approve(fleet.submit(900, Map.of()));
    long plan = approve(fleet.submit(1000, Map.of()));
    String path = "/due/plans/" + plan + "/withdraw";
    assertThat(typePage()).contains(" at 1000");
    assertThat(Api.as("manager").post(path, Map.of("reason", " ")).errors())
        .containsExactly("reason: A value is required.");

    Visitor manager = Visitor.as(Api.as("manager"));
    assertThat(
            manager
                .submit(manager.open(path), "Withdraw the plan", Map.of("reason", "Fleet <sold>"))
                .words())
        .contains("This plan is not in force", "Fleet <sold>");
    assertThat(work()).isEmpty();
    assertThat(typePage()).contains("No plan is in force");
    Api.as("manager").post(path, Map.of("reason", "Again")).expect(409);
    assertThat(api.get("/due/plans").json().at("/items/0/withdrawal/reason").asText())
        .isEqualTo("Fleet <sold>");
    assertThat(api.post("/studies/" + plan + "/verify", "").json().get("reproduced").asBoolean())
        .isTrue();

    approve(fleet.submit(1200, Map.of()));
    assertThat(work()).containsExactly("overhaul due");
  }

  private JsonNode forecast(Map<String, Number> more) {
    Map<String, Number> input =
        new HashMap<>(Map.of("shape", 2, "scale", 1000, "serviceLevel", 0.9));
    input.putAll(more);
    long study = fleet.submit("fleet-forecast", input, Map.of());
    assertThat(api.post("/studies/" + study + "/verify", "").json().get("reproduced").asBoolean())
        .isTrue();
    return api.get("/studies/" + study).json().get("result");
  }

  private String typePage() {
    return Visitor.as(api).open("/types/" + fleet.fleet().typeId()).expect(200).words();
  }

  private List<String> work() {
    return fleet
        .due()
        .valueStream()
        .map(item -> item.get("work").asText() + " " + item.get("state").asText())
        .toList();
  }
}
