package org.fleetlife.kind.maintenanceadvice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small logs on which advice once did harm, from the file to the answer. */
@QuarkusTest
class ExaminedLogsTest {
  private final Api api = Api.admin();
  private final String type = Api.unique("Examined");

  @Test
  void fourOrdersWithinDaysAreOneJob() {
    load("events", "one-job-many-orders.csv", "Loader");
    JsonNode study = advise(null, Map.of());
    JsonNode result = study.get("result");

    // One of the 96 is on the day of a failure, and so is taken for its repair.
    assertThat(result.at("/cautions/0/text").asText()).contains("95 orders are only 24 jobs");
    assertThat(result.at("/present/interval").asDouble()).isEqualTo(180);
    assertThat(result.at("/plans/0/interval").asDouble()).isBetween(180.0, 225.0);
    assertThat(result.get("reasons").toString()).contains("planned work 395.8");
    assertThat(result.get("spendPerYear").asDouble()).isCloseTo(10_500, withinPercentage(12));
    assertThat(result.get("savingPerYear").asDouble()).isLessThan(4800 * 0.25);
    assertThat(
            api.post("/studies/" + study.get("id") + "/verify", "").json().get("verdict").asText())
        .isEqualTo("reproduced");
    assertThat(fit(Map.of()).at("/result/warnings").toString())
        .contains("95 orders are only 24 jobs");
  }

  @Test
  void tyresThatAreChangedWhenWornAreAskedAboutOnce() {
    load("events", "tyres-changed-when-worn.csv", "Tipper");
    JsonNode asked = advise("Tyre", Map.of());
    assertThat(asked.at("/result/questions").findValuesAsText("name"))
        .containsExactly("positions", "onCondition");
    assertThat(asked.get("answer").asText()).startsWith("How many of these does one unit have?");

    Visitor engineer = Visitor.as(Api.as("engineer"));
    Reply page = engineer.open("/studies/" + asked.get("id"));
    assertThat(
            engineer
                .open(page.html().selectFirst("a:contains(The planned renewals)").attr("href"))
                .expect(200)
                .words())
        .contains("Tyre");
    Reply refused =
        engineer
            .submit(page, "Keep the answer", Map.of("positions", "0", "onCondition", "true"))
            .expect(422);
    assertThat(refused.html().select("[name=onCondition] [selected]").val()).isEqualTo("true");
    engineer.submit(refused, "Keep", Map.of("positions", "6")).expect(200);

    String costs = "/types/" + asked.at("/scope/types/0/id") + "/costs?component=Tyre";
    assertThat(
            api.put(costs, Map.of("failureCost", 900)).expect(200).json().get("positions").asInt())
        .isEqualTo(6);
    JsonNode answered = advise("Tyre", Map.of());
    assertThat(answered.at("/result/questions")).isEmpty();
    assertThat(answered.get("answer").asText())
        .startsWith("Change nothing: go on renewing what looks worn.");
    assertThat(answered.at("/result/savingPerYear").asDouble()).isZero();
    // What its latest 30 events cost, over their days.
    assertThat(answered.at("/result/spendPerYear").asDouble())
        .isCloseTo(15400 * 365.25 / 395, withinPercentage(1));
    assertThat(api.get("/audit?subjectType=type&subjectId=" + asked.at("/scope/types/0/id")).text())
        .contains("questions answered");
    assertThat(
            api.post("/studies/" + asked.get("id") + "/verify", "").json().get("verdict").asText())
        .isEqualTo("reproduced");
  }

  @Test
  void tyresThatAreChangedOneAtATimeAreNotPricedAsSets() {
    load("events", "tyres-changed-when-worn.csv", "Tipper");
    JsonNode study = advise("Tyre", Map.of("positions", 6, "onCondition", false));

    assertThat(study.get("answer").asText())
        .startsWith("Change nothing: go on renewing them one at a time.");
    assertThat(study.at("/result/savingPerYear").asDouble()).isZero();
    assertThat(study.at("/result/spendPerYear").asDouble()).isCloseTo(14_000, withinPercentage(10));
  }

  @Test
  void anAgeLimitSaysWhatItsStopIsPricedAtAndWhatLimitItReplaces() {
    load("events", "tyres-changed-when-worn.csv", "Tipper");
    JsonNode study =
        advise(
            "Tyre",
            Map.of(
                "positions", 1, "onCondition", true, "failureCost", 1e6, "presentInterval", 400));

    assertThat(study.get("answer").asText()).contains("Today's limit is 400 days.");
    assertThat(study.at("/result/warnings").toString())
        .contains("priced like the renewals on record");
  }

