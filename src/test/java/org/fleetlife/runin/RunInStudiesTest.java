package org.fleetlife.runin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunInStudiesTest {
  private static final Map<String, Object> COSTS =
      Map.of("serviceTime", 500, "runInCostPerHour", 30);

  private Api api;
  private TestFleet fleet;

  @BeforeEach
  void enterRuns() {
    api = Api.admin();
    fleet = TestFleet.of(api, "hours", "Pump");
    fleet.log(fleet.unit(), "2024-01-01", "failure", 100, "cost", 2000).id();
    run("overhaul", "2024-01-10", 100, true, 0, 1, 2, 4, 7, 12, 70);
    run("Overhaul", "2024-02-10", 80, true, 3, 5, 9, 20);
    run("overhaul", "2024-03-10", 60, true);
  }

  @Test
  void aFitFromTheRecordsUsesExactlyTheRunsInScope() {
    run("trial", "2024-01-01", 50, false, 50);
    run("overhaul", "2024-04-01", 0, false);
    run("overhaul", "2024-09-01", 40, true, 2);
    api.post(
            "/run-ins/" + run("overhaul", "2024-01-05", 90, true, 45) + "/void",
            Map.of("reason", "Twice"))
        .expect(200);

    long fit = fit(Map.of("type", fleet.type(), "repairKind", "OVERHAUL", "until", "2024-06-01"));

    JsonNode typed =
        api.post(
                "/calculations/run-in-fit",
                """
                {"runs": [{"duration": 100, "failures": [0, 1, 2, 4, 7, 12, 70]},
                  {"duration": 80, "failures": [3, 5, 9, 20]}, {"duration": 60, "failures": []}]}
                """)
            .json();
    assertThat(study(fit).get("result")).isEqualTo(typed);
    assertThat(api.get("/studies/" + fit + "/data.csv").text().lines()).hasSize(13);
    assertThat(study(fit(Map.of("type", fleet.type()))).at("/result/warnings").toString())
        .contains(
            "different kinds of repair (overhaul, trial)",
            "In 1 open run-in the hours stop at the last failure");
    assertThat(
            study(fit(Map.of("type", fleet.type(), "component", "Pump")))
                .at("/result/failures")
                .asInt())
        .isEqualTo(4);
  }

  @Test
  void aDurationTakesItsCostsFromTheRecordsAndTurnsStaleWithThem() {
    long duration = duration(fit(Map.of("type", fleet.type())));

    assertThat(study(duration).at("/input/runInRepairCost").asDouble()).isEqualTo(150);
    assertThat(study(duration).at("/input/fieldRepairCost").asDouble()).isEqualTo(2000);
    assertThat(study(duration).at("/result/uncertainty/interval")).hasSize(2);
    assertThat(study(duration).get("stale").asBoolean()).isFalse();
    run("overhaul", "2024-05-01", 10, false);
    assertThat(study(duration).get("stale").asBoolean()).isTrue();
  }

  @Test
  void anOpenRunShowsItsHoursLeftOnceADurationIsApproved() {
    long duration = duration(fit(Map.of("type", fleet.type(), "repairKind", "overhaul")));
    long covered = run("overhaul", "2024-05-01", 5, false);
    long other = run("trial", "2024-05-01", 5, false);
    assertThat(api.get("/run-ins/" + covered).json().hasNonNull("hoursLeft")).isFalse();

    api.post("/studies/" + duration + "/submit", "{}").expect(200);
    Api.as("manager").post("/studies/" + duration + "/approve", "{}").expect(200);

    double hours = study(duration).at("/result/duration").asDouble();
    assertThat(api.get("/run-ins/" + covered).json().get("hoursLeft").asDouble())
        .isPositive()
        .isEqualTo(hours - 5);
    assertThat(api.get("/run-ins/" + other).json().hasNonNull("hoursLeft")).isFalse();
    api.post("/run-ins/" + covered + "/hours", Map.of("hours", Math.ceil(hours))).expect(200);
    assertThat(Visitor.as(api).open("/run-ins/" + covered).words())
        .contains("ready to close", "Approved duration");
  }

  private long duration(long fit) {
    return api.post("/studies", Map.of("kind", "run-in-duration", "input", COSTS, "from", fit))
        .id();
  }

  private long fit(Map<String, String> records) {
    return api.post("/studies", Map.of("kind", "run-in-fit", "input", Map.of(), "records", records))
        .id();
  }

  private JsonNode study(long id) {
    return api.get("/studies/" + id).expect(200).json();
  }

  /** Failures in the first three hours are the pump's. */
  private long run(String repairKind, String start, int hours, boolean closed, int... failures) {
    long id =
        api.post(
                "/run-ins",
                Map.of(
                    "serial",
                    fleet.unit(),
                    "repairKind",
                    repairKind,
                    "start",
                    start,
                    "hours",
                    hours,
                    "closed",
                    closed))
            .id();
    for (int hour : failures) {
      api.post(
              "/run-ins/" + id + "/failures",
              Map.of("hour", hour, "cost", 150, "component", hour <= 3 ? "Pump" : ""))
          .id();
    }
    return id;
  }
}
