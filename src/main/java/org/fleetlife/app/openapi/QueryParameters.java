package org.fleetlife.app.openapi;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/**
 * A route's query parameters. Routes read their query string whole, so they name them in a sentence
 * of their description: "Takes q, state (stored or ended) and size."
 */
final class QueryParameters {
  private static final Pattern TAKES = Pattern.compile("Takes (.*?)\\.(?: |$)");
  private static final Pattern NAME = Pattern.compile("(\\w+)(\\.[A-Z.]+)?");

  /** A name means the same on every route. The others are text. */
  private static final Map<Class<?>, Set<String>> TYPES =
      Map.of(
          Integer.class, Set.of("page", "size", "days", "headerLine"),
          Long.class, Set.of("unit", "lot", "subjectId"),
          Boolean.class, Set.of("dryRun", "skipBad", "voided", "stale", "upToToday", "noComponent"),
          LocalDate.class, Set.of("from", "to", "asOf"));

  private QueryParameters() {}

  /** Those that the description names, and these further ones. */
  static List<Parameter> of(String description, List<String> further) {
    Matcher takes = TAKES.matcher(description.replaceAll(" \\([^)]*\\)", ""));
    List<Parameter> parameters = new ArrayList<>();
    List<String> families = new ArrayList<>();
    Stream.concat(
            takes.results().flatMap(found -> Stream.of(found.group(1).split(", | and ", -1))),
            further.stream())
        .distinct()
        .map(NAME::matcher)
        .filter(Matcher::matches)
        .forEach(
            name -> {
              if (name.group(2) == null) {
                parameters.add(named(name.group(), schemaOf(name.group())));
              } else {
                families.add(name.group());
              }
            });
    if (!families.isEmpty()) {
      // An exploded object is how OpenAPI says that the names are open.
      parameters.add(
          named(
                  "columns",
                  Scalars.typed(SchemaType.OBJECT)
                      .additionalPropertiesSchema(Scalars.of(String.class)))
              .style(Parameter.Style.FORM)
              .explode(true)
              .description(
                  "Each key is a parameter of its own: " + String.join(", ", families) + "."));
    }
    return parameters;
  }

  private static Schema schemaOf(String name) {
    return Scalars.of(
        TYPES.entrySet().stream()
            .filter(type -> type.getValue().contains(name))
            .<Class<?>>map(Map.Entry::getKey)
            .findFirst()
            .orElse(String.class));
  }

  private static Parameter named(String name, Schema schema) {
    return OASFactory.createParameter().name(name).in(Parameter.In.QUERY).schema(schema);
  }
}
