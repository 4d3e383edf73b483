package org.fleetlife.app.openapi;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * The JSON schema of a kind's input or result. No route names these types, so no scan finds them.
 */
final class RecordSchemas {
  private RecordSchemas() {}

  static Schema of(Type type) {
    Schema schema = OASFactory.createSchema();
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Schema element = of(arguments[arguments.length - 1]);
      return generic.getRawType() == Map.class
          ? schema.addType(SchemaType.OBJECT).additionalPropertiesSchema(element)
          : schema.addType(SchemaType.ARRAY).items(element);
    }
    if (!(type instanceof Class<?> plain)) {
      return schema;
    }
    if (plain.isArray()) {
      return schema.addType(SchemaType.ARRAY).items(of(plain.getComponentType()));
    }
    if (plain.isEnum()) {
      Arrays.stream(plain.getEnumConstants())
          .forEach(constant -> schema.addEnumeration(Json.tree(constant).asText()));
    }
    return plain.isRecord() ? ofRecord(plain) : schema.addType(scalar(plain));
  }

  private static Schema ofRecord(Class<?> type) {
    for (var method : type.getDeclaredMethods()) {
      if (method.isAnnotationPresent(JsonValue.class)) {
        return of(method.getGenericReturnType());
      }
    }
    Schema schema = OASFactory.createSchema().addType(SchemaType.OBJECT);
    for (RecordComponent component : type.getRecordComponents()) {
      Schema property = of(component.getGenericType());
      if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        property.addType(SchemaType.NULL);
      }
      schema.addProperty(component.getName(), property);
    }
    JsonFormat format = type.getAnnotation(JsonFormat.class);
    return format != null && format.shape() == JsonFormat.Shape.ARRAY
        ? OASFactory.createSchema()
            .addType(SchemaType.ARRAY)
            .prefixItems(List.copyOf(schema.getProperties().values()))
        : schema;
  }

  private static SchemaType scalar(Class<?> type) {
    if (type == boolean.class || type == Boolean.class) {
      return SchemaType.BOOLEAN;
    }
    if (Set.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return SchemaType.INTEGER;
    }
    return type.isPrimitive() || Number.class.isAssignableFrom(type)
        ? SchemaType.NUMBER
        : SchemaType.STRING;
  }
}
