package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records that once took work off the list, or put it in the wrong place. */
@QuarkusTest
class DoubtfulRecordsTest {
  private Api api;
  private PlannedFleet fleet;

  @BeforeEach
  void addAType() {
    api = Api.admin();
    fleet = PlannedFleet.of(api, "hours", "Filter");
  }

  @Test
  void aJobWithADigitTooManyIsPassedOverNamedAndLinked() {
    schedule("Oil", 250);
    String unit = fleet.unit(400, "");
    fleet.log(unit, 120, "maintenance", 2800, "job", "Oil");
    long wrong = fleet.log(unit, 90, "maintenance", 31000, "job", "Oil");
    fleet.log(unit, 30, "maintenance", 3700, "job", "Oil");
    fleet.log(unit, 0, "reading", 4000);

    assertThat(row()).isEqualTo("overdue at 3950");
    assertThat(fleet.due().at("/0/note").asText()).contains("31,000 h", "passed over");
    assertThat(fleet.due().at("/0/doubtfulEvents/0/id").asLong()).isEqualTo(wrong);
    for (String page : List.of("/due", "/due/load")) {
      assertThat(
              Visitor.as(api)
                  .open(page + "?type=" + fleet.type())
                  .html()
                  .select("main a")
                  .eachAttr("href"))
          .contains("/events/" + wrong);
    }
    assertThat(api.get("/due/load?type=" + fleet.type()).json().at("/warnings/0").asText())
        .contains("31,000 h");

    api.post("/events/" + wrong + "/void", Map.of("reason", "Mistyped")).expect(200);
    assertThat(fleet.due().at("/0/note").asText()).isEmpty();
  }

  @Test
  void aLastReadingThatCannotBeRightKeepsItsWorkInViewAndMayBringItForward() {
    schedule("Oil", 250);
    String idle = fleet.unit(4000, "");
    fleet.log(idle, 30, "maintenance", 3700, "job", "Oil");
    String search = "/due?within=30&type=" + fleet.type();
    assertThat(api.get(search).json().get("items")).isEmpty();

    fleet.log(idle, 1, "reading", 37100);
    assertThat(api.get(search).json().at("/items/0/state").asText()).isEqualTo("coming");
    assertThat(fleet.due().at("/0/lastReading").asInt()).isEqualTo(3700);

    fleet.log(idle, 0, "reading", 39600);
    assertThat(row()).isEqualTo("overdue at 3950");
    assertThat(fleet.due().at("/0/estimated").asBoolean()).isTrue();
    assertThat(fleet.due().at("/0/note").asText()).contains("meant as 3,960 h");
  }

  @ParameterizedTest
  @CsvSource({"145000, due at 245000", "110000, overdue at 210000"})
  void workFromBeforeTheRecordsBeganCountsWhereItWasDone(int meter, String expected) {
    fleet = PlannedFleet.of(api, "km");
    schedule("Belt", 100_000);
    String unit = Api.unique("B");
    api.post("/units", Map.of("serial", unit, "type", fleet.type(), "meterAtStart", 240_000)).id();

    assertThat(
            fleet
                .fleet()
                .log(unit, "2021-01-01", "maintenance", meter, "job", "Belt")
                .expect(201)
                .text())
        .contains("counts as earlier history");
    assertThat(row()).isEqualTo(expected);
    fleet.log(unit, 0, "reading", 241_000);
    assertThat(row()).isEqualTo(expected);
    assertThat(fleet.due().at("/0/note").asText()).isEmpty();
  }

