package org.fleetlife.kind.maintenanceadvice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.testing.SimulatedFleet.NONE;
import static org.fleetlife.testing.SimulatedFleet.weibull;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdviceFromRecordsTest {
  private final Api api = Api.admin();

  @Test
  void approvedAdviceFillsTheDueListSiteBySiteAndCountsFromEveryFailure() {
    String type =
        new SimulatedFleet(
                Map.of("Coast", weibull(3, 400), "Inland", weibull(3, 1200)), 0, false, NONE)
            .importAs(api, 30, 4000, 5000);
    assertThat(ask(Map.of("type", type), Map.of()).errors())
        .singleElement()
        .asString()
        .startsWith("plannedCost: The records do not give");
    JsonNode study = approve(ask(Map.of("type", type), Map.of("plannedCost", 1000)));
    assertThat(study.at("/result/ageKept").asDouble()).isZero();
    assertThat(study.at("/result/usagePerYear").asDouble()).isPositive();
    assertThat(
            api.post("/studies/" + study.get("id") + "/verify", "").json().get("verdict").asText())
        .isEqualTo("reproduced");
    assertThat(study.at("/result/plans"))
        .hasSize(2)
        .allSatisfy(
            plan ->
                assertThat(
                        api.get(
                                "/due?within=all&type="
                                    + type
                                    + "&site="
                                    + plan.get("site").asText())
                            .json()
                            .get("items"))
                    .hasSize(15)
                    .allMatch(item -> item.get("interval").equals(plan.get("interval"))));
    api.post(
            "/events",
            Map.of("serial", type + "/0", "date", "2024-01-01", "kind", "failure", "meter", 5000))
        .id();
    assertThat(dueMeter(type)).isEqualTo(5000 + study.at("/result/plans/0/interval").asDouble());
  }

  @Test
  void anOverhaulPlanIgnoresFailuresThatAreOnlyMarkedAsRenewals() {
    String type = SimulatedFleet.of(weibull(3, 1000), 1, true, NONE).importAs(api, 30, 2500, 800);
    JsonNode study = approve(ask(Map.of("type", type), Map.of("plannedCost", 1000)));
    assertThat(study.at("/result/plans/0/action").asText()).isEqualTo("overhaul-every");
    assertThat(dueMeter(type)).isEqualTo(study.at("/result/plans/0/interval").asDouble());
  }

  @Test
  void theSafetyMarkCannotBeOverriddenAndDowntimeAddsToTheCosts() {
    String type = SimulatedFleet.of(weibull(1, 2500), 0, true, 400).importAs(api, 30, 3000, 4000);
    JsonNode free =
        ask(
                Map.of("type", type),
                Map.of("downtimeCostPerHour", 100, "failureDowntime", 10, "plannedDowntime", 2))
            .expect(201)
            .json();
    assertThat(free.at("/result/plans/0/interval").asDouble()).isEqualTo(500);
    assertThat(free.at("/result/reasons").toString())
        .contains("A failure costs 5,000, and planned work 1,200.");
    api.put(
            "/types/" + free.at("/scope/types/0/id"),
            Map.of("name", type, "safetyCritical", true, "reason", "A test"))
        .expect(200);
    assertThat(
            ask(Map.of("type", type), Map.of("safetyCritical", false))
                .json()
                .at("/result/plans/0/interval")
                .asDouble())
        .isEqualTo(400);
  }

  @Test
  void tooFewFailuresAndAnUnknownStartAreAnswers() {
    TestFleet fleet = TestFleet.of(api, "km");
    List<String> vans = Stream.generate(() -> Api.unique("Van")).limit(6).toList();
    for (int i = 0; i < vans.size(); i++) {
      api.post("/units", Map.of("serial", vans.get(i), "type", fleet.type())).id();
      fleet.log(vans.get(i), "2024-01-01", "reading", 100_000).id();
      fleet.log(vans.get(i), "2024-%02d-01".formatted(2 + i), "failure", 101_000 + 1500 * i).id();
      fleet.log(vans.get(i), "2024-%02d-01".formatted(12 - i), "failure", 119_000 - 1500 * i).id();
      fleet.log(vans.get(i), "2024-12-31", "reading", 120_000).id();
      if (i == 1) {
        JsonNode few = ask(Map.of("type", fleet.type()), Map.of()).expect(201).json();
        assertThat(few.at("/result/plans")).isEmpty();
        assertThat(few.get("answer").asText())
            .startsWith("There are too few failures to say: 4 on record");
      }
    }
    Map<String, Object> costs = Map.of("failureCost", 1000, "plannedCost", 2000);
    JsonNode unknown = ask(Map.of("type", fleet.type()), costs).expect(201).json();
    assertThat(unknown.at("/result/plans")).isEmpty();
    assertThat(unknown.at("/result/warnings/0").asText())
        .contains("from new: overhaul every", "on that day: run to failure");
    assertThat(
            ask(Map.of("type", fleet.type(), "since", "2024-01-01"), costs)
                .json()
                .get("answer")
                .asText())
        .startsWith("Change nothing: run to failure");
  }

  @Test
  void aDoubtedFitOffersAdviceOnItsOwnRecords() {
    String type = SimulatedFleet.of(weibull(3, 1000), 0, false, NONE).importAs(api, 25, 4000, 5000);
    Reply page = Visitor.as(api).open("/studies/" + new TestFleet(api, type, 0).fit(api));
    assertThat(page.html().select("a:contains(What should we do)").attr("href"))
        .isEqualTo("/studies/new/maintenance-advice?type=" + type);
  }

  private double dueMeter(String type) {
    return api.get("/due?within=all&type=" + type)
        .json()
        .get("items")
        .valueStream()
        .filter(item -> item.get("serial").asText().equals(type + "/0"))
        .findFirst()
        .orElseThrow()
        .get("dueMeter")
        .asDouble();
  }

  private JsonNode approve(Reply saved) {
    api.post("/studies/" + saved.id() + "/submit", "").expect(200);
    return Api.as("manager").post("/studies/" + saved.id() + "/approve", "").expect(200).json();
  }

  private Reply ask(Map<String, String> records, Map<String, Object> input) {
    return api.post(
        "/studies", Map.of("kind", "maintenance-advice", "records", records, "input", input));
  }
}
