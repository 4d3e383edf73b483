package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FixedScheduleTest {
  private Api api;
  private PlannedFleet fleet;
  private String unit;

  @BeforeEach
  void enterAUnitThatRunsTenHoursADay() {
    api = Api.as("engineer");
    fleet = PlannedFleet.of(api, "hours", "Belt");
    unit = fleet.unitAt(1000, "");
  }

  @Test
  void onlyAnEventThatNamesTheJobRestartsItAlsoAfterARenaming() {
    long schedule = add(Map.of("name", "Oil change", "everyUsage", 250, "everyDays", 90)).id();
    assertThat(item().get("work").asText()).isEqualTo("scheduled");
    assertThat(item().get("job").asText()).isEqualTo("Oil change");
    assertThat(item().get("state").asText()).isEqualTo("overdue");

    assertThat(
            fleet
                .fleet()
                .log(unit, Dates.today().toString(), "maintenance", 1000, "job", "Oil chnage")
                .json()
                .get("warnings")
                .toString())
        .contains("restarts none", "The type has Oil change");
    assertThat(item().get("dueMeter").asInt()).isEqualTo(250);
    long event = fleet.log(unit, 0, "maintenance", 1000, "job", " oil  CHANGE");
    assertThat(item().get("dueMeter").asInt()).isEqualTo(1250);

    api.put(
            "/schedules/" + schedule,
            Map.of(
                "type",
                fleet.type(),
                "name",
                "Oil and filter",
                "everyUsage",
                300,
                "reason",
                "New manual"))
        .expect(200);
    api.put(
            "/events/" + event,
            Map.of(
                "serial",
                unit,
                "date",
                Dates.today(),
                "kind",
                "maintenance",
                "meter",
                1000,
                "cost",
                80,
                "reason",
                "Cost"))
        .expect(200);
    assertThat(item().get("dueMeter").asInt()).isEqualTo(1300);
    assertThat(add(Map.of("name", "Oil change", "everyDays", 9)).errors())
        .singleElement()
        .asString()
        .contains("once had this name");

    api.post("/schedules/" + schedule + "/void", Map.of("reason", "Sold")).expect(200);
    assertThat(fleet.due()).isEmpty();
  }

  @Test
  void badInputIsRefusedByField() {
    assertThat(add(Map.of("name", "Oil")).errors())
        .singleElement()
        .asString()
        .startsWith("everyUsage: Give the usage");
    assertThat(add(Map.of("name", " ", "everyUsage", 0, "everyDays", -1, "cost", -5)).errors())
        .extracting(error -> error.split(":", 2)[0])
        .containsExactly("name", "everyUsage", "everyDays", "cost");
    assertThat(
            fleet
                .fleet()
                .log(unit, Dates.today().toString(), "failure", 1000, "extension", 5)
                .errors())
        .containsExactly("extension: Belongs only to a check.");
    add(Map.of("name", "Oil", "everyUsage", 250)).id();
    assertThat(add(Map.of("name", "OIL", "everyDays", 5)).errors())
        .singleElement()
        .asString()
        .startsWith("name:");
    assertThat(
            api.put(
                    "/types/" + fleet.fleet().typeId(),
                    Map.of("name", fleet.type(), "usageUnit", "km", "reason", "Wrong"))
                .errors())
        .singleElement()
        .asString()
        .startsWith("usageUnit: Fixed schedules");
  }

  @Test
  void loggingAJobThatRenewsRenewsItsComponentAndNoMore() {
    add(Map.of("name", "New belt", "component", "Belt", "everyUsage", 400, "renews", true)).id();
    JsonNode event =
        api.get("/events/" + fleet.log(unit, 0, "maintenance", 1000, "job", "New belt")).json();
    assertThat(event.get("component").asText()).isEqualTo("Belt");
    assertThat(event.get("restoration").asText()).isEqualTo("renewed");
  }

  @Test
  void jobsComeInByFileAndAFileReadBeforeItHadThemAddsNothingTwice() {
    add(Map.of("name", "Oil", "everyUsage", 250)).id();
    String first = unit + "," + Dates.today().minusDays(20) + ",maintenance,800";
    api.post("/imports/events", "serial,date,event,meter\n" + first + "\n").expect(200);
    String file =
        "serial,date,event,meter,job,extension\n"
            + first
            + ",Oil,\n"
            + unit
            + ","
            + Dates.today().minusDays(10)
            + ",check,900,Oil,120\n";
    assertThat(api.post("/imports/events", file).expect(200).json().get("created").asInt())
        .isEqualTo(1);
    assertThat(api.post("/imports/events", file).expect(200).json().get("created").asInt())
        .isZero();
    assertThat(item().get("dueMeter").asInt()).isEqualTo(1150);
    assertThat(api.get("/exports/events.csv").text().lines())
        .anyMatch(line -> line.startsWith(unit + ",") && line.contains(",Oil,120,"));
  }

  @Test
  void aFileWhoseExtensionMeansSomethingElseGoesInWithAWarning() {
    String file =
        "serial,date,event,meter,extension\n" + unit + "," + Dates.today() + ",failure,900,x4411\n";
    JsonNode answer = api.post("/imports/events", file).expect(200).json();
    assertThat(answer.get("created").asInt()).isEqualTo(1);
    assertThat(answer.get("warnings").toString()).contains("x4411", "read as an empty cell");
  }

  @Test
  void theLoadRepeatsEachJobAndNeverTakesAnUnknownCostForZero() {
    // Today, and then every 25 days: 15 times. The other comes on day 100, 200 and 300.
    add(Map.of("name", "Oil", "everyUsage", 250, "downtimeHours", 2)).id();
    add(Map.of("name", "=Wash", "everyDays", 100, "startsOn", Dates.today())).id();
    fleet.log(unit, 50, "maintenance", 500, "job", "oil", "cost", 80);
    fleet.unit(5, "");
    JsonNode load = api.get("/due/load?type=" + fleet.type()).expect(200).json();
    assertThat(load.at("/total/jobs").asInt()).isEqualTo(15 + 2 * 3);
    assertThat(load.at("/total/cost").asInt()).isEqualTo(15 * 80);
    assertThat(load.at("/total/downtimeHours").asInt()).isEqualTo(30);
    assertThat(load.at("/total/withoutCost").asInt()).isEqualTo(6);
    assertThat(load.get("undated").asInt()).isEqualTo(1);
    assertThat(load.get("months").valueStream().mapToInt(month -> month.get("jobs").asInt()).sum())
        .isEqualTo(21);
    assertThat(api.get("/due/load/export.csv?type=" + fleet.type()).text())
        .startsWith("month,from,to,type,work,job,jobs,downtime_hours,cost")
        .contains(",scheduled,Oil,")
        .doesNotContain(",=Wash");
    assertThat(Visitor.as(api).open("/due/load?type=" + fleet.type()).words())
        .contains("without 6 jobs of unknown cost", "Left out, as the records give no date: 1 job");
  }

  @Test
  void aScheduleThatRenewsIsTodaysPracticeAndAMandatoryOneIsNeverLengthened() {
    String type =
        SimulatedFleet.of(SimulatedFleet.weibull(1, 2500), 0, true, SimulatedFleet.NONE)
            .importAs(api, 30, 3000, 4000);
    Map<String, Object> schedule =
        new HashMap<>(Map.of("type", type, "name", "Rebuild", "everyUsage", 600, "renews", true));
    long id = api.post("/schedules", schedule).id();
    JsonNode free = advice(type, Map.of("plannedCost", 1000));
    assertThat(free.at("/result/present/interval").asInt()).isEqualTo(600);
    assertThat(free.at("/result/plans/0/change").asText()).isEqualTo("lengthen");

    schedule.putAll(Map.of("mandatory", true, "reason", "The law"));
    api.put("/schedules/" + id, schedule).expect(200);
    JsonNode bound = advice(type, Map.of("plannedCost", 1000, "presentInterval", 0));
    assertThat(bound.at("/result/plans/0/interval").asInt()).isEqualTo(600);
    assertThat(bound.at("/result/reasons").toString()).contains("“Rebuild” is mandatory");
    assertThat(api.get("/studies/" + free.get("id")).json().get("stale").asBoolean()).isTrue();
    assertThat(
            api.post("/studies/" + bound.get("id") + "/verify", "")
                .json()
                .get("reproduced")
                .asBoolean())
        .isTrue();
  }

  private JsonNode advice(String type, Map<String, Object> input) {
    return api.post(
            "/studies",
            Map.of("kind", "maintenance-advice", "records", Map.of("type", type), "input", input))
        .expect(201)
        .json();
  }

  private Reply add(Map<String, Object> fields) {
    Map<String, Object> schedule = new HashMap<>(fields);
    schedule.put("type", fleet.type());
    return api.post("/schedules", schedule);
  }

  private JsonNode item() {
    return fleet.due().get(0);
  }
}
