package org.fleetlife.kind.lifefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.testing.SimulatedFleet.NONE;
import static org.fleetlife.testing.SimulatedFleet.weibull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.readiness.ReadinessKind;
import org.fleetlife.study.StudyContext;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

/** A fit that does not suit its data says so, and so does whatever draws on it. */
@QuarkusTest
class DoubtTest {
  private final Api api = Api.admin();

  @Test
  void aLogThatMayStartInMidLifeIsAskedAbout() throws IOException {
    String type = TestFleet.of(api, "km").type();
    api.post(
            "/imports/units",
            "serial,type\n"
                + Stream.of("V1", "V2", "V3")
                    .map(van -> type + van + "," + type)
                    .collect(Collectors.joining("\n")))
        .expect(200);
    api.post("/imports/events", fault("late-log.csv").replace("\nV", "\n" + type + "V"))
        .expect(200);
    JsonNode fit = study("life-fit", Map.of("type", type));
    assertThat(fit.at("/result/fitCheck/suits").asBoolean()).isFalse();
    assertThat(fit.at("/result/warnings/0").asText())
        .contains(
            "The start of the log is not known",
            "2024-01-05",
            "shape 4.782",
            "shape 0.8",
            "From which date");
    assertThat(fit.get("answer").asText()).contains("in doubt").doesNotContain("wears out");

    JsonNode stated = study("life-fit", Map.of("type", type, "since", "2024-01-05"));
    assertThat(stated.at("/result/fitCheck/suits").asBoolean()).isTrue();
    assertThat(stated.at("/result/parameters/shape").asDouble()).isCloseTo(0.805, within(0.05));
    assertThat(study("trend", Map.of("type", type)).at("/result/warnings/0").asText())
        .contains("faster with age", "no clear trend");
    assertThat(
            study(
                    "readiness",
                    Map.of("type", type),
                    Json.tree(new ReadinessKind().examples().get(0).input()),
                    "mtbf")
                .at("/result/warnings/0")
                .asText())
        .contains("6 running failures in 420,000 km");
  }

  @Test
  void aTypeThatCountsDaysObeysItsMeterAtStart() throws IOException {
    String type = Api.unique("Pump");
    api.post(
            "/imports/units",
            fault("late-days-units.csv").replace("Pump", type).replace("\nP", "\n" + type + "P"))
        .expect(200);
    api.post("/imports/events", fault("late-days-events.csv").replace("\nP", "\n" + type + "P"))
        .expect(200);
    assertThat(
            study("trend", Map.of("type", type, "until", "2024-12-31"))
                .at("/result/laplace")
                .asDouble())
        .isCloseTo(-0.4, within(0.05));
  }

  @Test
  void whereOnlySomeFailTheSilenceIsNamed() throws IOException {
    JsonNode check =
        api.post("/calculations/life-fit", fault("only-some-fail.json"))
            .expect(200)
            .json()
            .get("fitCheck");
    assertThat(check.get("suits").asBoolean()).isFalse();
    assertThat(check.at("/reasons/0").asText())
        .contains("None failed before 620 h, or after 1,120 h");
  }

