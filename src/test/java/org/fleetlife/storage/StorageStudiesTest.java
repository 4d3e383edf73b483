package org.fleetlife.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.storage.TestStore.PLACED;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StorageStudiesTest {
  private static final double[][] CLIMATES = {{4, 82}, {7, 55}, {12, 70}, {22, 40}, {25, 80}};

  private Api api;
  private TestFleet fleet;

  @BeforeEach
  void setUpAType() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "days", "Seals", "Cells");
  }

  private Reply study(String kind, Map<String, ?> input, Map<String, ?> records) {
    return api.post("/studies", Map.of("kind", kind, "input", input, "records", records));
  }

  private static double trueShare(double years, double temperature, double humidity) {
    return 1.13 - 0.03 * years - 0.004 * temperature - 0.002 * humidity;
  }

  /**
   * Each unit fails when the true share falls below its own uniform draw. A few are lost otherwise.
   */
  private static void simulate(
      TestStore store, long lot, int quantity, double[] climate, Random random) {
    List<Double> draws = new ArrayList<>(random.doubles(quantity).boxed().toList());
    for (int year = 1; year <= 8; year++) {
      double share = trueShare(year, climate[0], climate[1]);
      int before = draws.size();
      draws.removeIf(draw -> draw > share);
      int aged = before - draws.size();
      draws.subList(0, quantity / 50).clear();
      store
          .round(
              year,
              Map.of(
                  lot,
                  Map.of("ageing", aged / 2, "corrosion", aged - aged / 2, "other", quantity / 50)))
          .expect(201);
    }
  }

  @Test
  void simulatedRecordsGiveBackTheirDependenceOnYearsAndClimate() {
    String analogue = TestFleet.of(api, "days").type();
    Random random = new Random(7);
    for (double[] climate : CLIMATES) {
      TestStore store = TestStore.of(api, fleet.type(), climate[0], climate[1]);
      simulate(store, store.batch(20_000), 20_000, climate, random);
      simulate(
          store, new TestStore(api, analogue, store.site()).batch(10_000), 10_000, climate, random);
    }

    JsonNode study =
        study(
                "storage-regression",
                Map.of(
                    "forecast",
                    Map.of("years", 6, "temperature", 15, "humidity", 60),
                    "requiredShare",
                    0.8),
                Map.of("types", List.of(fleet.type(), analogue)))
            .expect(201)
            .json();

    // A site's share is known to about 0.003, which sets these tolerances.
    JsonNode result = study.get("result");
    assertThat(result.at("/coefficients/years").asDouble()).isCloseTo(-0.03, within(0.001));
    assertThat(result.at("/coefficients/temperature").asDouble()).isCloseTo(-0.004, within(0.0004));
    assertThat(result.at("/coefficients/humidity").asDouble()).isCloseTo(-0.002, within(0.0002));
    assertThat(result.at("/forecast/value").asDouble())
        .isCloseTo(trueShare(6, 15, 60), within(0.005));
    assertThat(result.at("/longestStorage/years").asDouble()).isCloseTo(5, within(0.15));
    String path = "/studies/" + study.get("id");
    assertThat(api.get(path + "/data.csv").text().lines()).hasSize(1 + CLIMATES.length * 8);
  }

  @Test
  void tooFewClimatesAndNoFailuresAreNamed() {
    Map<String, String> records = Map.of("type", fleet.type());
    assertThat(study("storage-life", Map.of("at", 5), records).errors())
        .singleElement()
        .asString()
        .contains("no storage inspections");
    List<String> causes = List.of("single site", "collinear", "no failures");
    for (int site = 0; site < causes.size(); site++) {
      TestStore store = TestStore.of(api, fleet.type(), CLIMATES[site][0], CLIMATES[site][1]);
      long lot = store.batch(10);
      store.log(lot, 1, "sound", null, null).id();
      store.log(lot, 2, "failed", 1, "other").id();
      assertThat(study("storage-regression", Map.of(), records).errors())
          .singleElement()
          .asString()
          .contains(causes.get(site));
    }
    assertThat(study("storage-life", Map.of("at", 5), records).errors())
        .singleElement()
        .asString()
        .contains("no failures");
  }

  @Test
  void inspectionsBecomeIntervalRowsAndALaterOneMakesTheStudyStale() {
    TestStore store = TestStore.of(api, fleet.type(), 10, 70);
    long lot = store.batch(20);
    store.batch(9);
    store.log(lot, 4, "failed", 2, "corrosion").id();
    store.round(8, Map.of(lot, Map.of("ageing", 5, "other", 1))).expect(201);
    store.log(lot, 9, "taken_out", 3, null).id();
    store.log(lot, 12, "failed", 6, "ageing").id();

    long all = study("storage-life", Map.of("at", 5), Map.of("type", fleet.type())).id();
    long early =
        study(
                "storage-life",
                Map.of("at", 5),
                Map.of("type", fleet.type(), "until", PLACED.plusYears(12)))
            .id();
    store.log(lot, 13, "sound", null, null).id();

    assertThat(
            api.get("/studies/" + all + "/data.csv")
                .text()
                .lines()
                .skip(1)
                .map(line -> line.substring(line.indexOf(',') + 1)))
        .containsExactly(
            "0,4,failed,2,0",
            "0,8,failed,5,4",
            "0,8,suspended,1,",
            "0,8,suspended,3,",
            "0,12,failed,6,8",
            "0,12,suspended,3,");
    assertThat(api.get("/studies/" + all).json().get("stale").asBoolean()).isTrue();
    assertThat(api.get("/studies/" + early).json().get("stale").asBoolean()).isFalse();
  }

  @Test
  void measurementsGiveLivesThatFeedAStorageLife() {
    TestStore store = TestStore.of(api, fleet.type(), 10, 70);
    long lot = store.batch(3);
    api.post(
            "/storage/parameters",
            Map.of(
                "type",
                fleet.type(),
                "component",
                "Seals",
                "name",
                "Pressure",
                "nominal",
                100,
                "limit",
                80))
        .id();
    api.post(
            "/storage/parameters",
            Map.of(
                "type",
                fleet.type(),
                "component",
                "Cells",
                "name",
                "Leak",
                "nominal",
                0,
                "limit",
                8))
        .id();
    for (int year : new int[] {4, 8}) {
      store.measure(lot, "a", "Pressure", year, 100 - 2 * year).id();
      store.measure(lot, year == 4 ? "b" : "B", "Pressure", year, 100 - year).id();
      store.measure(lot, "b", "Leak", year, 0.5 * year).id();
      store.measure(lot, "c", "Pressure", year, 100).id();
    }

    long paths = study("degradation", Map.of(), Map.of("type", fleet.type())).id();
    long life =
        api.post(
                "/studies",
                Map.of("kind", "storage-life", "input", Map.of("at", 10), "from", paths))
            .id();
    JsonNode seals =
        study(
                "degradation",
                Map.of("limit", 60),
                Map.of("type", fleet.type(), "component", "Seals"))
            .expect(201)
            .json();

    List<String[]> rows =
        api.get("/studies/" + life + "/data.csv")
            .text()
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    assertThat(
            rows.stream()
                .map(row -> Math.round(1e6 * Double.parseDouble(row[2])) / 1e6 + " " + row[3]))
        .containsExactlyInAnyOrder("10.0 failed", "16.0 failed", "8.0 suspended");
    assertThat(
            seals
                .at("/result/units")
                .valueStream()
                .map(unit -> Math.round(unit.get("life").asDouble())))
        .containsExactlyInAnyOrder(20L, 40L, 0L);
    assertThat(study("degradation", Map.of("limit", 60), Map.of("type", fleet.type())).errors())
        .singleElement()
        .asString()
        .contains("several parameters");
  }
}
