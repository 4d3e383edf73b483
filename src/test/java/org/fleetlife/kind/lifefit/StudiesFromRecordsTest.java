package org.fleetlife.kind.lifefit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The life fit, the trend and the forecast, each from one small event log. */
@QuarkusTest
class StudiesFromRecordsTest {
  private Api api;
  private TestFleet fleet;
  private String first;
  private String second;

  @BeforeEach
  void enterTheLog() {
    api = Api.admin();
    fleet = TestFleet.of(api, "hours", "Pump", "Fan");
    first = fleet.unit();
    second = fleet.unit();
    fail(first, "2020-06-01", 400, "Pump", "renewed", 100);
    fail(first, "2020-11-01", 900, "Pump", "renewed", 150);
    fleet.log(first, "2021-01-01", "overhaul", 1000).id();
    fleet.log(first, "2022-01-01", "reading", 1730).id();
    fail(second, "2020-12-02", 700, "Fan", "minimal", 900);
    fleet.log(second, "2021-12-02", "reading", 1065).id();
  }

  @Test
  void aLifeFitFreezesTheRowsOfAComponent() {
    long study = save("life-fit", Map.of(), Map.of("type", fleet.type(), "component", "Pump"));
    assertThat(rows(study))
        .containsExactlyInAnyOrder(
            first + ",0,400,failed,1,",
            first + ",0,500,failed,1,",
            first + ",0,100,suspended,1,",
            first + ",0,730,suspended,1,",
            second + ",0,1065,suspended,1,");
  }

  @Test
  void aTrendRestartsOnlyAtAnOverhaulAndKeepsItsRanking() {
    long study = save("trend", Map.of(), Map.of("type", fleet.type()));
    assertThat(rows(study))
        .containsSubsequence(
            first + ",900,failure,Pump,Wear,2,150",
            first + ",1000,end,,,,",
            first + ",0,start,,,,",
            first + ",730,end,,,,");
    fail(second, "2021-12-20", 1080, "Fan", "minimal", 50);
    JsonNode top = result(study).get("components").get(0);
    assertThat(top.get("name").asText()).isEqualTo("Pump");
    assertThat(top.get("cost").asDouble()).isEqualTo(250);
    assertThat(top.get("downtime").asDouble()).isEqualTo(4);
  }

  @Test
  void aForecastTakesEachUnitInServiceAtItsOwnUsage() {
    String retired = fleet.unit();
    fleet.log(retired, "2021-03-01", "retired", 300).id();
    long fit = fleet.fit(api);
    long study =
        api.post(
                "/studies",
                Map.of("kind", "fleet-forecast", "from", fit, "input", Map.of("serviceLevel", 0.9)))
            .id();
    // 2 h and 1 h a day; the second unit was last read 30 days before the fleet's last record.
    assertThat(rows(study))
        .containsExactlyInAnyOrder(first + ",730,730.5", second + ",1095,365.25");
    assertThat(result(study).get("components").findValuesAsText("name"))
        .containsExactly("Pump", "Fan");
  }

  @Test
  void aForecastOfAReplacedComponentIsByRenewal() {
    long study =
        save(
            "fleet-forecast",
            Map.of("shape", 2, "scale", 800, "serviceLevel", 0.9),
            Map.of("type", fleet.type(), "component", "Pump"));
    assertThat(api.get("/studies/" + study).json().at("/input/restoration").asText())
        .isEqualTo("renewed");
  }

  @Test
  void aForecastLeavesOutUnitsThatEnterServiceAfterItsCutOff() {
    api.post(
            "/units",
            Map.of("serial", Api.unique("U"), "type", fleet.type(), "inService", "2023-05-01"))
        .id();
    Map<String, ?> input = Map.of("shape", 2, "scale", 800, "serviceLevel", 0.9);
    long study = save("fleet-forecast", input, Map.of("type", fleet.type(), "until", "2022-01-01"));
    assertThat(rows(study))
        .containsExactlyInAnyOrder(first + ",730,730.5", second + ",1095,365.25");
    assertThat(api.get("/studies/" + study).text())
        .contains("Left out as entering service after the cut-off date: 1 unit.");
    assertThat(rows(save("fleet-forecast", input, Map.of("type", fleet.type())))).hasSize(3);
  }

  @Test
  void aCutOffInTheFutureIsFlaggedWhereAgeIsInDays() {
    TestFleet calendar = TestFleet.of(api, "days");
    calendar.log(calendar.unit(), "2020-06-01", "failure", null).id();
    Map<String, ?> input = Map.of("distribution", "exponential");
    long future = save("life-fit", input, Map.of("type", calendar.type(), "until", "2199-01-01"));
    long past = save("life-fit", input, Map.of("type", calendar.type(), "until", "2021-01-01"));
    assertThat(result(future).get("warnings").toString()).contains("lies in the future");
    assertThat(result(past).get("warnings").toString()).doesNotContain("lies in the future");
  }

  @Test
  void recordsOfOtherEquipmentThanTheParentFitAreFlagged() {
    Map<String, ?> pump = Map.of("type", fleet.type(), "component", "Pump");
    long fit = save("life-fit", Map.of("fixedShape", 2), pump);
    assertThat(overhaulWarnings(fit, Map.of("type", fleet.type())))
        .contains("is about “" + fleet.type() + ", Pump”, but the records chosen are of");
    assertThat(overhaulWarnings(fit, pump)).doesNotContain("the records chosen");
  }

  @Test
  void aNumberBeyondAnyDoubleIsRefusedByItsField() {
    Map<String, ?> input =
        Map.of("shape", new BigDecimal("1e999"), "scale", 800, "serviceLevel", 0.9);
    Map<String, ?> request =
        Map.of("kind", "fleet-forecast", "input", input, "records", Map.of("type", fleet.type()));
    assertThat(api.post("/studies", request).expect(422).json().at("/errors/0/field").asText())
        .isEqualTo("shape");
  }

  private String overhaulWarnings(long fit, Map<String, ?> records) {
    Map<String, ?> input = Map.of("overhaulCost", 500, "tolerance", 0.05);
    Map<String, ?> request =
        Map.of("kind", "overhaul-interval", "from", fit, "records", records, "input", input);
    return result(api.post("/studies", request).id()).get("warnings").toString();
  }

  private void fail(String serial, String date, int meter, String part, String repair, int cost) {
    fleet
        .log(
            serial,
            date,
            "failure",
            meter,
            "component",
            part,
            "restoration",
            repair,
            "cost",
            cost,
            "failureMode",
            "Wear",
            "downtimeHours",
            2)
        .id();
  }

  private long save(String kind, Map<String, ?> input, Map<String, ?> records) {
    return api.post("/studies", Map.of("kind", kind, "input", input, "records", records)).id();
  }

  private JsonNode result(long study) {
    return api.get("/studies/" + study).json().get("result");
  }

  private List<String> rows(long study) {
    return api.get("/studies/" + study + "/data.csv").expect(200).text().lines().skip(1).toList();
  }
}