  @Test
  void aDecisionCarriesTheDoubtToTheManagerAndTheAuditor() {
    String type =
        new SimulatedFleet(
                Map.of("Coast", weibull(3, 400), "Inland", weibull(3, 1200)), 0, true, NONE)
            .importAs(api, 20, 4000, 5000);
    JsonNode fit = study("life-fit", Map.of("type", type));
    assertThat(fit.at("/result/fitCheck/reasons").toString())
        .contains("One curve does not suit every site. At ");
    long id =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "maintenance-interval",
                    "from",
                    fit.get("id"),
                    "input",
                    Map.of("maintenanceCost", 1000)))
            .id();
    JsonNode decision = api.post("/studies/" + id + "/submit", "").expect(200).json();
    assertThat(decision.at("/result/uncertainty/modelSuits").asText()).isEqualTo("false");
    assertThat(decision.at("/result/warnings/0")).isEqualTo(fit.at("/result/fitCheck/reasons/0"));
    assertThat(decision.at("/result/warnings")).containsAll(fit.at("/result/warnings"));
    assertThat(decision.get("answer").asText())
        .startsWith("This answer is in doubt.")
        .doesNotContain("chance");
    assertThat(api.get("/studies/" + id + "/export.csv").text())
        .contains("Model,In doubt", "every site");
    assertThat(
            Visitor.as(Api.as("manager"))
                .open("/reviews")
                .html()
                .select("tr:has(a[href=/studies/" + id + "]) .badge")
                .text())
        .isEqualTo("In doubt");
  }

  @Test
  void doesNotPayIsDoubtedWherePlannedWorkHidesTheLaterAges() {
    String type = SimulatedFleet.of(weibull(0.8, 3000), 0, true, 400).importAs(api, 30, 4000, 5000);
    JsonNode fit = study("life-fit", Map.of("type", type));
    assertThat(fit.at("/result/fitCheck/suits").asBoolean()).isTrue();
    JsonNode decision =
        api.post(
                "/studies",
                Map.of("kind", "maintenance-interval", "from", fit.get("id"), "input", Map.of()))
            .expect(201)
            .json();
    assertThat(decision.at("/result/uncertainty/modelSuits").asText()).isEqualTo("false");
    assertThat(decision.get("answer").asText())
        .contains("Planned work at about 400 h", "no further than 500 h");
  }

  @Test
  void repairsThatTheLogMisstatesAreFound() {
    assertThat(reasons(SimulatedFleet.of(weibull(3, 1000), 0, false, NONE)))
        .contains("act as renewals");
    assertThat(reasons(SimulatedFleet.of(weibull(2.5, 1000), 1, true, NONE)))
        .contains("leave the age as it was");
  }

  @Test
  void trueWeibullsAreSeldomDoubtedAndOthersOften() {
    Random random = new Random(3);
    for (boolean inspected : List.of(false, true)) {
      assertThat(doubted(() -> 1000 * Math.pow(random.nextExponential(), 0.5), inspected))
          .isLessThanOrEqualTo(4);
      assertThat(
              doubted(
                  () ->
                      random.nextInt(4) == 0
                          ? 100 * random.nextDouble()
                          : 1200 * Math.pow(random.nextExponential(), 0.2),
                  inspected))
          .isGreaterThanOrEqualTo(57);
    }
  }

  /** Of 60 samples of 100 lives, watched to 1,500. */
  private static long doubted(DoubleSupplier life, boolean inspected) {
    return IntStream.range(0, 60)
        .filter(
            trial -> {
              List<Observation> rows =
                  DoubleStream.generate(life)
                      .limit(100)
                      .mapToObj(
                          age ->
                              age > 1500
                                  ? Observation.suspended(1500)
                                  : inspected
                                      ? Observation.foundFailed(
                                          150 * Math.floor(age / 150),
                                          150 * Math.floor(age / 150) + 150)
                                      : Observation.failed(age))
                      .toList();
              return !new LifeFitKind()
                  .run(
                      new LifeFitInput(null, rows, null, null),
                      StudyContext.standalone(UsageUnit.HOURS))
                  .result()
                  .fitCheck()
                  .suits();
            })
        .count();
  }

  private String reasons(SimulatedFleet fleet) {
    return study("life-fit", Map.of("type", fleet.importAs(api, 25, 3000, 1000)))
        .at("/result/fitCheck/reasons")
        .toString();
  }

  private JsonNode study(String kind, Map<String, String> records) {
    return study(kind, records, Json.object(), "");
  }

  private JsonNode study(
      String kind, Map<String, String> records, JsonNode input, String leftOpen) {
    ((ObjectNode) input).remove(leftOpen);
    if (kind.equals("readiness")) {
      ((ObjectNode) input).put("usagePerHour", 40);
    }
    return api.post("/studies", Map.of("kind", kind, "records", records, "input", input))
        .expect(201)
        .json();
  }

  private static String fault(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/faults", name));
  }
}
