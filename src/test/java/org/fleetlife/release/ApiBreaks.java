package org.fleetlife.release;

import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.OPERATION_ID_CHANGED;
import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.RESPONSE_ENUM_INCREASED;
import static org.openapitools.openapidiff.core.model.BackwardIncompatibleProp.RESPONSE_ONEOF_INCREASED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.model.schema.ChangedNullable;

/** What openapi-diff finds in one description of the API that would break a program of another. */
final class ApiBreaks {
  /** Generated clients name their methods by the ids. A list of codes or of charts may grow. */
  private static final OpenApiDiffOptions RULES =
      OpenApiDiffOptions.builder()
          .configProperty(OPERATION_ID_CHANGED.getPropertyName(), "true")
          .configProperty(RESPONSE_ENUM_INCREASED.getPropertyName(), "false")
          .configProperty(RESPONSE_ONEOF_INCREASED.getPropertyName(), "false")
          .build();

  private ApiBreaks() {}

  static List<String> between(JsonNode earlier, JsonNode later) {
    ChangedOpenApi diff =
        OpenApiCompare.fromContents(inVersion30(earlier), inVersion30(later), null, RULES);
    return Stream.of(
            diff.getMissingEndpoints().stream()
                .map(route -> route.getMethod() + " " + route.getPathUrl() + " is gone"),
            diff.getChangedOperations().stream()
                .flatMap(
                    route -> in(route, route.getHttpMethod() + " " + route.getPathUrl() + " ")),
            ClientBreaks.between(earlier, later).stream())
        .flatMap(found -> found)
        .distinct()
        .toList();
  }

  private static Stream<String> in(Changed change, String place) {
    String named = place + change.getClass().getSimpleName();
    if (!(change instanceof ComposedChanged whole)) {
      return change.isIncompatible() ? Stream.of(named) : Stream.empty();
    }
    Stream<String> own = whole.isCoreChanged().isIncompatible() ? Stream.of(named) : Stream.empty();
    Stream<String> lost =
        change instanceof ChangedSchema schema
            ? overlooked(schema).map(fault -> place + fault)
            : Stream.empty();
    Stream<String> deeper =
        whole.getChangedElements().stream()
            .filter(Objects::nonNull)
            .flatMap(part -> in(part, place + fieldOf(whole, part)));
    return Stream.of(own, lost, deeper).flatMap(found -> found);
  }

  /** The tool would let an optional field go, and a null appear in an answer or be refused. */
  private static Stream<String> overlooked(ChangedSchema schema) {
    Stream<String> lost =
        schema.getMissingProperties().keySet().stream().map(name -> "lost " + name);
    ChangedNullable nulls = schema.getNullable();
    boolean was = nulls != null && Boolean.TRUE.equals(nulls.getLeft());
    boolean is = nulls != null && Boolean.TRUE.equals(nulls.getRight());
    return was != is && is == schema.getContext().isResponse()
        ? Stream.concat(lost, Stream.of(is ? "may be null" : "refuses null"))
        : lost;
  }

  private static String fieldOf(ComposedChanged whole, Changed part) {
    return whole instanceof ChangedSchema schema
        ? schema.getChangedProperties().entrySet().stream()
            .filter(field -> field.getValue() == part)
            .map(field -> field.getKey() + ": ")
            .findFirst()
            .orElse("")
        : "";
  }

  /** In OpenAPI 3.1 the tool sees no types and looks into no array, so it is given 3.0. */
  private static String inVersion30(JsonNode description) {
    ObjectNode older = description.deepCopy();
    writeNullsTheOlderWay(older.put("openapi", "3.0.3"));
    return older.toString();
  }

  private static void writeNullsTheOlderWay(JsonNode node) {
    if (node instanceof ObjectNode schema) {
      if (schema.at("/type/1").asText().equals("null")) {
        schema.put("nullable", true).set("type", schema.at("/type/0"));
      } else if (schema.at("/anyOf/1/type").asText().equals("null")) {
        schema.setAll((ObjectNode) schema.remove("anyOf").get(0));
      }
    }
    node.forEach(ApiBreaks::writeNullsTheOlderWay);
  }
}
