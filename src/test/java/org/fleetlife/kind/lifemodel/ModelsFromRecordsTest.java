package org.fleetlife.kind.lifemodel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.compound.SimulatedLives;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

/** Failure modes, batches and repairs, from the records to a saved study. */
@QuarkusTest
class ModelsFromRecordsTest {
  private final Api api = Api.admin();
  private final TestFleet fleet = TestFleet.of(api, "hours");

  @Test
  void aFitOfOneModeFindsTheWearThatThePooledFitHides() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("/faults/modes.csv")) {
      load(
          "events",
          new String(file.readAllBytes(), UTF_8).replace("\nW", "\n" + fleet.type() + "W"));
    }
    JsonNode pooled = study("life-fit", Map.of(), Map.of());
    assertThat(pooled.at("/result/parameters/shape").asDouble()).isCloseTo(0.96, within(0.005));
    assertThat(pooled.at("/result/fitCheck/offers/0/model").asText()).isEqualTo("modes");

    JsonNode wear = study("life-fit", Map.of(), Map.of("failureMode", " WEAR"));
    assertThat(wear.at("/result/parameters/shape").asDouble()).isCloseTo(9.30, within(0.005));
    assertThat(wear.at("/result/parameters/scale").asDouble()).isCloseTo(1156, within(0.5));
    assertThat(wear.at("/result/suspensions").asInt()).isEqualTo(4);
    assertThat(wear.at("/result/warnings").toString())
        .contains("Only failures of the mode “wear” count");
    assertThat(
            api.post("/studies", request("life-fit", Map.of(), Map.of("failureMode", "rust")))
                .errors())
        .containsExactly(
            "records.failureMode: No failure of this type has the mode “rust”. Its modes are"
                + " “wear”, “accident”.");

    Visitor visitor = Visitor.as(api);
    String offer =
        visitor
            .open("/studies/" + pooled.get("id"))
            .html()
            .select("a:contains(Fit each failure mode)")
            .attr("href");
    Reply model = visitor.submit(visitor.open(offer), "Save the study", Map.of()).expect(200);
    assertThat(model.words())
        .contains("“wear” comes with wear (shape 9.3)")
        .doesNotContain("cannot pay");
    String next = model.html().select("a:contains(When should we renew)").attr("href");
    Reply decision =
        visitor
            .submit(
                visitor.open(next),
                "Save the study",
                Map.of("repairCost", "900", "maintenanceCost", "100"))
            .expect(200);
    assertThat(decision.words()).contains("Maintain at", "Competing failure modes");
    assertVerifies(decision.response().uri().getPath());
  }

  @Test
  void caseAndSpacingMakeNoNewModeAndAMergeCanBeUndone() {
    String serial = fleet.unit();
    List<String> words = List.of("Seal leak", "seal  LEAK", "Leak", "Bearing");
    for (int i = 0; i < words.size(); i++) {
      fleet
          .log(
              serial,
              "2021-0" + (i + 1) + "-01",
              "failure",
              100 * (i + 1),
              "failureMode",
              words.get(i),
              "cost",
              100 * (i + 1))
          .id();
    }
    fleet.log(serial, "2021-06-01", "reading", 900).id();
    String type = "/types/" + fleet.typeId();
    assertThat(api.get(type + "/modes").json().findValuesAsText("name"))
        .containsExactly("Seal leak", "Leak", "Bearing");
    Visitor visitor = Visitor.as(api);
    assertThat(
            visitor
                .open("/suggestions/failure-modes?q=LEAK&serial=" + serial)
                .json()
                .findValuesAsText("value"))
        .containsExactly("Seal leak", "Leak");
    JsonNode before = study("life-fit", Map.of(), Map.of("failureMode", "sealleak"));
    assertThat(before.at("/result/failures").asInt()).isEqualTo(2);

    byte[] stored = api.get("/events?serial=" + serial).bytes();
    visitor
        .submit(
            visitor.open(type + "/modes/merge"),
            "Merge them",
            Map.of("mode", "Leak", "into", "Seal leak"))
        .expect(200);
    assertThat(api.get("/events?serial=" + serial).bytes()).isEqualTo(stored);
    assertThat(api.get("/studies/" + before.get("id")).json().get("stale").asBoolean()).isTrue();
    JsonNode merged = study("life-fit", Map.of(), Map.of("failureMode", "leak"));
    assertThat(merged.at("/result/failures").asInt()).isEqualTo(3);
    assertThat(
            study("trend", Map.of(), Map.of("failureMode", "leak")).at("/result/failures").asInt())
        .isEqualTo(3);
    Map<String, Object> decision =
        Map.of(
            "kind",
            "overhaul-interval",
            "from",
            merged.get("id"),
            "input",
            Map.of("overhaulCost", 9, "tolerance", 0.05));
    assertThat(api.post("/studies", decision).expect(201).json().at("/input/repairCost").asDouble())
        .isEqualTo(200);
    assertThat(
            api.post(type + "/mode-merges", Map.of("mode", "seal leak", "into", "LEAK")).errors())
        .containsExactly("into: These are one mode already. Choose another.");

    long merge = api.get(type + "/mode-merges").json().at("/items/0/id").asLong();
    assertThat(visitor.open("/mode-merges/" + merge).expect(200).words())
        .contains("“Leak” counts as “Seal leak”");
    api.post("/mode-merges/" + merge + "/void", Map.of("reason", "They differ")).expect(200);
    assertThat(api.get(type + "/modes").json().get("items")).hasSize(3);
  }

  @Test
  void unitsAreComparedByBatchSupplierSiteAndLife() {
    StringBuilder units = new StringBuilder("serial,site,batch,supplier,meter_at_start\n");
    StringBuilder events = new StringBuilder("serial,date,meter,event\n");
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      String serial = fleet.type() + "-" + i;
      units.append(
          "%s,%s,%s,%s,0%n"
              .formatted(
                  serial,
                  fleet.type() + i % 3,
                  i % 2 == 0 ? "Good" : "Poor",
                  i < 50 ? "S" + i / 25 : ""));
      long meter = 0;
      for (int life = 0; life < 2; life++) {
        meter +=
            Math.round(
                new Weibull(4, 1000.0 / (1 + i % 2) / (1 + life)).quantile(random.nextDouble()));
        events.append("%s,%d-01-01,%d,failure_and_renewal%n".formatted(serial, 2021 + life, meter));
      }
    }
    load("units", units.toString());
    load("events", events.toString());
    JsonNode batches = study("life-comparison", Map.of("groupBy", "batch"), Map.of());
    assertThat(batches.get("answer").asText()).startsWith("“Poor” is worse");
    assertThat(batches.at("/result/groups/0/ratio").asDouble()).isCloseTo(0.5, within(0.08));
    assertVerifies("/studies/" + batches.get("id"));
    JsonNode lives = study("life-comparison", Map.of("groupBy", "life"), Map.of());
    assertThat(
            lives.at("/result/scales/Later lives").asDouble()
                / lives.at("/result/scales/First life").asDouble())
        .isCloseTo(0.5, within(0.08));
    assertThat(study("life-comparison", Map.of(), Map.of()).at("/result/scales")).hasSize(3);
    assertThat(
            study("life-comparison", Map.of("groupBy", "supplier"), Map.of())
                .at("/result/warnings")
                .toString())
        .contains("Left out, with no supplier: 10 units.");
    assertThat(api.get("/exports/units.csv").text()).contains(",batch,supplier", ",Poor,S1");
  }

  @Test
  void aUnitsBatchIsKeptWhenLeftOutAndFilledByALaterFile() {
    Map<String, Object> unit =
        new HashMap<>(Map.of("serial", Api.unique("U"), "type", fleet.type(), "batch", " B7 "));
    String path = "/units/" + api.post("/units", unit).id();
    load("units", "serial,batch,supplier\n" + unit.get("serial") + ",Other,Acme\n");
    unit.remove("batch");
    unit.put("reason", "A test");
    JsonNode kept = api.put(path, unit).expect(200).json();
    assertThat(List.of(kept.get("batch").asText(), kept.get("supplier").asText()))
        .containsExactly("B7", "Acme");
    Visitor visitor = Visitor.as(api);
    visitor
        .submit(
            visitor.open(path + "/edit"),
            "Save the correction",
            Map.of("batch", "", "reason", "A test"))
        .expect(200);
    assertThat(api.get(path).json().get("batch").isNull()).isTrue();
    assertThat(visitor.open(path).words()).contains("Acme");
  }

  @Test
  void aRepairsEffectIsReadFromOverhaulToOverhaul() {
    StringBuilder events = new StringBuilder("serial,date,meter,event\n");
    List<Map<String, Object>> runs = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(2);
    for (int run = 0; run < 16; run++) {
      String serial = fleet.type() + "-" + run / 2;
      int start = 2500 * (run % 2);
      List<Long> ages =
          SimulatedLives.repairs(new Weibull(3, 600), 0.2, 2499, random).stream()
              .map(Math::round)
              .toList();
      ages.forEach(
          age ->
              events.append("%s,%s,%d,failure%n".formatted(serial, day(start + age), start + age)));
      events.append("%s,%s,%d,overhaul%n".formatted(serial, day(start + 2500), start + 2500));
      runs.add(Map.of("duration", 2500, "failures", ages));
    }
    load("events", events.toString());
    JsonNode typed =
        api.post("/calculations/repair-effect", Map.of("runs", runs)).expect(200).json();
    JsonNode recorded = study("repair-effect", Map.of(), Map.of());
    assertThat(recorded.at("/result/ageKept").asDouble())
        .isCloseTo(typed.get("ageKept").asDouble(), within(1e-6));
    assertThat(recorded.get("answer").asText())
        .contains("Both “as good as new” and “as bad as old” are ruled out.");
    assertVerifies("/studies/" + recorded.get("id"));

    Map<String, Object> life = Map.of("distribution", "weibull", "shape", 3, "scale", 9000);
    JsonNode discounted =
        study(
            "maintenance-interval",
            Map.of("life", life, "repairCost", 9, "maintenanceCost", 2, "yearlyDiscount", 0.1),
            Map.of());
    assertThat(discounted.at("/result/discountRate").asDouble())
        .isCloseTo(Math.log(1.1) / (5 * 365.25), withinPercentage(0.2));
  }

  /** For a unit that runs five hours a day. */
  private static LocalDate day(long meter) {
    return LocalDate.of(2020, 1, 1).plusDays(meter / 5);
  }

  private void load(String table, String csv) {
    api.post("/imports/" + table + "?value.type=" + fleet.type(), csv).expect(200);
  }

  private JsonNode study(String kind, Map<String, Object> input, Map<String, Object> narrowed) {
    return api.post("/studies", request(kind, input, narrowed)).expect(201).json();
  }

  private Map<String, Object> request(
      String kind, Map<String, Object> input, Map<String, Object> narrowed) {
    Map<String, Object> records = new HashMap<>(narrowed);
    records.put("type", fleet.type());
    return Map.of("kind", kind, "input", input, "records", records);
  }

  private void assertVerifies(String path) {
    assertThat(api.post(path + "/verify", "{}").expect(200).json().get("reproduced").asBoolean())
        .isTrue();
  }
}
