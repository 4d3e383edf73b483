package org.fleetlife.kind.economiclife;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

/** The repair limits and the capital plan that follow from an economic life. */
@QuarkusTest
class ReplacementsTest extends PricedStudies {
  @Test
  void anApprovedStudyGivesLimitsAndAPlanAndKeepsItsPrice() {
    AgeingFleet fleet = AgeingFleet.of40(2, 1.25);
    String type = fleet.importAs(engineer);
    long id = study(type, PRICED).id();
    JsonNode study = engineer.get("/studies/" + id).json();
    JsonNode result = study.get("result");
    assertThat(result.get("economicLife").asInt()).isEqualTo(fleet.study().economicLife());
    assertThat(study.get("stale").asBoolean()).isFalse();
    assertThat(engineer.post("/studies/" + id + "/verify", "").json().get("reproduced").asBoolean())
        .isTrue();
    assertThat(engineer.post("/calculations/economic-life", study.get("input")).json().get("units"))
        .isEqualTo(result.get("units"));
    for (String format : List.of("pdf", "xlsx", "csv", "json", "zip")) {
      engineer.get("/studies/" + id + "/export." + format).expect(200);
    }

    JsonNode young =
        result
            .get("units")
            .valueStream()
            .filter(unit -> unit.get("replaceIn").asInt() > 1)
            .findFirst()
            .orElseThrow();
    String serial = young.get("serial").asText();
    String limit = "/units/" + unitId(serial) + "/repair-limit";
    engineer.get(limit).expect(404);
    approve(id);
    assertThat(engineer.get(limit).json().get("repairLimit")).isEqualTo(young.get("repairLimit"));

    String plan = "/studies/" + id + "/capital-plan";
    long dueNow =
        result
            .get("units")
            .valueStream()
            .filter(unit -> unit.get("replaceIn").asInt() == 0)
            .count();
    assertThat(engineer.get(plan).json().at("/years/0/cost").asDouble())
        .isEqualTo(AgeingFleet.PRICE * (double) dueNow);
    JsonNode first = engineer.get(plan + "?budget=350000").json().at("/years/0");
    assertThat(List.of(first.get("replaced").asLong(), first.get("waiting").asLong()))
        .containsExactly(3L, dueNow - 3);
    assertThat(
            engineer
                .get(plan + "/export.csv?budget=350000")
                .text()
                .lines()
                .filter(line -> line.contains(",replace,")))
        .hasSize(15);
    assertThat(engineer.get(plan + "?budget=250.125").expect(200).json().get("budget").asDouble())
        .isEqualTo(250.125);
    assertThat(Visitor.as(engineer).open(plan + "?budget=250.000").words())
        .contains("could mean 250000 or 250.");
    assertThat(engineer.get(plan + "?budget=-1").errors())
        .singleElement()
        .asString()
        .contains("budget");

    // The price and the loss are now the type's, and an hour of downtime has a price.
    JsonNode dearer =
        study(type, Map.of("yearlyDiscount", 0.05, "downtimeCostPerHour", 100)).expect(201).json();
    assertThat(dearer.at("/input/price").asDouble()).isEqualTo(AgeingFleet.PRICE);
    assertThat(
            dearer.at("/result/yearlyCosts/4").asDouble() - result.at("/yearlyCosts/4").asDouble())
        .isBetween(2500.0, 5000.0);

    // A later approval that names no life ends the limits.
    String price = "/types/" + idOf("/types", "name", type) + "/price";
    assertThat(engineer.put(price, Map.of("price", 0, "yearlyLoss", 20)).errors()).hasSize(2);
    engineer.put(price, Map.of("price", 5e7, "yearlyLoss", 0.2)).expect(200);
    assertThat(engineer.get("/studies/" + id).json().get("stale").asBoolean()).isTrue();
    engineer.post("/studies/" + id + "/rerun", "").expect(201);
    JsonNode keep = study(type, Map.of("yearlyDiscount", 0.05)).expect(201).json();
    assertThat(keep.get("answer").asText()).startsWith("Keep them at least until");
    approve(keep.get("id").asLong());
    engineer.get(limit).expect(404);
    engineer.get("/studies/" + keep.get("id") + "/capital-plan").expect(404);
  }

