package org.fleetlife.app.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiDescriptionTest {
  @Inject Kinds kinds;

  @Test
  void describesTheApiAndNoPage() {
    JsonNode api = description();
    assertThat(api.get("paths").propertyStream().map(Map.Entry::getKey))
        .allMatch(path -> path.startsWith("/api/v1/"))
        .contains("/api/v1/studies");
    assertThat(api.get("paths").get("/api/v1/units").at("/get/parameters").findValuesAsText("name"))
        .contains("type", "size");
    assertThat(api.at("/components/schemas/EventKind/enum").toString())
        .contains("\"meter_replaced\"");
    assertThat(api.findValuesAsText("$ref"))
        .allMatch(reference -> api.at(reference.substring(1)).isObject());
  }

  @Test
  void theSchemasOfEachKindFitItsRealInputAndResult() {
    JsonNode paths = description().get("paths");
    for (StudyKind<?, ?> kind : kinds.all()) {
      String path = "/calculations/" + kind.info().id();
      JsonNode operation = paths.get("/api/v1" + path).get("post");
      JsonNode input = operation.at("/requestBody/content/application~1json/schema");
      JsonNode example = input.at("/examples/0");
      assertFits(path, input, example);
      assertFits(
          path,
          operation.at("/responses/200/content/application~1json/schema"),
          Api.admin().post(path, example).expect(200).json());
    }
  }

  private static void assertFits(String path, JsonNode schema, JsonNode value) {
    if (value.isNull() || (schema.isObject() && schema.isEmpty())) {
      return;
    }
    String type =
        value.isNumber() ? "number|integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(schema.path("type").toString()).as(path).containsPattern(type);
    value.forEachEntry(
        (name, field) ->
            assertFits(
                path + "." + name,
                schema.has("properties")
                    ? schema.get("properties").path(name)
                    : schema.path("additionalProperties"),
                field));
    if (value.isArray() && !value.isEmpty()) {
      assertFits(
          path + "[0]",
          schema.has("items") ? schema.get("items") : schema.at("/prefixItems/0"),
          value.get(0));
    }
  }

  private static JsonNode description() {
    return new Visitor(Api.testBase()).open("/q/openapi?format=json").expect(200).json();
  }
}