  @Test
  void aSetThatIsBookedAsAnOrderForEachPartCostsTheirSum() {
    StringBuilder log =
        new StringBuilder("serial,type,date,meter,event,component,restoration,cost\n");
    String line = "%s-%d,%s,%s,%d,%s,Belt,renewed,%d\n";
    LocalDate first = LocalDate.of(2018, 1, 1);
    for (int unit = 0; unit < 8; unit++) {
      for (int job = 1; job <= 12; job++) {
        String order =
            line.formatted(
                type, unit, type, first.plusDays(100L * job), 1000 * job, "maintenance", 100);
        log.append(order.repeat(3));
      }
      int days = 95 + 97 * unit;
      log.append(line.formatted(type, unit, type, first.plusDays(days), 10 * days, "failure", 900));
    }
    api.post("/imports/events", log.toString()).expect(200);

    assertThat(advise("Belt", Map.of("positions", 3)).at("/result/reasons").toString())
        .contains("planned work 300.");
  }

  @Test
  void whatTheAuthorChoseOutlastsAnAnswer() {
    load("events", "tyres-changed-when-worn.csv", "Tipper");
    JsonNode asked =
        advise("Tyre", Map.of("safetyCritical", true, "tolerance", 0.02, "onCondition", true));
    Visitor engineer = Visitor.as(Api.as("engineer"));
    Reply back =
        engineer
            .submit(
                engineer.open("/studies/" + asked.get("id")),
                "Keep the answer",
                Map.of("positions", "6"))
            .expect(200);

    assertThat(back.html().select("[name=safetyCritical][checked]")).hasSize(1);
    assertThat(back.html().select("[name=tolerance]").val()).isEqualTo("2");
    assertThat(back.html().select("[name=onCondition] [selected]").val()).isEqualTo("true");
  }

  @Test
  void renewalsThatAreStillNotWrittenDownDoNotRefuteThePlan() {
    Random random = new Random(3);
    LocalDate first = LocalDate.of(2016, 1, 1);
    StringBuilder log = new StringBuilder("serial,type,date,meter,event,restoration,cost\n");
    for (int unit = 0; unit < 80; unit++) {
      String head = "%s-%d,%s,".formatted(type, unit, type);
      String event = "reading,,";
      for (long meter = 0; meter < 15_000; ) {
        if (!event.startsWith("maintenance") || random.nextInt(10) > 0) {
          log.append("%s%s,%d,%s\n".formatted(head, first.plusDays(meter / 5), meter, event));
        }
        long life = 1 + Math.round(1600 * Math.cbrt(random.nextExponential()));
        long due = random.nextLong(950, 1050);
        event = life < due ? "failure,renewed,300" : "maintenance,renewed,100";
        meter += Math.min(life, due);
      }
      log.append("%s%s,15000,reading,,\n".formatted(head, first.plusDays(3000)));
    }
    api.post("/imports/events", log.toString()).expect(200);
    Map<String, String> records = Map.of("type", type, "until", first.plusDays(1800).toString());
    JsonNode study =
        api.post(
                "/studies",
                Map.of("kind", "maintenance-advice", "records", records, "input", Map.of()))
            .expect(201)
            .json();
    JsonNode card = api.get("/studies/" + study.get("id") + "/scorecard").expect(200).json();

    assertThat(card.get("verdict").asText()).isEqualTo("holds");
    assertThat(card.get("expectedFailures").asDouble())
        .isCloseTo(card.get("observedFailures").asDouble(), withinPercentage(25));
  }

  @Test
  void failuresThatStartLaterAreNoWear() {
    load("events", "failures-start-later.csv", "Press");
    JsonNode result = advise(null, Map.of("plannedCost", 800)).get("result");

    assertThat(result.get("plans")).isEmpty();
    assertThat(result.at("/reasons/0").asText())
        .contains("only from 2022-08-31", "their rate was steady");
  }

