package org.fleetlife.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fleetlife.web.Json;

/**
 * Holds every answer that a test gets from the API to what {@code /q/openapi} says of it: status,
 * media type and schema. For an answer that succeeds, the request's parameters must be declared
 * too.
 */
public final class ApiContract {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final String JSON = "/content/application~1json/schema";
  private static ApiContract served;
  private static volatile boolean suspended;

  private final JsonNode description;
  private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();

  /**
   * The description leaves objects open, for later fields. Here a field that it lacks is a fault.
   */
  public ApiContract(JsonNode description) {
    this.description = description.deepCopy();
    this.description
        .at("/components/schemas")
        .forEach(
            schema -> {
              if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
              }
            });
  }

  /** For measurements, whose times must not include the check. */
  public static void suspend() {
    suspended = true;
  }

  static Reply checked(String base, Reply reply) {
    if (!suspended) {
      assertThat(of(base).breaches(reply))
          .as("%s against /q/openapi", reply.response().request())
          .isEmpty();
    }
    return reply;
  }

  private static synchronized ApiContract of(String base) {
    if (served == null) {
      served = new ApiContract(new Visitor(base).open("/q/openapi?format=json").expect(200).json());
    }
    return served;
  }

  public List<String> breaches(Reply reply) {
    HttpRequest request = reply.response().request();
    JsonNode operation = operation(request.method(), request.uri().getRawPath());
    String mediaType = reply.header("Content-Type").replaceFirst(";.*", "");
    if (reply.status() >= 400) {
      return mediaType.equals("application/problem+json")
          ? faults(description.at("/components/schemas/Problem"), reply.json())
          : List.of("an error of the type " + mediaType);
    }
    JsonNode declared = operation.at("/responses/" + reply.status());
    if (declared.isMissingNode()) {
      return List.of("the status " + reply.status() + " is not declared");
    }
    List<String> breaches = new ArrayList<>(undeclaredParameters(operation, request.uri()));
    JsonNode content = declared.path("content");
    JsonNode schema = content.path(content.has("*/*") ? "*/*" : mediaType).path("schema");
    if (schema.isMissingNode()) {
      if (reply.bytes().length > 0 || !content.isEmpty()) {
        breaches.add("the media type " + mediaType + " is not declared");
      }
    } else if (!schema.path("format").asText().equals("binary")) {
      JsonNode body = reply.json();
      breaches.addAll(faults(schema, body));
      if (reply.status() == 201 && body.has("kind") && body.has("result")) {
        JsonNode ofKind = operation("POST", "/api/v1/calculations/" + body.get("kind").asText());
        breaches.addAll(faults(ofKind.at("/responses/200" + JSON), body.get("result")));
        breaches.addAll(faults(ofKind.at("/requestBody" + JSON), body.get("input")));
      }
    }
    return breaches;
  }

  /** Of several paths that match, the one with the fewest parameters counts. */
  private JsonNode operation(String method, String path) {
    String verb = method.toLowerCase(Locale.ROOT);
    return description
        .get("paths")
        .propertyStream()
        .filter(
            each ->
                each.getValue().has(verb)
                    && path.matches(each.getKey().replaceAll("\\{\\w+}", "[^/]+")))
        .min(Comparator.comparingLong(each -> each.getKey().chars().filter(c -> c == '{').count()))
        .map(each -> each.getValue().get(verb))
        .orElse(Json.object());
  }

  /** Import takes dry_run and the like as dryRun, so that a slip stores nothing. */
  private static List<String> undeclaredParameters(JsonNode operation, URI uri) {
    JsonNode declared = operation.path("parameters");
    String families = String.join(" ", declared.findValuesAsText("description"));
    return Stream.of(requireNonNullElse(uri.getRawQuery(), "").split("&"))
        .map(pair -> URLDecoder.decode(pair.replaceFirst("=.*", ""), UTF_8))
        .filter(name -> !name.isEmpty())
        .filter(
            name ->
                declared.findValuesAsText("name").stream()
                    .noneMatch(name.replace("_", "")::equalsIgnoreCase))
        .filter(
            name ->
                !(name.contains(".")
                    && families.contains(name.substring(0, name.indexOf('.') + 1))))
        .map(name -> "the parameter " + name + " is not declared")
        .toList();
  }

  private List<String> faults(JsonNode schema, JsonNode value) {
    return compiled
        .computeIfAbsent(
            schema,
            key ->
                REGISTRY.getSchema(
                    ((ObjectNode) key.deepCopy())
                        .<JsonNode>set("components", description.get("components"))))
        .validate(value)
        .stream()
        .limit(10)
        .map(Object::toString)
        .toList();
  }
}
