package org.fleetlife.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

/** A program that was written before a field existed must not wipe it. */
@QuarkusTest
class NewerFieldsTest {
  private final Api admin = Api.admin();

  @Test
  void theStartOfTheRecordsIsKeptWhenLeftOutAndClearedByNull() {
    String type = TestFleet.of(admin, "hours").type();
    Map<String, Object> unit =
        new HashMap<>(Map.of("serial", Api.unique("U"), "type", type, "recordsFrom", "2021-03-01"));
    String path = "/units/" + admin.post("/units", unit).id();
    unit.put("reason", "A test");
    unit.remove("recordsFrom");
    assertThat(admin.put(path, unit).expect(200).json().get("recordsFrom").asText())
        .isEqualTo("2021-03-01");
    unit.put("recordsFrom", "2190-01-01");
    assertThat(admin.put(path, unit).errors())
        .containsExactly("recordsFrom: Must not lie in the future.");
    unit.put("recordsFrom", null);
    assertThat(admin.put(path, unit).expect(200).json().get("recordsFrom").isNull()).isTrue();

    Visitor visitor = Visitor.as(admin);
    for (String date : List.of("2022-02-02", "")) {
      visitor
          .submit(
              visitor.open(path + "/edit"),
              "Save the correction",
              Map.of("recordsFrom", date, "reason", "A test"))
          .expect(200);
      assertThat(admin.get(path).json().get("recordsFrom").asText("")).isEqualTo(date);
    }
  }

  @Test
  void theSafetyMarkIsKeptWhenLeftOut() {
    TestFleet fleet = TestFleet.of(admin, "hours");
    long part =
        admin.post("/types/" + fleet.typeId() + "/components", Map.of("name", "Brake")).id();
    Map.of("/types/" + fleet.typeId(), fleet.type(), "/components/" + part, "Brake")
        .forEach(
            (path, name) -> {
              admin
                  .put(path, Map.of("name", name, "safetyCritical", true, "reason", "A test"))
                  .expect(200);
              JsonNode renamed =
                  admin
                      .put(path, Map.of("name", name + " 2", "reason", "A test"))
                      .expect(200)
                      .json();
              assertThat(renamed.get("safetyCritical").asBoolean()).isTrue();
            });
  }
}
