package org.fleetlife.app.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.arc.Arc;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Download;
import org.fleetlife.web.Failures;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * Completes the OpenAPI document. The framework's scan finds the routes, their words and their
 * roles. Bodies and answers come from the Java types, as the scan knows nothing of our JSON.
 */
@OpenApiFilter
public class ApiDescription implements OASFilter {
  private static final String CALCULATIONS = "/api/v1/calculations/";

  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "csv", "text/csv",
          "xlsx", Download.XLSX,
          "pdf", "application/pdf",
          "zip", "application/zip",
          "ics", "text/calendar",
          "json", MediaType.APPLICATION_JSON);

  @Override
  public void filterOpenAPI(OpenAPI api) {
    List.copyOf(api.getPaths().getPathItems().keySet()).stream()
        .filter(path -> !path.startsWith("/api/"))
        .forEach(api.getPaths()::removePathItem);
    RecordSchemas schemas = new RecordSchemas();
    schemas.named("Problem", Failures.ProblemDetails.class);
    for (Route route : Route.all()) {
      PathItem path = api.getPaths().getPathItem(route.path());
      describe(
          route,
          requireNonNull(path.getOperations().get(PathItem.HttpMethod.valueOf(route.verb()))),
          schemas);
    }
    Operation general = api.getPaths().getPathItem(CALCULATIONS + "{kind}").getPOST();
    for (StudyKind<?, ?> kind : Arc.container().instance(Kinds.class).get().all()) {
      api.getPaths()
          .addPathItem(
              CALCULATIONS + kind.info().id(),
              OASFactory.createPathItem()
                  .POST(calculation(kind, schemas).security(general.getSecurity())));
    }
    api.getComponents()
        .schemas(schemas.components())
        .addSecurityScheme(
            "basic",
            OASFactory.createSecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("basic")
                .description("A name and a password, good only for getting a token"));
  }

  private static void describe(Route route, Operation operation, RecordSchemas schemas) {
    String id = requireNonNullElse(operation.getOperationId(), route.method().getName());
    operation.operationId(id);
    if (operation.getSummary() == null) {
      operation.summary(capitalised(id.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)));
    }
    QueryParameters.of(route).forEach(operation::addParameter);
    route
        .body()
        .ifPresent(
            type ->
                operation.requestBody(
                    route.takesFile()
                        ? body(content(MediaType.APPLICATION_OCTET_STREAM, Scalars.file()))
                        : body(json(type.isRecord() ? schemas.of(type) : Scalars.anyObject()))));
    operation.responses(responses(route.status(), answer(route, id, schemas), schemas));
  }

  private static @Nullable Content answer(Route route, String id, RecordSchemas schemas) {
    Gives gives = route.method().getAnnotation(Gives.class);
    if (gives != null && gives.json().length > 0) {
      return json(schemas.merged(capitalised(id) + "Answer", List.of(gives.json())));
    }
    if (gives != null) {
      Content files = OASFactory.createContent();
      for (String extension : gives.files()) {
        files.addMediaType(
            requireNonNull(MEDIA_TYPES.get(extension), extension),
            OASFactory.createMediaType().schema(Scalars.file()));
      }
      return files;
    }
    Type type = route.answer();
    if (type == Response.class) {
      return content(MediaType.WILDCARD, Scalars.file());
    }
    return type == void.class
        ? null
        : json(type == JsonNode.class ? Scalars.anyObject() : schemas.of(type));
  }

  private static Operation calculation(StudyKind<?, ?> kind, RecordSchemas schemas) {
    Content input = json(schemas.of(kind.inputType()));
    input
        .getMediaType(MediaType.APPLICATION_JSON)
        .example(Json.parse(Json.write(kind.examples().get(0).input()), Object.class));
    return OASFactory.createOperation()
        .operationId(
            "calculate"
                + Stream.of(kind.info().id().split("-", -1))
                    .map(ApiDescription::capitalised)
                    .collect(Collectors.joining()))
        .addTag("Calculations")
        .summary(kind.info().question())
        .description(kind.info().summary())
        .addParameter(QueryParameters.named("usageUnit"))
        .requestBody(body(input))
        .responses(responses(200, json(schemas.of(resultType(kind))), schemas));
  }

  private static APIResponses responses(
      int status, @Nullable Content content, RecordSchemas schemas) {
    return OASFactory.createAPIResponses()
        .addAPIResponse(
            Integer.toString(status),
            OASFactory.createAPIResponse()
                .description(Response.Status.fromStatusCode(status).getReasonPhrase())
                .content(content))
        .defaultValue(
            OASFactory.createAPIResponse()
                .description("An error, with the field or the line at fault")
                .content(
                    content(
                        "application/problem+json", schemas.of(Failures.ProblemDetails.class))));
  }

  private static Type resultType(StudyKind<?, ?> kind) {
    return Arrays.stream(kind.getClass().getGenericInterfaces())
        .flatMap(
            type ->
                type instanceof ParameterizedType generic && generic.getRawType() == StudyKind.class
                    ? Stream.of(generic)
                    : Stream.empty())
        .findFirst()
        .orElseThrow()
        .getActualTypeArguments()[1];
  }

  static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static RequestBody body(Content content) {
    return OASFactory.createRequestBody().required(true).content(content);
  }

  private static Content json(Schema schema) {
    return content(MediaType.APPLICATION_JSON, schema);
  }

  private static Content content(String mediaType, Schema schema) {
    return OASFactory.createContent()
        .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
  }
}
