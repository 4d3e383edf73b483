package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.fault;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;

/** Records that are accepted though they cannot be right, and a log that starts in mid-life. */
@QuarkusTest
class SuspectRecordsTest {
  private static final String LATE =
      """
      serial,date,meter,event,type
      @1,2024-01-05,120000 km,reading,@Van
      @1,2024-03-11,124000 km,failure,@Van
      @2,2024-01-08,90000 km,reading,@Van
      @2,2024-08-14,102000 km,failure,@Van
      """;

  private final Depot depot = new Depot();
  private final Api engineer = Api.as(Roles.ENGINEER);

  @Test
  void anExtraDigitIsNamedAtImportInDataQualityAndInTheFit() {
    JsonNode imported = depot.load("events", fault("meter-extra-digit.csv", "X-\\d|Slip rig"));
    assertThat(warnings(imported)).contains("means 28,050 h in 31 days", "a day. Line 9.");
    assertThat(quality("values_that_cannot_be_right")).contains("28,050 h in 31 days");
    assertThat(warnings(study("life-fit", "Slip rig", Map.of())))
        .contains("28,050 h in 31 days", "A single unit, " + depot.prefix + "X-2, moves the shape");
    assertThat(warnings(study("trend", "Slip rig", Map.of()))).contains("28,050 h in 31 days");

    String wrong = "/events/" + depot.events("X-2").at("/0/id");
    assertThat(log("X-2", "2026-03-10", 3300).get("warnings")).isEmpty();
    assertThat(warnings(study("life-fit", "Slip rig", Map.of()))).contains("28,050 h");
    depot.voidRecord("/events/" + depot.events("X-2").at("/0/id"));
    depot.correct(wrong, "meter", 3100);
    JsonNode mended = study("life-fit", "Slip rig", Map.of());
    assertThat(mended.at("/parameters/shape").asDouble()).isCloseTo(3.792, within(5e-4));
    assertThat(warnings(mended)).doesNotContain("28,050", "A single unit");
  }

  @Test
  void atEntryOnlyTheFirstOfARunOfHighReadingsWarnsAndASoundOneFollowsThem() {
    depot.load("events", "serial,date,meter,event,type\n@1,2024-01-01,100,reading,@T\n");
    assertThat(log("1", "2024-01-02", 148).get("warnings")).as("a day's slack").isEmpty();
    assertThat(warnings(log("1", "2024-01-04", 1600)))
        .contains("1,452 h in 2 days", "24 hours a day");
    assertThat(log("1", "2024-01-05", 1610).get("warnings")).isEmpty();
    assertThat(log("1", "2024-01-06", 170).get("warnings")).isEmpty();
    depot.api.post("/events", event("1", "2024-01-07", 60)).expect(422);
  }

  @Test
  void otherMetersAreSetAgainstWhatIsUsualForTheType() {
    String file =
        LATE
            + "@1,2024-04-10,126000 km,reading,@Van\n"
            + "@1,2024-05-10,1280000 km,reading,@Van\n"
            + "@1,2024-06-10,130000 km,reading,@Van\n";
    for (String route : List.of("events?dryRun=true", "events")) {
      assertThat(warnings(depot.load(route, file)))
          .contains("1,154,000 km in 30 days", "ten times", "Line 7.");
    }
    assertThat(warnings(log("2", "2024-08-20", 120000))).contains("18,000 km in 6 days");
  }

  @Test
  void aDowntimeCannotEndInTheFutureOrWhileTheUnitWorks() {
    String file = fault("impossible-downtime.csv", "D-1|Down rig");
    assertThat(warnings(depot.load("events?dryRun=true", file.replace("90000", "960"))))
        .contains("at work", "Line 2.");
    assertThat(warnings(depot.load("events?dryRun=true", file.replace("90000", "760"))))
        .doesNotContain("downtime");
    assertThat(warnings(depot.load("events", file))).contains("would end on 2036-04-22", "Line 2.");
    assertThat(quality("values_that_cannot_be_right")).contains("2036");
    Map<String, Object> input =
        Map.of(
            "life",
            Map.of("distribution", "weibull", "shape", 2, "scale", 900),
            "maintenanceTime",
            Map.of("distribution", "fixed", "value", 2),
            "repairCost",
            9,
            "maintenanceCost",
            1);
    assertThat(warnings(study("maintenance-interval", "Down rig", input))).contains("2036");
  }

  @Test
  void aSuggestedCostLeavesOutManyZerosAndSaysSo() {
    depot.load(
        "events?only.Status=open&only.Status=closed&value.type=" + depot.prefix + "T",
        fault("orders-june.csv", "D\\d"));
    Map<String, Object> input =
        Map.of("shape", 2, "scale", 900, "overhaulCost", 1000, "tolerance", 0.05);
    JsonNode preview = preview("overhaul-interval", "T", input);
    assertThat(preview.get("inputs").toString())
        .contains("325", "leaving out 2 with a cost of zero");
    assertThat(warnings(preview.get("result")))
        .contains("The cost is zero in 2 of 4 recorded failures");
  }

  @Test
  void dataQualityListsSerialsThatLookAlike() {
    depot.load("units", "serial,type\n@KP-7,@T\n@КР-7,@T\n@KP-70,@T\n");
    assertThat(quality("serials_that_look_alike")).containsOnlyOnce("Cyrillic");
  }

  @Test
  void aLogThatStartsInMidLifeIsAskedAboutUntilItIsAnswered() {
    depot.load("units", "serial,type,usage_unit\n@3,@Van,km\n");
    JsonNode first = depot.load("events", LATE);
    assertThat(first.at("/openStart/firstEvent").asText()).isEqualTo("2024-01-05");
    assertThat(warnings(first)).contains("seems to start in mid-life");
    JsonNode answered = depot.load("events?logStart=2024-01-01", LATE);
    assertThat(counts(answered)).containsExactly(0, 0, 4);
    assertThat(depot.export("units"))
        .hasSize(3)
        .allMatch(unit -> unit.endsWith(",km,2024-01-01,,"));
    assertThat(warnings(depot.load("events", LATE.replace("failure", "check"))))
        .doesNotContain("mid-life");
    depot.undo(answered).expect(200);
    depot.load("events?logStart=new", LATE);
    assertThat(depot.export("units")).allMatch(unit -> unit.endsWith(",0,km,,,"));
    assertThat(depot.send("events?logStart=soon", LATE).errors().get(0))
        .startsWith("logStart: Must be new");
  }

  private Map<String, Object> event(String serial, String date, int meter) {
    return Map.of("serial", depot.prefix + serial, "date", date, "kind", "reading", "meter", meter);
  }

  private JsonNode log(String serial, String date, int meter) {
    return depot.api.post("/events", event(serial, date, meter)).expect(201).json();
  }

  private JsonNode study(String kind, String type, Map<String, Object> input) {
    return preview(kind, type, input).get("result");
  }

  private JsonNode preview(String kind, String type, Map<String, Object> input) {
    Map<String, Object> request =
        Map.of("kind", kind, "input", input, "records", Map.of("type", depot.prefix + type));
    return engineer.post("/studies/preview", request).expect(200).json();
  }

  private String quality(String check) {
    JsonNode type = engineer.get("/types?q=" + depot.prefix).json().at("/items/0/id");
    return engineer.get("/types/" + type + "/quality?check=" + check).expect(200).text();
  }
}
