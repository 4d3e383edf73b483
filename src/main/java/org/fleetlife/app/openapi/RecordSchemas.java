package org.fleetlife.app.openapi;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * JSON schemas of records, as {@link Json} writes and reads them. Each record and enum becomes one
 * named component. A field is required unless it is {@code @Nullable} or may be left out.
 */
final class RecordSchemas {
  /** Fields that hold a kind's input or result, which is always an object. */
  private static final Set<String> OF_A_KIND = Set.of("input", "result", "example");

  private final Map<String, Schema> components = new TreeMap<>();
  private final Map<Type, String> names = new HashMap<>();

  Map<String, Schema> components() {
    return components;
  }

  /** Gives a type another name than its own. Call it before the type is met. */
  Schema named(String name, Class<?> type) {
    return names.containsKey(type) ? of(type) : define(name, type, () -> fields(type, Map.of()));
  }

  /** One object for an answer that has several shapes: what some of them lack is optional. */
  Schema merged(String name, List<Class<?>> shapes) {
    Schema merged = fields(shapes.get(0), Map.of());
    for (Class<?> shape : shapes) {
      Schema other = fields(shape, Map.of());
      other.getProperties().forEach(merged::addProperty);
      merged.required(required(merged).stream().filter(required(other)::contains).toList());
    }
    components.put(name, merged);
    return reference(name);
  }

  Schema of(Type type) {
    return of(type, Map.of());
  }

  private Schema of(Type type, Map<Type, Type> variables) {
    if (variables.containsKey(type)) {
      return of(variables.get(type));
    }
    if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      Type[] arguments = generic.getActualTypeArguments();
      Type last = arguments[arguments.length - 1];
      if (raw.isRecord()) {
        String name = raw.getSimpleName() + (last instanceof Class<?> item ? nameOf(item) : "");
        return define(
            name,
            type,
            () -> fields(raw, Map.of(raw.getTypeParameters()[arguments.length - 1], last)));
      }
      Schema element = of(last, variables);
      if (raw == Optional.class) {
        return orNull(element);
      }
      return Map.class.isAssignableFrom(raw)
          ? Scalars.typed(SchemaType.OBJECT).additionalPropertiesSchema(element)
          : Scalars.typed(SchemaType.ARRAY).items(element);
    }
    return type instanceof Class<?> plain ? ofClass(plain) : OASFactory.createSchema();
  }

  private Schema ofClass(Class<?> type) {
    if (type.isArray()) {
      return Scalars.typed(SchemaType.ARRAY).items(of(type.getComponentType()));
    }
    if (type.isEnum()) {
      List<Object> codes =
          Arrays.stream(type.getEnumConstants())
              .<Object>map(constant -> Json.tree(constant).asText())
              .toList();
      return define(nameOf(type), type, () -> Scalars.typed(SchemaType.STRING).enumeration(codes));
    }
    JsonSubTypes choice = type.getDeclaredAnnotation(JsonSubTypes.class);
    if (choice != null) {
      return define(
          nameOf(type),
          type,
          () -> oneOf(choice, type.getAnnotation(JsonTypeInfo.class).property()));
    }
    if (!type.isRecord()) {
      return Scalars.of(type);
    }
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(JsonValue.class))
        .findFirst()
        .map(method -> of(method.getGenericReturnType()))
        .orElseGet(() -> define(nameOf(type), type, () -> fields(type, Map.of())));
  }

  private Schema oneOf(JsonSubTypes choice, String property) {
    Schema schema =
        OASFactory.createSchema()
            .discriminator(OASFactory.createDiscriminator().propertyName(property));
    for (JsonSubTypes.Type each : choice.value()) {
      Schema tag = Scalars.typed(SchemaType.STRING).addEnumeration(each.name());
      Schema option =
          define(
              nameOf(each.value()),
              each.value(),
              () ->
                  fields(each.value(), Map.of()).addProperty(property, tag).addRequired(property));
      schema.addOneOf(option).getDiscriminator().addMapping(each.name(), option.getRef());
    }
    return schema;
  }

  private Schema fields(Class<?> type, Map<Type, Type> variables) {
    Schema schema = Scalars.typed(SchemaType.OBJECT).properties(new LinkedHashMap<>());
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
        Schema inner = fields(component.getType(), Map.of());
        inner.getProperties().forEach(schema::addProperty);
        required(inner).forEach(schema::addRequired);
      } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
        JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
        String name =
            renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
        schema.addProperty(name, field(component, variables));
        if (!isNullable(component.getAnnotatedType())
            && !accessor.isAnnotationPresent(JsonInclude.class)) {
          schema.addRequired(name);
        }
      }
    }
    return schema;
  }

  private Schema field(RecordComponent component, Map<Type, Type> variables) {
    Schema schema =
        component.getType() == JsonNode.class && OF_A_KIND.contains(component.getName())
            ? Scalars.anyObject()
                .description("Its fields are those of the kind, as under /api/v1/calculations.")
            : of(component.getGenericType(), variables);
    if (component.getAnnotatedType() instanceof AnnotatedParameterizedType generic
        && Arrays.stream(generic.getAnnotatedActualTypeArguments())
            .anyMatch(RecordSchemas::isNullable)) {
      if (schema.getItems() != null) {
        schema.items(orNull(schema.getItems()));
      } else if (schema.getAdditionalPropertiesSchema() != null) {
        schema.additionalPropertiesSchema(orNull(schema.getAdditionalPropertiesSchema()));
      }
    }
    // A saved result that someone has damaged in the database is shown as null.
    boolean isResult =
        component.getType() == JsonNode.class && component.getName().equals("result");
    return isResult || isNullable(component.getAnnotatedType()) ? orNull(schema) : schema;
  }

  /** The name is taken first, so that a record may hold its own type. */
  private Schema define(String wanted, Type type, Supplier<Schema> content) {
    String name = names.get(type);
    if (name == null) {
      name = names.containsValue(wanted) ? qualified(type) : wanted;
      names.put(type, name);
      components.put(name, content.get());
    }
    return reference(name);
  }

  /** A one-word name such as Bounds says little without that of the record around it. */
  private static String nameOf(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer != null && outer.isRecord() && type.getSimpleName().matches("[A-Z][a-z]*")
        ? outer.getSimpleName() + type.getSimpleName()
        : type.getSimpleName();
  }

  /** For a second type of one name: the names of its package and of the classes around it too. */
  private static String qualified(Type type) {
    return Stream.of(
            type.getTypeName()
                .replaceAll("org\\.fleetlife\\.(\\w+\\.(?=[a-z]))*", "")
                .split("\\W+"))
        .map(ApiDescription::capitalised)
        .collect(Collectors.joining());
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static List<String> required(Schema schema) {
    return requireNonNullElse(schema.getRequired(), List.of());
  }

  private static Schema orNull(Schema schema) {
    if (schema.getRef() != null) {
      return OASFactory.createSchema().addAnyOf(schema).addAnyOf(Scalars.typed(SchemaType.NULL));
    }
    List<SchemaType> types = schema.getType();
    return types == null || types.contains(SchemaType.NULL)
        ? schema
        : schema.addType(SchemaType.NULL);
  }

  private static Schema reference(String name) {
    return OASFactory.createSchema().ref("#/components/schemas/" + name);
  }
}