  @Test
  void aStudyTakesItsAgesFromEarlierHistoryButNotItsFailures() {
    String unit = Api.unique("B");
    api.post("/units", Map.of("serial", unit, "type", fleet.type(), "meterAtStart", 2400)).id();
    fleet.log(unit, 300, "failure", 1100, "restoration", "renewed");
    fleet.log(unit, 100, "failure", 2500);
    fleet.log(unit, 0, "reading", 3000);
    long fit =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "life-fit",
                    "input",
                    Map.of("distribution", "exponential"),
                    "records",
                    Map.of("type", fleet.type())))
            .id();

    assertThat(api.get("/studies/" + fit + "/data.csv").text())
        .hasLineCount(3)
        .contains(",1300,1400,failed", ",1400,1900,suspended");
  }

  @ParameterizedTest
  @CsvSource({"800, 0", "0, 800"})
  void ofTwoVerdictsAtOneReadingTheShorterCounts(int first, int second) {
    Map<String, Number> input =
        Map.of(
            "shape",
            2.5,
            "scale",
            1000,
            "overhaulCost",
            700,
            "inspectionCost",
            50,
            "repairCost",
            500,
            "extension",
            200,
            "tolerance",
            0.05);
    PlannedFleet.approve(fleet.submit("overhaul-interval", input, Map.of()));
    String unit = fleet.unit(100, "");
    fleet.log(unit, 0, "check", 900, "extension", first);
    fleet.log(unit, 0, "check", 900, "extension", second);

    assertThat(row()).isEqualTo("due at 900");
    assertThat(fleet.due().at("/0/note").asText()).contains("disagree", "at once");
  }

  @Test
  void aUnitBoughtUsedRunsAtItsOwnPace() {
    fleet = PlannedFleet.of(api, "km");
    api.post(
            "/schedules",
            Map.of(
                "type",
                fleet.type(),
                "name",
                "Oil",
                "everyUsage",
                10_000,
                "startsOn",
                Dates.today().minusDays(50)))
        .id();
    String unit = fleet.unit(60, "");
    fleet.log(unit, 40, "reading", 241_000);
    fleet.log(unit, 0, "reading", 243_000);

    assertThat(fleet.due().at("/0/usagePerDay").asDouble()).isCloseTo(50, within(1e-9));
    assertThat(row()).isEqualTo("coming at 250500");
  }

  @Test
  void aJobWithNoReadingIsPlacedAtRecentUsage() {
    schedule("Oil", 250);
    String unit = fleet.unit(2100, "");
    fleet.log(unit, 500, "reading", 13_800);
    fleet.log(unit, 100, "reading", 14_400);
    fleet.log(unit, 0, "maintenance", null, "job", "Oil");

    assertThat(row()).isEqualTo("coming at 14800");
  }

  @Test
  void aRenewalThatWasLoggedBeforeItsScheduleClearsNoOtherJob() {
    String unit = fleet.unit(100, "");
    long wide =
        fleet.log(unit, 0, "maintenance", 900, "job", "Filter change", "restoration", "renewed");
    api.post(
            "/schedules",
            Map.of("type", fleet.type(), "name", "Rebuild", "everyUsage", 500, "renews", true))
        .id();
    api.post(
            "/schedules",
            Map.of(
                "type",
                fleet.type(),
                "name",
                "Filter change",
                "component",
                "Filter",
                "everyUsage",
                500,
                "renews",
                true))
        .id();

    assertThat(row()).isEqualTo("overdue at 500; coming at 1400");
    assertThat(fleet.due().at("/0/doubtfulEvents/0/id").asLong()).isEqualTo(wide);
    assertThat(fleet.due().at("/1/doubtfulEvents")).isEmpty();
  }

  @Test
  void aFailureAfterRetirementGetsAWarningFromTheApiAndFromAFile() {
    String unit = fleet.unit(100, "");
    fleet.log(unit, 50, "retired", 500);

    assertThat(
            fleet.fleet().log(unit, Dates.today().minusDays(9).toString(), "failure", 600).text())
        .contains("after the unit was retired");
    assertThat(
            api.post(
                    "/imports/events",
                    "serial,date,meter,event\n" + unit + "," + Dates.today() + ",700,failure\n")
                .text())
        .contains("after their unit was retired");
  }

  private void schedule(String name, int usage) {
    api.post("/schedules", Map.of("type", fleet.type(), "name", name, "everyUsage", usage)).id();
  }

  private String row() {
    return fleet
        .due()
        .valueStream()
        .map(
            item ->
                item.get("state").asText() + " at " + Math.round(item.get("dueMeter").asDouble()))
        .collect(Collectors.joining("; "));
  }
}
