package org.fleetlife.fleet.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample files, imported and fitted through the API, give exactly the expected rows. */
@QuarkusTest
class SampleRowsTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "Fuel pump"})
  void theSamplesGiveTheExpectedRows(String component) throws IOException {
    Api api = Api.as("engineer");
    String own = Api.unique("Sample");
    api.post("/imports/units", sample("units", own)).expect(200);
    api.post("/imports/events", sample("events", own)).expect(200);
    long fit =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "life-fit",
                    "records",
                    Map.of("type", own + " Generator 30 kW", "component", component)))
            .id();

    assertThat(
            api.get("/studies/" + fit + "/data.csv")
                .text()
                .lines()
                .skip(1)
                .map(row -> String.join(",", Arrays.copyOf(row.split(","), 4))))
        .containsExactlyElementsOf(
            sample("expected-rows", own)
                .lines()
                .filter(row -> row.startsWith(component + ","))
                .map(row -> row.substring(component.length() + 1))
                .toList());
  }

  /** With serials and a type that no other test has. */
  private static String sample(String name, String own) throws IOException {
    try (InputStream file = SampleRowsTest.class.getResourceAsStream("/samples/" + name + ".csv")) {
      return new String(file.readAllBytes(), UTF_8).replaceAll("G-10|Generator", own + " $0");
    }
  }
}
