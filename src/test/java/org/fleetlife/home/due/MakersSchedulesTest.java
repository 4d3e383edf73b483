package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Numbers;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules in months and inside each other, and jobs that restart each other in the load. */
@QuarkusTest
class MakersSchedulesTest {
  @Inject UnitLogs logs;
  private Api api;
  private PlannedFleet fleet;

  @BeforeEach
  void addAType() {
    api = Api.admin();
    fleet = PlannedFleet.of(api, "hours", "Belt");
  }

  @Test
  void aRenamedScheduleCannotIncludeItselfByItsOldName() {
    Map<String, Object> schedule =
        new HashMap<>(Map.of("type", fleet.fleet().type(), "name", "Wash", "everyDays", 5));
    long id = api.post("/schedules", schedule).id();
    schedule.putAll(Map.of("name", "Clean", "includes", List.of("Wash"), "reason", "Renamed"));

    assertThat(api.put("/schedules/" + id, schedule).expect(422).errors())
        .singleElement()
        .asString()
        .startsWith("includes: This type has no schedule called");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-15, 1, 2024-02-15",
    "2024-01-31, 1, 2024-02-29",
    "2023-08-31, 6, 2024-02-29",
    "2023-03-01, 12, 2024-03-01"
  })
  void monthsEndOnTheSameDayOfTheMonth(String done, int months, String due) {
    schedule("Check", "everyMonths", months).id();
    fleet.fleet().log(fleet.fleet().unit(), done, "maintenance", null, "job", "Check").id();

    assertThat(fleet.due().at("/0/dueDate").asText()).isEqualTo(due);
    assertThat(fleet.due().at("/0/everyMonths").asInt()).isEqualTo(months);
    assertThat(jobs()).containsExactly("Check " + 12 / months);
  }

  @Test
  void aLargeServiceRestartsAllThatItIncludesAndIsOneVisit() {
    schedule("A", "everyUsage", 250).id();
    schedule("B", "everyUsage", 500, "includes", List.of("a")).id();
    schedule("C", "everyUsage", 1000, "includes", List.of("B")).id();
    String unit = fleet.unit(100, "");
    fleet.log(unit, 0, "maintenance", 700, "job", "B");
    assertThat(fleet.due().findValuesAsText("dueMeter"))
        .containsExactly("950.0", "1000.0", "1200.0");

    fleet.log(unit, 0, "maintenance", 700, "job", "C");
    assertThat(fleet.due().findValuesAsText("dueMeter"))
        .containsExactly("950.0", "1200.0", "1700.0");
    // 7 h a day are 2,555 h in the year: ten visits, at each 250.
    assertThat(jobs()).containsExactly("A 5", "B 3", "C 2");
    assertThat(
            api.get("/due/load?work=scheduled&type=" + fleet.type())
                .json()
                .at("/total/jobs")
                .asInt())
        .isEqualTo(10);
  }

  @Test
  void aQuarterlyServiceTakesThePlaceOfEveryThirdMonthlyOne() {
    schedule("Monthly", "everyMonths", 1).id();
    schedule("Quarterly", "everyMonths", 3, "includes", List.of("Monthly")).id();
    fleet.unit(1000, "");

    assertThat(jobs()).containsExactly("Monthly 8", "Quarterly 4");
  }

  @Test
  void aPlanAndAScheduleThatRenewOnePartRestartEachOther() {
    PlannedFleet.approve(fleet.submit(1100, Map.of("component", "Belt")));
    schedule("New belt", "everyUsage", 2000, "component", "Belt", "renews", true).id();
    // 20 h a day, so the plan's first comes after 25 days, and then every 55.
    fleet.log(fleet.unit(30, ""), 0, "reading", 600);
    assertThat(jobs()).containsExactly("Overhaul of Belt 7");

    // Both are overdue on this one, and one renewal today settles both.
    fleet.log(fleet.unit(150, ""), 0, "reading", 3000);
    assertThat(api.get("/due/load?type=" + fleet.type()).json().at("/total/jobs").asInt())
        .isEqualTo(14);
  }

  @Test
  void aFleetWith37JobsByItsScheduleAnd71ByItsPlanHas71InAll() {
    schedule("New belt", "everyUsage", 2000, "component", "Belt", "renews", true).id();
    // Nine run 7,300 h in the year, which is 7 jobs by the plan. The tenth runs 8,760 h, which is
    // 8.
    for (int i = 0; i < 9; i++) {
      int days = i < 6 ? 40 : 30;
      fleet.log(fleet.unit(days, ""), 0, "reading", 20 * days);
    }
    fleet.log(fleet.unit(25, ""), 0, "reading", 600);
    assertThat(jobs()).containsExactly("New belt (Belt) 37");

    PlannedFleet.approve(fleet.submit(1100, Map.of("component", "Belt")));

    assertThat(jobs()).containsExactly("Overhaul of Belt 71");
  }

  @Test
  void aLargeServiceRenewsThePartsOfTheJobsThatItIncludes() {
    long belt = schedule("New belt", "everyUsage", 2000, "component", "Belt", "renews", true).id();
    schedule("B", "everyUsage", 5000, "includes", List.of("New belt")).id();
    String unit = fleet.unit(100, "");
    fleet.log(unit, 50, "maintenance", 700, "job", "C");
    fleet.log(unit, 0, "failure", 1000, "component", "Belt");
    Map<String, String> ofBelt = Map.of("component", "Belt");
    Map<String, String> fit = Map.of("distribution", "exponential");
    long before = fleet.submit("life-fit", fit, ofBelt);
    PlannedFleet.approve(fleet.submit(1100, ofBelt));
    assertThat(fleet.due().findValuesAsText("dueMeter"))
        .containsExactly("1100.0", "2000.0", "5000.0");

    schedule("C", "everyUsage", 900, "includes", List.of("B")).id();

    assertThat(api.get("/studies/" + before).json().get("stale").asBoolean()).isTrue();
    assertThat(fleet.due().findValuesAsText("dueMeter"))
        .containsExactly("1600.0", "1800.0", "2700.0", "5700.0");
    assertThat(jobs()).containsExactly("C 4");
    UnitLog log = logs.ofUnits(List.of(fleet.due().at("/0/unitId").asLong())).get(0);
    long part = fleet.due().at("/1/componentId").asLong();
    assertThat(log.timeline(null).age(part)).isEqualTo(300);
    assertThat(log.timeline(null).age(LoggedEvent.WHOLE_UNIT)).isEqualTo(1000);

    api.post("/schedules/" + belt + "/void", Map.of("reason", "Never done")).expect(200);
    assertThat(fleet.due().findValuesAsText("dueMeter"))
        .containsExactly("1100.0", "1600.0", "5700.0");
  }

  @Test
  void anOlderClientKeepsBothFieldsAndTheFormCanClearThem() {
    long small = schedule("Small", "everyUsage", 250).id();
    long large =
        schedule("Large", "everyUsage", 1000, "everyMonths", 6, "includes", List.of("Small")).id();
    correct(small, "Little", List.of()).expect(200);
    JsonNode kept =
        api.put(
                "/schedules/" + large,
                Map.of(
                    "type",
                    fleet.type(),
                    "name",
                    "Large",
                    "everyUsage",
                    900,
                    "reason",
                    "Maker's letter"))
            .json();
    assertThat(kept.get("everyMonths") + " " + kept.get("includes")).isEqualTo("6 [\"Little\"]");

    assertThat(correct(small, "Little", List.of("Large")).errors().get(0))
        .contains("includes: “Large” already includes");
    assertThat(correct(small, "Little", List.of("little")).errors().get(0)).contains("itself");
    assertThat(correct(small, "Little", List.of("Tiny")).errors().get(0))
        .contains("no schedule called");
    assertThat(schedule("Never", "everyMonths", 0).errors().get(0)).startsWith("everyMonths:");

    Visitor visitor = Visitor.as(api);
    String form = "/schedules/" + large + "/edit";
    assertThat(
            visitor
                .submit(visitor.open(form), "Save the correction", Map.of("reason", "None"))
                .words())
        .contains("every 900 h or 6 months", "Includes Little");
    assertThat(
            visitor
                .submit(
                    visitor.open(form),
                    "Save the correction",
                    Map.of("reason", "Apart", "everyMonths", "", "includes", ""))
                .words())
        .contains("every 900 h Includes " + Numbers.NONE);
  }

  private Reply correct(long id, String name, List<String> includes) {
    return api.put(
        "/schedules/" + id,
        Map.of(
            "type",
            fleet.type(),
            "name",
            name,
            "everyUsage",
            250,
            "includes",
            includes,
            "reason",
            "Test"));
  }

  private Reply schedule(String name, Object... fields) {
    Map<String, Object> input = new HashMap<>(Map.of("type", fleet.type(), "name", name));
    for (int i = 0; i < fields.length; i += 2) {
      input.put((String) fields[i], fields[i + 1]);
    }
    return api.post("/schedules", input);
  }

  private List<String> jobs() {
    return api.get("/due/load?type=" + fleet.type())
        .json()
        .get("lines")
        .valueStream()
        .map(
            line ->
                line.get("title").asText()
                    + " "
                    + line.get("jobsByMonth").valueStream().mapToInt(JsonNode::asInt).sum())
        .toList();
  }
}
