package org.fleetlife.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemoTest {
  @Test
  void theDemoGivesBackItsParametersAndGoesWithoutATrace() {
    Api api = Api.admin();
    TestFleet own = TestFleet.of(api, "hours");
    own.wearOut();
    long ownFit = own.fit(api);
    JsonNode size = api.post("/demo", "").expect(200).json();
    assertThat(size.get("units").asInt()).isGreaterThan(200);
    assertThat(api.post("/demo", "").json()).isEqualTo(size);

    long fit = new TestFleet(api, EventDemo.GENERATOR, 0).fit(api);
    JsonNode parameters = api.get("/studies/" + fit).json().at("/result/parameters");
    // About three standard errors, for some 300 failures.
    assertThat(parameters.get("shape").asDouble()).isCloseTo(2.4, within(0.4));
    assertThat(parameters.get("scale").asDouble()).isCloseTo(3000, within(300.0));

    assertThat(
            api.get("/studies?status=approved&author=(demo+engineer)")
                .json()
                .get("items")
                .valueStream()
                .map(
                    study ->
                        api.get("/studies/" + study.get("id") + "/scorecard")
                            .json()
                            .get("verdict")
                            .asText()))
        .containsExactly("worse", "holds");
    assertThat(api.get("/due?type=Demo+generator").json().get("items")).isNotEmpty();
    api.delete("/demo").expect(204);
    api.get("/studies/" + fit).expect(404);
    assertThat(api.get("/units?q=DEMO-").json().get("items")).isEmpty();
    assertThat(api.get("/sites?q=Demo").json().get("items")).isEmpty();
    assertThat(api.get("/studies/" + ownFit).json().get("stale").asBoolean()).isFalse();
  }
}
