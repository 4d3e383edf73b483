package org.fleetlife.fleet.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MovesTest {
  private final String coast = Api.unique("Coast");
  private final String inland = Api.unique("Inland");
  private Api api;
  private TestFleet fleet;

  @BeforeEach
  void addTwoSites() {
    api = Api.admin();
    api.post("/sites", Map.of("name", coast)).id();
    api.post("/sites", Map.of("name", inland)).id();
    fleet = TestFleet.of(api, "hours");
  }

  @Test
  void usageAndFailuresCountAtTheSiteWhereTheyHappened() {
    long unit = unit("a", coast);
    for (int day : List.of(10, 30, 50, 70)) {
      fleet.log(serial("a"), date(day), "failure", 10 * day, "cost", day).id();
    }
    fleet.log(serial("a"), date(80), "reading", 800).id();
    move(unit, inland, date(20)).expect(201);
    move(unit, coast, date(50)).expect(201);

    assertThat(rows(fit(coast)))
        .containsExactly(
            "0,100,failed", "100,200,suspended", "500,700,failed", "700,800,suspended");
    long inlandFit = fit(inland);
    assertThat(rows(inlandFit)).containsExactly("200,300,failed", "300,500,failed");
    JsonNode trend = study("trend", Map.of(), Map.of("site", coast));
    assertThat(trend.at("/result/failures").asInt()).isEqualTo(2);
    assertThat(
            study(
                    "overhaul-interval",
                    Map.of("shape", 2, "scale", 100, "overhaulCost", 50, "tolerance", 0.05),
                    Map.of("site", inland))
                .at("/input/repairCost")
                .asInt())
        .isEqualTo(40);

    fleet.log(serial("a"), date(75), "failure", 750).id();
    assertThat(api.get("/studies/" + inlandFit).json().get("stale").asBoolean()).isFalse();
    fleet.log(serial("a"), date(40), "failure", 400).id();
    assertThat(api.get("/studies/" + inlandFit).json().get("stale").asBoolean()).isTrue();
  }

  @Test
  void halfTheUnitsChangeSitesTodayAndNoComparisonAdviceOrScorecardChanges() {
    Random random = new Random(4);
    StringBuilder log = new StringBuilder("serial,date,meter,event,restoration,cost\n");
    List<Long> units = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      units.add(unit("u" + i, i < 8 ? coast : inland));
      double scale = i < 8 ? 500 : 1500;
      for (double at = 0; (at += scale * Math.cbrt(random.nextExponential())) < 10_000; ) {
        log.append(
            "%s,%s,%d,failure,renewed,5000\n"
                .formatted(serial("u" + i), date((int) at / 10 + 1), (int) at + 1));
      }
      log.append("%s,%s,10010,reading,,\n".formatted(serial("u" + i), date(1001)));
    }
    api.post("/imports/events", log.toString()).expect(200);
    Map<String, Object> cost = Map.of("plannedCost", 500);
    List<Long> plans =
        Stream.of(Map.of("until", date(600)), Map.of("until", date(600), "site", coast))
            .map(records -> study("maintenance-advice", cost, records).get("id").asLong())
            .toList();
    Supplier<List<JsonNode>> answers =
        () ->
            List.of(
                study("life-comparison", Map.of("groupBy", "site"), Map.of()).at("/result/scales"),
                api.get("/studies/" + plans.get(0) + "/scorecard").json().get("stages"),
                api.get("/studies/" + plans.get(1) + "/scorecard").json().get("stages"),
                study("maintenance-advice", cost, Map.of()).at("/result/plans"));
    List<JsonNode> before = answers.get();
    assertThat(before).allMatch(answer -> answer.size() > 1);
    assertThat(before.get(0).get(coast).asDouble())
        .isLessThan(before.get(0).get(inland).asDouble() / 2);

    for (int i = 0; i < units.size(); i += 2) {
      move(units.get(i), i < 8 ? inland : coast, Dates.today().toString()).expect(201);
    }

    assertThat(answers.get()).isEqualTo(before);
    // The coast still has eight units in use, though twelve have been there.
    assertThat(
            study("maintenance-advice", cost, Map.of("site", coast))
                .at("/result/usagePerYear")
                .asDouble())
        .isCloseTo(8 * 3652.5, within(300.0));
    assertThat(api.get("/units/" + units.get(0)).json().get("site").asText()).isEqualTo(inland);
  }

  @Test
  void theFormAsksWhatANewSiteMeansAndAPutCorrectsTheWholeHistory() {
    long unit = unit("a", coast);
    Visitor visitor = Visitor.as(api);
    Reply asked =
        visitor.submit(
            visitor.open("/units/" + unit + "/edit"),
            "Save the correction",
            Map.of("site", inland, "reason", "Sent inland"));
    assertThat(asked.expect(422).words()).contains("Say whether the unit has moved");

    assertThat(
            visitor
                .submit(
                    asked, "Save the correction", Map.of("siteChange", "move", "movedOn", date(20)))
                .expect(200)
                .words())
        .contains("Moves between sites", date(20) + " " + coast + " " + inland);
    put(unit, inland);
    assertThat(api.get("/units/" + unit + "/moves").json()).hasSize(1);
    put(unit, coast);
    assertThat(api.get("/units/" + unit + "/moves").json()).isEmpty();
  }

  @Test
  void movesComeInOrderAndAreTakenBackInOrder() {
    long unit = unit("a", coast);
    assertThat(move(unit, coast, date(5)).errors())
        .containsExactly("site: The unit is at this site already.");
    assertThat(move(unit, inland, date(-1)).errors().get(0))
        .contains("date: The unit entered service after");
    assertThat(move(unit, inland, "2199-01-01").errors().get(0)).contains("future");
    long first = move(unit, inland, date(20)).id();
    assertThat(move(unit, coast, date(10)).errors().get(0)).contains("a later move");
    Visitor visitor = Visitor.as(api);
    visitor
        .submit(visitor.open("/moves/new/" + unit), "Move the unit", Map.of("site", coast))
        .expect(200);
    long second = api.get("/units/" + unit + "/moves").json().at("/0/id").asLong();

    Map<String, String> reason = Map.of("reason", "It never went");
    assertThat(api.post("/moves/" + first + "/void", reason).errors().get(0))
        .contains("later moves first");
    visitor.submit(visitor.open("/moves/" + second + "/void"), "Void the move", reason).expect(200);
    assertThat(api.get("/units/" + unit).json().get("site").asText()).isEqualTo(inland);
    api.post("/units/" + unit + "/void", reason).expect(200);
  }

  private long unit(String name, String site) {
    return api.post(
            "/units",
            Map.of(
                "serial", serial(name), "type", fleet.type(), "site", site, "inService", date(0)))
        .id();
  }

  private void put(long unit, String site) {
    api.put(
            "/units/" + unit,
            Map.of("serial", serial("a"), "type", fleet.type(), "site", site, "reason", "Wrong"))
        .expect(200);
  }

  private Reply move(long unit, String site, String date) {
    return api.post("/units/" + unit + "/moves", Map.of("site", site, "date", date));
  }

  private long fit(String site) {
    return study("life-fit", Map.of("distribution", "exponential"), Map.of("site", site))
        .get("id")
        .asLong();
  }

  private JsonNode study(String kind, Map<String, ?> input, Map<String, String> scope) {
    Map<String, String> records = new HashMap<>(scope);
    records.put("type", fleet.type());
    return api.post("/studies", Map.of("kind", kind, "input", input, "records", records))
        .expect(201)
        .json();
  }

  private List<String> rows(long study) {
    return api.get("/studies/" + study + "/data.csv")
        .text()
        .lines()
        .skip(1)
        .map(line -> String.join(",", List.of(line.split(",", -1)).subList(1, 4)))
        .toList();
  }

  private String serial(String name) {
    return fleet.type() + name;
  }

  private static String date(int day) {
    return LocalDate.of(2020, 1, 1).plusDays(day).toString();
  }
}