  @Test
  void aBadUnitGoesSoonerAndARetiredOneHasNoLimit() {
    AgeingFleet fleet = AgeingFleet.of40(2, 1.25);
    String type = fleet.importAs(engineer);
    StringBuilder events = new StringBuilder("serial,date,meter,event,cost\n");
    for (String twin : List.of("/good", "/bad")) {
      engineer
          .post(
              "/units",
              Map.of(
                  "serial",
                  type + twin,
                  "type",
                  type,
                  "inService",
                  AgeingFleet.TODAY.minusDays(1100)))
          .id();
      for (int day = 20; day <= 1100; day += twin.equals("/bad") ? 20 : 90) {
        events.append(
            type
                + twin
                + ","
                + AgeingFleet.TODAY.minusDays(1100L - day)
                + ","
                + 5 * day
                + ",failure,1000\n");
      }
    }
    engineer.post("/imports/events", events.toString()).expect(200);
    JsonNode study = study(type, PRICED).expect(201).json();
    Map<String, JsonNode> units =
        study
            .at("/result/units")
            .valueStream()
            .collect(Collectors.toMap(unit -> unit.get("serial").asText(), unit -> unit));
    JsonNode bad = units.get(type + "/bad");
    assertThat(bad.get("upkeepRatio").asDouble()).isGreaterThan(1.5);
    assertThat(bad.get("replaceIn").asInt())
        .isLessThan(units.get(type + "/good").get("replaceIn").asInt());
    approve(study.get("id").asLong());

    String limit = "/units/" + unitId(type + "/bad") + "/repair-limit";
    assertThat(engineer.get(limit).json().get("upkeepRatio")).isEqualTo(bad.get("upkeepRatio"));
    // Its ratio follows it to another serial, and does not pass to the unit that takes the old one.
    ObjectNode renamed = (ObjectNode) engineer.get("/units/" + unitId(type + "/bad")).json();
    engineer
        .put(
            "/units/" + renamed.remove("id"),
            renamed
                .put("serial", type + "/worse")
                .put("reason", "A new plate")
                .without("voidReason"))
        .expect(200);
    assertThat(engineer.get(limit).json().get("upkeepRatio")).isEqualTo(bad.get("upkeepRatio"));
    assertThat(
            engineer
                .get("/units/" + enter(type, "/bad", 0, Map.of()) + "/repair-limit")
                .json()
                .get("upkeepRatio")
                .asDouble())
        .isEqualTo(1);
    engineer
        .post(
            "/events",
            Map.of("serial", type + "/worse", "date", AgeingFleet.TODAY, "kind", "retired"))
        .id();
    engineer.get(limit).expect(404);
  }

  @Test
  void aUnitBoughtUsedNeverPassesForNewHoweverItWasEntered() {
    String type = AgeingFleet.of40(2, 1.25).importAs(engineer);
    LocalDate bought = AgeingFleet.TODAY.minusDays(700);
    enter(type, "/plain", 20_000, Map.of());
    enter(type, "/stated", 20_000, Map.of("meterAtStart", 20_000));
    enter(type, "/late", 20_000, Map.of("recordsFrom", bought.plusDays(100)));
    enter(type, "/new", 12, Map.of("meterAtStart", 12));
    enter(type, "/new-late", 0, Map.of("meterAtStart", 1000));
    JsonNode study = study(type, PRICED).expect(201).json();
    assertThat(study.at("/result/unknownAges").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrder(type + "/plain", type + "/stated", type + "/late");
    approve(study.get("id").asLong());

    engineer.get("/units/" + enter(type, "/since", 20_000, Map.of()) + "/repair-limit").expect(404);
    engineer.get("/units/" + enter(type, "/new-since", 0, Map.of()) + "/repair-limit").expect(200);
    assertThat(
            engineer
                .get("/studies/" + study.get("id") + "/capital-plan")
                .json()
                .get("unknownAges")
                .asInt())
        .isEqualTo(4);
  }

  @Test
  void thePagesGiveTheLimitBeforeScrappingAndSayWhenTheirStudyIsOutOfDate() {
    String type = AgeingFleet.of40(2, 1.25).importAs(engineer);
    String unit = "/units/" + enter(type, "/young", 0, Map.of());
    long id = study(type, PRICED).id();
    approve(id);
    double limit = engineer.get(unit + "/repair-limit").json().get("repairLimit").asDouble();
    Visitor visitor = Visitor.as(engineer);
    // At two years, it is worth 100,000 × 0.8².
    assertThat(visitor.open(unit).words())
        .contains(
            "up to about %s before scrapping".formatted(LifeSentence.about(limit + 64_000)),
            "only if it sells for 64,000 unrepaired")
        .doesNotContain("have changed since");

    String plan = CapitalPlanPages.path(id);
    engineer
        .put("/types/" + idOf("/types", "name", type) + "/price", Map.of("price", 2e5))
        .expect(200);
    assertThat(List.of(visitor.open(unit).words(), visitor.open(plan).words()))
        .allMatch(words -> words.contains("the price have changed since"));
    approve(study(type, PRICED).id());
    assertThat(visitor.open(plan).words()).contains("no longer in force");
  }

  /** A unit that came 700 days ago with this reading, and works five hours a day. */
  private long enter(String type, String name, int brought, Map<String, Object> stated) {
    LocalDate bought = AgeingFleet.TODAY.minusDays(700);
    Map<String, Object> unit = new HashMap<>(stated);
    unit.putAll(Map.of("serial", type + name, "type", type, "inService", bought));
    long id = engineer.post("/units", unit).id();
    for (int day : List.of(300, 650)) {
      engineer
          .post(
              "/events",
              Map.of(
                  "serial",
                  type + name,
                  "date",
                  bought.plusDays(day),
                  "kind",
                  "reading",
                  "meter",
                  brought + 5 * day))
          .id();
    }
    return id;
  }

  private void approve(long id) {
    engineer.post("/studies/" + id + "/submit", "{}").expect(200);
    Api.as("manager").post("/studies/" + id + "/approve", "{}").expect(200);
  }

  private long unitId(String serial) {
    return idOf("/units", "serial", serial);
  }
}
