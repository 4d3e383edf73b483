package org.fleetlife.study.lineage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RerunTest {
  private Api api;
  private TestFleet fleet;
  private List<String> serials;
  private long fit;
  private long decision;

  @BeforeEach
  void decideFromAFit() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours");
    serials = fleet.wearOut();
    fit = fleet.fit(api);
    JsonNode shape = study(fit).at("/result/parameters/shape");
    Map<String, Object> input = Map.of("tolerance", 0.05, "overhaulCost", 4000, "shape", shape);
    decision =
        api.post("/studies", Map.of("kind", "overhaul-interval", "from", fit, "input", input)).id();
  }

  @Test
  void aRerunReadsTheRecordsAfreshAndKeepsWhatTheAuthorGave() {
    long event = fleet.log(serials.get(1), "2024-07-01", "failure", 3500, "cost", 1900).id();
    JsonNode lineage = api.get("/studies/" + decision + "/lineage").json();
    assertThat(lineage.get("changeCount").asInt()).isEqualTo(1);
    assertThat(lineage.at("/changes/0/link").asText()).isEqualTo("/events/" + event);

    JsonNode again = study(rerun(decision));
    JsonNode refit = study(again.get("from").asLong());
    assertThat(again.get("replaces").asLong()).isEqualTo(decision);
    assertThat(refit.get("replaces").asLong()).isEqualTo(fit);
    assertThat(refit.at("/result/failures").asInt()).isEqualTo(9);
    assertThat(again.at("/input/shape")).isEqualTo(refit.at("/result/parameters/shape"));
    assertThat(again.at("/input/overhaulCost").asDouble()).isEqualTo(4000);
    assertThat(again.at("/input/repairCost").asDouble()).isEqualTo(1100);
    assertThat(again.get("stale").asBoolean()).isFalse();

    Reply compared = Visitor.as(api).open("/studies/" + again.get("id") + "/compare").expect(200);
    assertThat(compared.words()).contains("1,000 1,100 +10%");
    assertThat(compared.html().select("svg").text())
        .contains("Study " + decision, "Study " + again.get("id"));
  }

  @Test
  void approvingARerunSupersedesAllThatItReplaces() {
    approve(decision);
    long rival = rerun(decision);
    long skipped = rerun(decision);
    long latest = rerun(skipped);
    assertThat(status(decision)).isEqualTo("approved");

    approve(rival);
    assertThat(List.of(decision, fit)).extracting(this::status).containsOnly("superseded");
    assertThat(status(skipped)).isEqualTo("draft");
    approve(latest);
    assertThat(List.of(rival, skipped)).extracting(this::status).containsOnly("superseded");
    assertThat(study(latest).get("stale").asBoolean()).isFalse();
    assertThat(api.post("/studies/" + rival + "/verify", "").json().get("reproduced").asBoolean())
        .isTrue();
    assertThat(api.get("/studies/" + decision + "/lineage").text()).contains("was superseded");
  }

  @Test
  void aTableIsKept() {
    JsonNode input = study(fit).get("input");
    long typed =
        api.post("/studies", Map.of("kind", "life-fit", "input", input, "usageUnit", "km")).id();
    JsonNode again = study(rerun(typed));
    assertThat(List.of("dataHash", "result", "usageUnit", "title"))
        .allMatch(field -> again.get(field).equals(study(typed).get(field)));
  }

  @Test
  void aChainThatFailsPartWaySavesNothing() {
    long costed =
        api.post(
                "/studies",
                Map.of(
                    "kind", "overhaul-interval", "from", fit, "input", Map.of("tolerance", 0.05)))
            .id();
    JsonNode overhaul = api.get("/events?kind=overhaul&type=" + fleet.type()).json().at("/items/0");
    api.post("/events/" + overhaul.get("id") + "/void", Map.of("reason", "Not done")).expect(200);

    assertThat(api.post("/studies/" + costed + "/rerun", "").expect(422).text())
        .contains("Study " + costed, "overhaulCost");
    assertThat(api.get("/studies/" + fit + "/lineage").json().get("reruns")).isEmpty();
  }

  private long rerun(long id) {
    return api.post("/studies/" + id + "/rerun", "").id();
  }

  private void approve(long id) {
    api.post("/studies/" + id + "/submit", "").expect(200);
    Api.as("manager").post("/studies/" + id + "/approve", "").expect(200);
  }

  private JsonNode study(long id) {
    return api.get("/studies/" + id).expect(200).json();
  }

  private String status(long id) {
    return study(id).get("status").asText();
  }
}
