package org.fleetlife.kind.decision;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the records fill in, on logs small enough to work out by hand. */
@QuarkusTest
class DecisionRecordsTest {
  private static final Map<String, Object> WEIBULL =
      Map.of("distribution", "weibull", "shape", 3, "scale", 900);
  private static final Map<String, Object> OVERHAUL =
      Map.of("shape", 2, "scale", 900, "tolerance", 0.05);
  private static final Map<String, Object> CALL =
      Map.of(
          "fullyOnShare", 1,
          "partialSwitchOnSuccess", 1,
          "callUpTime", 0.2,
          "waitTime", 0.5,
          "missionReliability", 0.99,
          "target", 0.9);

  private TestFleet fleet;
  private String serial;

  @BeforeEach
  void enterAUnit() {
    fleet = TestFleet.of(Api.as("engineer"), "hours", "Seal", "Motor");
    serial = fleet.unit();
  }

  @Test
  void costsAreMeansOverTheJobsThatHaveOneWithinTheScope() {
    log("01-10", "failure", 100, "component", "Seal", "cost", 100);
    log("01-20", "failure", 200, "component", "Seal");
    log("02-10", "failure", 300, "component", "Motor", "cost", 500);
    log("02-20", "maintenance", 350, "component", "Seal", "restoration", "renewed", "cost", 40);
    log("03-10", "overhaul", 400, "cost", 2000);
    log("06-10", "failure", 500, "component", "Seal", "cost", 900);

    assertThat(filled("overhaul-interval", OVERHAUL, "/repairCost", "/overhaulCost"))
        .containsExactly(500.0, 2000.0);
    assertThat(
            values(
                save("overhaul-interval", OVERHAUL, Map.of("until", "2020-04-01")), "/repairCost"))
        .containsExactly(300.0);
    assertThat(
            values(
                save(
                    "overhaul-interval",
                    OVERHAUL,
                    Map.of("component", "Seal", "until", "2020-04-01")),
                "/repairCost",
                "/overhaulCost"))
        .containsExactly(100.0, 40.0);
  }

  @Test
  void aVoidedJobIsLeftOutAndTheSourceIsShown() {
    log("01-10", "failure", 100, "cost", 100);
    log("01-20", "overhaul", 200, "cost", 700);
    long wrong = log("02-10", "failure", 300, "cost", 90_000);
    fleet.api().post("/events/" + wrong + "/void", Map.of("reason", "Typed twice")).expect(200);

    Reply study = save("overhaul-interval", OVERHAUL, Map.of());
    assertThat(values(study, "/repairCost")).containsExactly(100.0);
    assertThat(Visitor.as(fleet.api()).open("/studies/" + study.id()).words())
        .contains("Mean cost of 1 recorded failure", "Mean cost of 1 recorded overhaul");
  }

  @Test
  void creditsThatOutweighTheCostsLeaveTheFieldToTheAuthor() {
    log("01-10", "failure", 100, "cost", -50);
    log("01-20", "overhaul", 200, "cost", 700);
    assertThat(save("overhaul-interval", OVERHAUL, Map.of()).expect(422).text())
        .contains("repairCost");
  }

  @Test
  void downtimesGiveErlangTimesWithTheirMeanAndSpread() {
    log("01-10", "failure", 100, "downtimeHours", 5);
    log("01-20", "failure", 200, "downtimeHours", 10);
    log("01-30", "failure", 300, "downtimeHours", 15);
    log("02-10", "maintenance", 400, "restoration", "renewed", "downtimeHours", 2);
    log("02-20", "maintenance", 500, "downtimeHours", 0.1);
    String[] times = {
      "/repairTime/mean", "/repairTime/phases", "/maintenanceTime/mean", "/maintenanceTime/phases"
    };

    assertThat(filled("maintenance-interval", Map.of("life", WEIBULL), times))
        .containsExactly(10.0, 4.0, 2.0, 1.0);
    assertThat(filled("guaranteed-interval", Map.of("mean", 800, "standardDeviation", 90), times))
        .containsExactly(10.0, 4.0, 2.0, 1.0);
  }

  @Test
  void readinessSortsFailuresByHowTheyWereFound() {
    log("01-10", "failure", 100, "found", "in_use", "downtimeHours", 4);
    log("01-20", "failure", 150);
    log("01-25", "failure", 160, "found", "at_check", "downtimeHours", 8);
    log("01-26", "failure", 170, "found", "at_switch_on");
    for (int check = 1; check <= 4; check++) {
      log("02-0" + check, "check", 200 + check, "downtimeHours", 2);
    }
    // 100 days are 2,400 h: 400 running and 2,000 standing by.
    log("04-10", "reading", 400);

    assertThat(
            filled(
                "readiness",
                CALL,
                "/mtbf",
                "/meanRepairTime",
                "/standbyFailureRate",
                "/fullSwitchOnSuccess",
                "/checkPeriod",
                "/checkDuration",
                "/useDuration"))
        .containsExactly(200.0, 6.0, 0.0005, 0.75, 500.0, 2.0, 98.0);
  }

  @Test
  void aLogThatNeverSaysHowFailuresWereFoundGivesNoStandbyFigures() {
    log("01-10", "failure", 100, "downtimeHours", 4);
    log("02-01", "check", 200, "downtimeHours", 2);
    assertThat(
            save("readiness", CALL, Map.of())
                .expect(422)
                .json()
                .get("errors")
                .findValuesAsText("field"))
        .containsExactly("standbyFailureRate", "fullSwitchOnSuccess");
  }

  private long log(String day, String kind, int meter, Object... fields) {
    return fleet.log(serial, "2020-" + day, kind, meter, fields).id();
  }

  private List<Double> filled(String kind, Map<String, Object> input, String... pointers) {
    return values(save(kind, input, Map.of()), pointers);
  }

  private Reply save(String kind, Map<String, Object> input, Map<String, String> narrowing) {
    Map<String, String> records = new HashMap<>(narrowing);
    records.put("type", fleet.type());
    return fleet.api().post("/studies", Map.of("kind", kind, "input", input, "records", records));
  }

  private static List<Double> values(Reply study, String... pointers) {
    JsonNode input = study.expect(201).json().get("input");
    return Stream.of(pointers).map(pointer -> input.requiredAt(pointer).doubleValue()).toList();
  }
}
