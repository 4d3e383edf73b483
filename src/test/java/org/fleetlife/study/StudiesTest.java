package org.fleetlife.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StudiesTest {
  @Inject Sql sql;

  private Api api;
  private TestFleet fleet;
  private List<String> serials;

  @BeforeEach
  void enterAFleet() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours");
    serials = fleet.wearOut();
  }

  @Test
  void aFitFreezesTheRowsOfTheRecords() {
    long fit = fleet.fit(api);
    assertThat(api.get("/studies/" + fit).json().at("/result/failures").asInt()).isEqualTo(8);
    assertThat(api.get("/studies/" + fit + "/data.csv").text())
        .startsWith("serial,entry,time,status")
        .contains(serials.get(0) + ",1900,2700,failed");
  }

  @Test
  void aDecisionTakesItsParametersFromTheFitAndItsCostsFromTheRecords() {
    long fit = fleet.fit(api);
    JsonNode input =
        overhaul(fit, Map.of("tolerance", 0.05, "overhaulCost", 4000))
            .expect(201)
            .json()
            .get("input");
    assertThat(input.get("shape"))
        .isEqualTo(api.get("/studies/" + fit).json().at("/result/parameters/shape"));
    assertThat(input.get("repairCost").asDouble()).isEqualTo(1000);
    assertThat(input.get("overhaulCost").asDouble()).isEqualTo(4000);
  }

  @Test
  void aValueThatContradictsTheParentIsRefused() {
    assertThat(overhaul(fleet.fit(api), Map.of("tolerance", 0.05, "shape", 9)).errors())
        .singleElement()
        .asString()
        .startsWith("shape: The study that");
  }

  @Test
  void aNewFailureMakesTheFitAndItsDecisionStale() {
    long fit = fleet.fit(api);
    long decision =
        overhaul(fit, Map.of("tolerance", 0.05, "overhaulCost", 4000, "repairCost", 900)).id();
    long cutOff =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "life-fit",
                    "input",
                    Map.of("distribution", "weibull"),
                    "records",
                    Map.of("type", fleet.type(), "until", "2024-06-30")))
            .id();
    TestFleet.of(api, "hours").wearOut();
    assertThat(List.of(fit, decision, cutOff)).noneMatch(this::stale);

    fleet.log(serials.get(1), "2024-07-01", "failure", 3500).id();
    assertThat(List.of(fit, decision)).allMatch(this::stale);
    assertThat(stale(cutOff)).isFalse();
  }

  @Test
  void aRunInDurationTurnsStaleWithTheCostOfFieldFailures() {
    Map<String, Object> input =
        Map.of(
            "initialRate",
            0.1,
            "steadyRate",
            0.001,
            "decay",
            0.05,
            "serviceTime",
            1000,
            "runInCostPerHour",
            5,
            "runInRepairCost",
            100);
    long duration =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "run-in-duration",
                    "input",
                    input,
                    "records",
                    Map.of("type", fleet.type())))
            .id();
    assertThat(stale(duration)).isFalse();
    fleet.log(serials.get(1), "2024-07-01", "failure", 3500, "cost", 9000).id();
    assertThat(stale(duration)).isTrue();
  }

  @Test
  void theDatabaseRefusesToChangeASavedStudyOrTheTrail() {
    long fit = fleet.fit(api);
    for (String statement :
        List.of(
            "update study set result = '{}' where id = ?",
            "delete from study where id = ?",
            "update study_data set csv = '' where study_id = ?",
            "delete from study_data where study_id = ?",
            "update audit_entry set actor = 'x' where subject_id = ?",
            "delete from audit_entry where subject_id = ?")) {
      assertThatThrownBy(() -> sql.update(statement, fit))
          .as(statement)
          .hasMessageContaining("is refused");
    }
  }

  @Test
  void badRequestsNameTheirField() {
    assertThat(api.post("/studies", Map.of("kind", "nonsense")).errors().get(0))
        .startsWith("kind: There is no kind");
    assertThat(
            api.post("/studies", Map.of("kind", "life-fit", "records", Map.of("type", "None")))
                .errors()
                .get(0))
        .startsWith("records.type:");
    assertThat(overhaul(999_999, Map.of()).errors().get(0)).startsWith("from:");
    assertThat(api.post("/calculations/overhaul-interval", "{\"shape\": \"two\"}").errors())
        .containsExactly("shape: Must be a number.");
    assertThat(api.post("/calculations/overhaul-interval", "{\"shape\": 1e999}").errors())
        .containsExactly("shape: Must be a finite number.");
    assertThat(api.post("/calculations/overhaul-interval", "{\"shap\": 2}").errors().get(0))
        .startsWith("shap: There is no such field");
    for (String notJson : List.of("", "{", "shape=2", "{} {}")) {
      assertThat(
              api.post("/calculations/overhaul-interval", notJson)
                  .expect(400)
                  .header("Content-Type"))
          .startsWith("application/problem+json");
    }
    api.post("/studies", "{").expect(400);
    api.post("/calculations/nonsense", "{}").expect(404);
  }

  private Reply overhaul(long from, Map<String, Object> input) {
    return api.post("/studies", Map.of("kind", "overhaul-interval", "from", from, "input", input));
  }

  private boolean stale(long id) {
    return api.get("/studies/" + id).json().get("stale").asBoolean();
  }
}
