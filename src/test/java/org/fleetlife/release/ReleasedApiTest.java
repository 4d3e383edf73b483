package org.fleetlife.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReleasedApiTest {
  static final Path RELEASED = Path.of("src/test/resources/release/openapi.json");

  static JsonNode description() {
    return new Visitor(Api.admin().base()).open("/q/openapi?format=json").expect(200).json();
  }

  @Test
  void aProgramWrittenAgainstTheLastReleaseStillWorks() throws IOException {
    assertThat(ApiBreaks.between(Json.parse(Files.readString(RELEASED)), description())).isEmpty();
  }

  @Test
  void eachKindOfBreakIsFound() {
    JsonNode before = description();
    JsonNode after = before.deepCopy();
    JsonNode schemas = after.at("/components/schemas");

    ((ObjectNode) schemas.at("/UnitView/properties")).remove("batch");
    ((ObjectNode) schemas.at("/UnitView/properties/serial")).put("type", "integer");
    ((ObjectNode) schemas.at("/UnitInput/properties")).remove("inService");
    ((ObjectNode) schemas.at("/SiteInput")).withArray("required").add("humidity");
    ((ObjectNode) schemas.at("/RecordsRequest/properties")).remove("component");
    ((ArrayNode) schemas.at("/EventKind/enum")).remove(0);
    ((ArrayNode) after.at("/paths/~1api~1v1~1sites/get/parameters")).remove(0);
    ((ObjectNode) after.at("/paths/~1api~1v1~1kinds/get")).put("operationId", "renamed");
    ((ObjectNode) after.at("/paths/~1api~1v1~1demo")).remove("post");
    ((ObjectNode) schemas.at("/UnitView/properties/type"))
        .putArray("type")
        .add("string")
        .add("null");
    ((ObjectNode) schemas.at("/SiteInput/properties/name")).put("type", "string");
    ((ObjectNode) after.at("/paths/~1api~1v1~1units/get")).putArray("tags").add("Other");
    ArrayNode filters = (ArrayNode) after.at("/paths/~1api~1v1~1run-ins/get/parameters");
    filters.add(filters.remove(0));
    ((ObjectNode) before.at("/components/schemas")).putObject("Former");

    assertThat(ApiBreaks.between(before, after))
        .contains(
            "GET /api/v1/units items: lost batch",
            "GET /api/v1/units items: serial: ChangedSchema",
            "POST /api/v1/units lost inService",
            "POST /api/v1/sites ChangedRequired",
            "POST /api/v1/studies records: lost component",
            "POST /api/v1/events kind: ChangedEnum",
            "GET /api/v1/sites ChangedParameters",
            "GET /api/v1/kinds ChangedOperationId",
            "POST /api/v1/demo is gone",
            "GET /api/v1/units items: type: may be null",
            "POST /api/v1/sites name: refuses null",
            "get /api/v1/units lost its tag",
            "The schema Former is gone")
        .anyMatch(found -> found.startsWith("get /api/v1/run-ins must start with the parameters"));
  }
}
