package org.fleetlife.kind.runinduration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KitFromRecordsTest {
  @Test
  void theKitFollowsEachComponentsShareOfTheRecordedFailures() {
    Api api = Api.as("engineer");
    TestFleet fleet = TestFleet.of(api, "hours", "Pump", "Valve");
    long run =
        api.post(
                "/run-ins",
                Map.of(
                    "serial",
                    fleet.unit(),
                    "repairKind",
                    "Major",
                    "start",
                    "2024-01-01",
                    "hours",
                    50))
            .id();
    List<String> parts = List.of("Pump", "Pump", "Valve", "Pump");
    for (int i = 0; i < parts.size(); i++) {
      api.post("/run-ins/" + run + "/failures", Map.of("hour", i + 1, "component", parts.get(i)))
          .id();
    }
    JsonNode study =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "run-in-duration",
                    "records",
                    Map.of("type", fleet.type()),
                    "input",
                    RunInDurationForm.EXAMPLES.get(0).input()))
            .expect(201)
            .json();
    assertThat(
            study
                .at("/result/kit")
                .valueStream()
                .map(line -> line.get("component").asText() + " " + line.get("share")))
        .containsExactly("Pump 0.75", "Valve 0.25");
    assertThat(study.at("/result/kit/0/spares").asInt() + study.at("/result/kit/1/spares").asInt())
        .isGreaterThan(study.at("/result/spares").asInt());
    assertThat(study.at("/result/kitChance").asDouble()).isBetween(0.95, 0.97);
    assertThat(
            api.post("/studies/" + study.get("id") + "/verify", "")
                .json()
                .get("reproduced")
                .asBoolean())
        .isTrue();
  }
}
