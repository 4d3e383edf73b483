package org.fleetlife.app.openapi;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.Arc;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Failures;
import org.fleetlife.web.Json;

/** Completes the OpenAPI document with what a scan of the routes cannot see. */
@OpenApiFilter
public class ApiDescription implements OASFilter {
  /** Routes read their query string whole, and name its parameters in such a sentence. */
  private static final Pattern TAKES = Pattern.compile("Takes (\\w+(?:(?:, | and )\\w+)*)\\.");

  @Override
  public void filterOpenAPI(OpenAPI api) {
    api.getComponents().addSchema("Problem", RecordSchemas.of(Failures.ProblemDetails.class));
    List.copyOf(api.getPaths().getPathItems().keySet()).stream()
        .filter(path -> !path.startsWith("/api/"))
        .forEach(api.getPaths()::removePathItem);
    Operation general = api.getPaths().getPathItem("/api/v1/calculations/{kind}").getPOST();
    for (StudyKind<?, ?> kind : Arc.container().instance(Kinds.class).get().all()) {
      Operation operation = calculation(kind).security(general.getSecurity());
      api.getPaths()
          .addPathItem(
              "/api/v1/calculations/" + kind.info().id(),
              OASFactory.createPathItem().POST(filterOperation(operation)));
    }
  }

  @Override
  public Operation filterOperation(Operation operation) {
    Matcher takes = TAKES.matcher(requireNonNullElse(operation.getDescription(), ""));
    for (String name : takes.find() ? takes.group(1).split(", | and ", -1) : new String[0]) {
      operation.addParameter(
          OASFactory.createParameter()
              .name(name)
              .in(Parameter.In.QUERY)
              .schema(RecordSchemas.of(String.class)));
    }
    operation
        .getResponses()
        .defaultValue(
            OASFactory.createAPIResponse()
                .description("An error, with the field or the line at fault")
                .content(
                    content("application/problem+json", OASFactory.createSchema().ref("Problem"))));
    return operation;
  }

  /** The scan lists an enum's constants, and JSON has their codes. */
  @Override
  public Schema filterSchema(Schema schema) {
    List<Object> values = schema.getEnumeration();
    return values == null
        ? schema
        : schema.enumeration(
            values.stream()
                .<Object>map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toList());
  }

  private static Operation calculation(StudyKind<?, ?> kind) {
    Schema input =
        RecordSchemas.of(kind.inputType())
            .addExample(Json.parse(Json.write(kind.examples().get(0).input()), Object.class));
    return OASFactory.createOperation()
        .addTag("Calculations")
        .summary(kind.info().question())
        .description(kind.info().summary() + " Takes usageUnit.")
        .requestBody(
            OASFactory.createRequestBody()
                .required(true)
                .content(content(MediaType.APPLICATION_JSON, input)))
        .responses(
            OASFactory.createAPIResponses()
                .addAPIResponse(
                    "200",
                    OASFactory.createAPIResponse()
                        .description("The result")
                        .content(
                            content(
                                MediaType.APPLICATION_JSON, RecordSchemas.of(resultType(kind))))));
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

  private static Content content(String mediaType, Schema schema) {
    return OASFactory.createContent()
        .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
  }
}