  @ParameterizedTest
  @CsvSource({
    "one-month-of-failures.csv, Ticket machine, 144",
    "first-failure-dropped.csv, Kiosk, 11"
  })
  void failuresAtUnknownAgesAllCountButGiveNoInterval(String file, String name, int failures) {
    load("events", file, name);
    JsonNode study = advise(null, Map.of("plannedCost", 100));

    assertThat(study.at("/result/plans")).isEmpty();
    assertThat(study.at("/result/missing").asText()).isEqualTo("dates_in_service");
    assertThat(study.get("answer").asText())
        .contains(
            failures + " failures are on record, but at unknown ages",
            "Dates in service would settle it");
    assertThat(fit(Map.of("distribution", "exponential")).at("/result/fitCheck/suits").asBoolean())
        .isFalse();
    assertThat(
            api.post(
                    "/studies",
                    Map.of("kind", "trend", "records", Map.of("type", type), "input", Map.of()))
                .expect(201)
                .json()
                .at("/result/failures")
                .asInt())
        .isEqualTo(failures);
  }

  @Test
  void unitsThatNeverFailCountInAFit() {
    load("units", "quiet-units.csv", "Gate valve");
    load("events", "quiet-units-log.csv", "Gate valve");

    assertThat(fit(Map.of("distribution", "exponential")).at("/result/mean").asDouble())
        .isCloseTo(4980, withinPercentage(0.5));
  }

  @Test
  void aDepotThatLoggedUnevenlyGetsNoAdviceUntilItSaysSinceWhen() {
    String patched =
        SimulatedFleet.of(SimulatedFleet.weibull(3, 1000), 1, false, SimulatedFleet.NONE)
            .importAs(api, 20, 2500, 800);
    BiFunction<Map<String, String>, Map<String, Object>, JsonNode> ask =
        (records, input) ->
            api.post(
                    "/studies/preview",
                    Map.of("kind", "maintenance-advice", "records", records, "input", input))
                .expect(200)
                .json()
                .get("result");
    Map<String, Object> uneven = Map.of("plannedCost", 1000, "evenLogging", false);

    assertThat(
            ask.apply(Map.of("type", patched), Map.of("plannedCost", 1000))
                .at("/questions/0/name")
                .asText())
        .isEqualTo("evenLogging");
    assertThat(ask.apply(Map.of("type", patched), uneven).get("missing").asText())
        .isEqualTo("start_of_log");
    assertThat(ask.apply(Map.of("type", patched, "since", "2020-01-01"), uneven).get("plans"))
        .isEmpty();
    assertThat(
            ask.apply(Map.of("type", patched, "since", "2020-09-01"), uneven)
                .at("/plans/0/action")
                .asText())
        .isEqualTo("overhaul-every");
  }

  @Test
  void failuresFoundAtChecksDoNotCallForRenewalJustBeforeThem() {
    // A third fail at random between checks 1,000 hours apart.
    Random random = new Random(2);
    StringBuilder log = new StringBuilder("serial,type,date,meter,event,restoration,found,cost\n");
    for (int unit = 0; unit < 40; unit++) {
      for (int check = 0; check <= 8; check++) {
        String head =
            "%s-%d,%s,%s,%d,"
                .formatted(
                    type,
                    unit,
                    type,
                    LocalDate.of(2015, 1, 1).plusDays(250L * check),
                    1000 * check);
        log.append(head).append("check,,,\n");
        if (check > 0 && random.nextInt(3) == 0) {
          log.append(head).append("failure,renewed,at_check,8000\n");
        }
      }
    }
    api.post("/imports/events", log.toString()).expect(200);
    JsonNode result = advise(null, Map.of("plannedCost", 1000)).get("result");

    assertThat(result.get("cautions").findValuesAsText("name")).containsExactly("found-late");
    assertThat(result.at("/plans/0/action").asText()).isEqualTo("run-to-failure");
  }

  private void load(String table, String file, String typeInFile) {
    try (InputStream in = getClass().getResourceAsStream("/faults/" + file)) {
      String text =
          new String(in.readAllBytes(), UTF_8)
              .replace("," + typeInFile + ",", "," + type + ",")
              .replaceAll("(?m)^[A-Z]{2}-", type + "-");
      api.post("/imports/" + table, text).expect(200);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode advise(String component, Map<String, Object> input) {
    return api.post(
            "/studies",
            Map.of(
                "kind",
                "maintenance-advice",
                "input",
                input,
                "records",
                component == null
                    ? Map.of("type", type)
                    : Map.of("type", type, "component", component)))
        .expect(201)
        .json();
  }

  private JsonNode fit(Map<String, Object> input) {
    return api.post(
            "/studies", Map.of("kind", "life-fit", "input", input, "records", Map.of("type", type)))
        .expect(201)
        .json();
  }
}
