package org.fleetlife.home.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fleetlife.testing.SimulatedFleet.NONE;
import static org.fleetlife.testing.SimulatedFleet.weibull;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.model.life.check.Prediction;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ScorecardTest {
  private final Api api = Api.admin();

  @Test
  void aRowThatStraddlesTheEndOfTheDataEntersAtItsAgeThen() {
    TestFleet fleet = TestFleet.of(api, "hours");
    String unit = fleet.unit();
    fleet.log(unit, "2020-01-11", "failure", 100).id();
    // Shape 2 and scale 100, with an interval of 200 and a window from 146 to 274.
    long id =
        approved(
            Map.of(
                "kind",
                "overhaul-interval",
                "records",
                Map.of("type", fleet.type(), "until", "2020-01-16"),
                "input",
                Map.of(
                    "shape",
                    2,
                    "scale",
                    100,
                    "overhaulCost",
                    400,
                    "repairCost",
                    100,
                    "tolerance",
                    0.05)));
    assertThat(card(id).get("verdict").asText()).isEqualTo("too-early");
    fleet.log(unit, "2020-01-21", "failure", 200, "cost", 120).id();
    fleet.log(unit, "2020-01-26", "overhaul", 250, "cost", 380).id();
    fleet.log(unit, "2020-02-25", "overhaul", 550, "cost", 300).id();
    JsonNode card = card(id);
    assertThat(card.get("dataEnd").asText()).isEqualTo("2020-01-16");
    assertThat(card.get("observedFailures").asInt()).isEqualTo(1);
    assertThat(card.get("expectedFailures").asDouble())
        .isCloseTo(2.5 * 2.5 - 1.5 * 1.5 + 9, withinPercentage(0.1));
    assertThat(card.get("verdict").asText()).isEqualTo("better");
    assertThat(card.get("shareInWindow").asDouble()).isEqualTo(0.5);
    assertThat(card.get("spentCostRate").asDouble()).isCloseTo(800.0 / 400, within(1e-9));
    assertThat(card.get("expectedCostRate").asDouble()).isCloseTo(4, within(1e-9));
  }

  @Test
  void adviceIsTestedOnTheYearsThatItDidNotSeeAndAManagerIsCalledBackWhenTheyDiffer() {
    String type = SimulatedFleet.of(weibull(3, 800), 0, false, NONE).importAs(api, 30, 6000, 5000);
    long id =
        approved(
            Map.of(
                "kind",
                "maintenance-advice",
                "records",
                Map.of("type", type, "until", "2021-12-31"),
                "input",
                Map.of("plannedCost", 1000)));
    JsonNode card = card(id);
    assertThat(card.get("verdict").asText()).isEqualTo("holds");
    assertThat(card.get("observedFailures").asInt()).isGreaterThan(50);
    assertThat(card.get("adviceNow").isNull()).isTrue();

    StringBuilder worse = new StringBuilder("serial,date,meter,event\n");
    for (int i = 0; i < 150; i++) {
      worse.append(
          "%s/%d,%s,%d,failure\n"
              .formatted(
                  type,
                  i % 30,
                  LocalDate.of(2022, 1, 8).plusDays(i / 30 * 3L),
                  2950 + i / 30 * 12));
    }
    api.post("/imports/events", worse.toString()).expect(200);
    assertThat(card(id).get("verdict").asText()).isEqualTo("worse");
    Visitor manager = Visitor.as(Api.as("manager"));
    assertThat(manager.open("/").html().select("tr:has(a[href=/studies/" + id + "])").text())
        .contains("Worse than predicted");
    assertThat(manager.open("/studies/" + id).words())
        .contains("The plan no longer holds", "Failures since, against the prediction");
    assertThat(manager.open("/studies/" + id).html().select("h1").text())
        .contains("Worse than predicted");

    Reply again =
        manager.submit(
            manager.open("/studies/" + id), "Ask again with every record up to today", Map.of());
    assertThat(again.html().select("h1").text()).contains(type).doesNotContain("2021-12-31");
    String rerun = "/studies/" + id + "/rerun";
    assertThat(api.post(rerun, "").json().get("result"))
        .isEqualTo(api.get("/studies/" + id).json().get("result"));
    assertThat(api.post(rerun + "?upToToday=true", "").json().get("answer").asText())
        .isEqualTo(again.html().select(".answer").text())
        .isNotEqualTo(api.get("/studies/" + id).json().get("answer").asText());
    api.post(rerun + "?upToToday=yes", "").expect(422);
  }

  @Test
  void aReadingWithADigitTooManyLeavesTheVerdictAndIsNamed() {
    TestFleet fleet = TestFleet.of(api, "hours");
    String unit = fleet.unit();
    long id = steadyPlan(fleet, unit, Map.of());
    fleet.log(unit, "2024-02-09", "reading", 150_000).id();

    JsonNode card = card(id);
    assertThat(card.get("verdict").asText()).isEqualTo("holds");
    assertThat(card.get("expectedFailures").asDouble()).isCloseTo(29, within(1e-6));
    assertThat(card.at("/warnings/0").asText()).contains(unit, "150,000 h", "passed over");
    Reply page = Visitor.as(api).open("/studies/" + id);
    assertThat(page.html().select(".notice.good").text())
        .contains("The plan holds")
        .doesNotContain("passed over");
    assertThat(page.html().select(".notice.caution").text()).contains("passed over");
    assertThat(card.get("adviceNow").isNull()).isTrue();
  }

  @Test
  void aLaterMergeLeavesTheVerdictAndANewNameIsFollowed() {
    TestFleet fleet = TestFleet.of(api, "hours");
    String unit = fleet.unit();
    long id = steadyPlan(fleet, unit, Map.of("failureMode", "Leak"));
    StringBuilder others = new StringBuilder("serial,date,event,failure_mode,cost\n");
    IntStream.range(0, 40)
        .forEach(
            i ->
                others.append(
                    unit
                        + ","
                        + LocalDate.of(2021, 1, 1).plusDays(20L * i)
                        + ",failure,Noise,9\n"));
    api.post("/imports/events", others.toString()).expect(200);
    JsonNode before = card(id);
    String merges = "/types/" + fleet.typeId() + "/mode-merges";
    api.post(merges, Map.of("mode", "Noise", "into", "Leak")).id();

    assertThat(before.get("verdict").asText()).isEqualTo("holds");
    for (String field : List.of("verdict", "observedFailures", "spentCostRate")) {
      assertThat(card(id).get(field)).isEqualTo(before.get(field));
    }

    api.post(merges, Map.of("mode", "Leak", "into", "Leakage")).id();
    fleet
        .log(
            unit, Dates.today().plusDays(1).toString(), "failure", 15_000, "failureMode", "Leakage")
        .id();
    assertThat(card(id).get("observedFailures").asInt())
        .isEqualTo(before.get("observedFailures").asInt() + 1);
  }

  @Test
  void aBandSoWideThatTwiceTheFailuresWouldFitCannotTell() {
    Prediction wide =
        new Prediction(IntStream.range(0, 200).mapToDouble(i -> 3 * Math.exp(i / 30.5)).toArray());

    assertThat(wide.band().high()).isGreaterThan(2000);
    assertThat(wide.judge(300)).isEqualTo(Prediction.Verdict.TOO_EARLY);
    assertThat(new Prediction(new double[] {300}).judge(300)).isEqualTo(Prediction.Verdict.HOLDS);

    TestFleet fleet = TestFleet.of(api, "hours");
    JsonNode few = card(steadyPlan(fleet, fleet.unit(), Map.of("until", "2023-02-01")));
    assertThat(few.get("expectedFailures").asDouble()).isBetween(5.0, 7.0);
    assertThat(few.get("verdict").asText()).isEqualTo("too-early");
    assertThat(few.get("summary").asText()).contains("it cannot tell");
  }

  /**
   * A plan that expects a leak every 500 hours from the 500th, and 14,500 hours that bear it out.
   */
  private long steadyPlan(TestFleet fleet, String unit, Map<String, String> scope) {
    StringBuilder log = new StringBuilder("serial,date,meter,event,failure_mode,cost\n");
    for (int i = 1; i < 30; i++) {
      log.append(
          "%s,%s,%d,failure,Leak,100\n"
              .formatted(unit, LocalDate.of(2020, 1, 1).plusDays(50L * i), 500 * i));
    }
    api.post("/imports/events", log.toString()).expect(200);
    Map<String, String> records =
        new HashMap<>(Map.of("type", fleet.type(), "until", "2020-02-20"));
    records.putAll(scope);
    Map<String, Number> input =
        Map.of("shape", 1, "scale", 500, "overhaulCost", 400, "repairCost", 100, "tolerance", 0.05);
    return approved(Map.of("kind", "overhaul-interval", "records", records, "input", input));
  }

  @Test
  void aFitHasNoScorecard() {
    TestFleet fleet = TestFleet.of(api, "hours");
    fleet.wearOut();
    assertThat(api.get("/studies/" + fleet.fit(api) + "/scorecard").errors())
        .singleElement()
        .asString()
        .contains(
            "Maintenance advice, Overhaul interval, Maintenance interval, Guaranteed interval");
  }

  @Test
  void aTypedLifeIsScoredUnlessItIsFixedAndADiscountedCostIsNotCompared() {
    TestFleet fleet = TestFleet.of(api, "hours");
    steadyPlan(fleet, fleet.unit(), Map.of());
    Map<String, Object> random = Map.of("distribution", "exponential", "mean", 250);

    JsonNode card = card(renewal(fleet, "maintenance-interval", Map.of("life", random)));
    assertThat(card.get("expectedFailures").asDouble()).isCloseTo(14_000 / 250.0, within(1e-6));
    assertThat(card.get("expectedCostRate").asDouble()).isCloseTo(500 / 250.0, within(1e-9));

    long discounted =
        renewal(fleet, "maintenance-interval", Map.of("life", random, "discountRate", 1e-4));
    assertThat(card(discounted).get("expectedCostRate").isNull()).isTrue();

    long fixed =
        renewal(
            fleet,
            "maintenance-interval",
            Map.of("life", Map.of("distribution", "fixed", "value", 250)));
    assertThat(api.get("/studies/" + fixed + "/scorecard").errors().toString())
        .contains("A fixed or an Erlang life has no scorecard");
  }

  @Test
  void aGuaranteeIsScoredOnlyByTheFitBehindIt() {
    TestFleet fleet = TestFleet.of(api, "hours");
    fleet.wearOut();
    long typed =
        renewal(fleet, "guaranteed-interval", Map.of("mean", 500, "standardDeviation", 50));
    Map<String, Object> costs = Map.of("repairCost", 500, "maintenanceCost", 100);
    JsonNode fitted =
        api.post(
                "/studies",
                Map.of("kind", "guaranteed-interval", "from", fleet.fit(api), "input", costs))
            .expect(201)
            .json();

    assertThat(api.get("/studies/" + typed + "/scorecard").errors().toString())
        .contains("Only a study that predicts the failures");
    assertThat(card(fitted.get("id").asLong()).get("expectedCostRate").asDouble())
        .isPositive()
        .isEqualTo(fitted.at("/result/cost/value").asDouble());
  }

  private long renewal(TestFleet fleet, String kind, Map<String, Object> life) {
    Map<String, Object> input = new HashMap<>(life);
    input.putAll(Map.of("repairCost", 500, "maintenanceCost", 100));
    Map<String, String> records = Map.of("type", fleet.type(), "until", "2020-02-20");
    return api.post("/studies", Map.of("kind", kind, "records", records, "input", input)).id();
  }

  private JsonNode card(long id) {
    return api.get("/studies/" + id + "/scorecard").expect(200).json();
  }

  private long approved(Map<String, Object> request) {
    long id = api.post("/studies", request).id();
    api.post("/studies/" + id + "/submit", "").expect(200);
    return PlannedFleet.approve(id);
  }
}
