package org.fleetlife.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.web.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Results from a separate implementation on SciPy, through the API. */
@QuarkusTest
class ReferenceCasesTest {
  static Stream<Arguments> cases() throws IOException {
    return Stream.concat(
        Stream.concat(casesIn("/reference/cases.json"), casesIn("/reference/models.json")),
        casesIn("/reference/economic-life.json"));
  }

  private static Stream<Arguments> casesIn(String resource) throws IOException {
    try (InputStream file = ReferenceCasesTest.class.getResourceAsStream(resource)) {
      return Json.parse(new String(file.readAllBytes(), UTF_8))
          .valueStream()
          .map(
              each ->
                  Arguments.of(
                      each.get("kind").asText(), each.get("name").asText(), each.toString()));
    }
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("cases")
  void givesTheExpectedResult(String kind, String name, String json) {
    JsonNode reference = Json.parse(json);
    Reply reply = Api.admin().post("/calculations/" + kind, reference.get("input"));
    if (reference.has("refused")) {
      assertThat(reply.errors()).isNotEmpty();
    } else {
      assertHolds(
          name,
          reference.get("expect"),
          reply.expect(200).json(),
          reference.get("tolerance").asDouble());
      assertThat(reply.json().get("warnings").isArray()).isTrue();
    }
  }

  private static void assertHolds(String path, JsonNode want, JsonNode got, double tolerance) {
    if (want.isObject()) {
      want.forEachEntry(
          (field, value) -> assertHolds(path + "." + field, value, got.path(field), tolerance));
    } else if (want.isArray()) {
      assertThat(got.size()).as(path).isEqualTo(want.size());
      for (int i = 0; i < want.size(); i++) {
        assertHolds(path + "[" + i + "]", want.get(i), got.path(i), tolerance);
      }
    } else if (want.isNumber()) {
      double allowed =
          want.isIntegralNumber()
              ? 0
              : want.asDouble() == 0 ? 1e-9 : tolerance * Math.abs(want.asDouble());
      assertThat(got.isNumber()).as("%s is a number, not %s", path, got).isTrue();
      assertThat(got.asDouble()).as(path).isCloseTo(want.asDouble(), within(allowed));
    } else {
      assertThat(got).as(path).isEqualTo(want);
    }
  }
}
