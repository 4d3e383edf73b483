package org.fleetlife.app.openapi;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.fleetlife.web.Takes;

/**
 * A route's query parameters. Routes read their query string whole, so {@link Takes} names them.
 */
final class QueryParameters {
  /** A name means the same on every route. The others are text. */
  private static final Map<Class<?>, Set<String>> TYPES =
      Map.of(
          Integer.class, Set.of("page", "size", "days", "headerLine"),
          Long.class, Set.of("unit", "lot", "subjectId"),
          Boolean.class, Set.of("dryRun", "skipBad", "voided", "stale", "upToToday", "noComponent"),
          LocalDate.class, Set.of("from", "to", "asOf"));

  private QueryParameters() {}

  static List<Parameter> of(Route route) {
    Takes takes = route.method().getAnnotation(Takes.class);
    Set<String> names = new LinkedHashSet<>(takes == null ? List.of() : List.of(takes.value()));
    List<String> families = takes == null ? List.of() : List.of(takes.families());
    if (route.isPaged()) {
      names.addAll(List.of("page", "size"));
    }
    if (!families.isEmpty()) {
      names.add(Takes.FAMILIES);
    }
    return names.stream()
        .map(name -> name.equals(Takes.FAMILIES) ? open(families) : named(name))
        .toList();
  }

  /** An exploded object is how OpenAPI says that the names are open. */
  private static Parameter open(List<String> families) {
    return named(
            Takes.FAMILIES,
            Scalars.typed(SchemaType.OBJECT).additionalPropertiesSchema(Scalars.of(String.class)))
        .style(Parameter.Style.FORM)
        .explode(true)
        .description("Each key is a parameter of its own: " + String.join(", ", families) + ".");
  }

  static Parameter named(String name) {
    return named(
        name,
        Scalars.of(
            TYPES.entrySet().stream()
                .filter(type -> type.getValue().contains(name))
                .<Class<?>>map(Map.Entry::getKey)
                .findFirst()
                .orElse(String.class)));
  }

  private static Parameter named(String name, Schema schema) {
    return OASFactory.createParameter().name(name).in(Parameter.In.QUERY).schema(schema);
  }
}
