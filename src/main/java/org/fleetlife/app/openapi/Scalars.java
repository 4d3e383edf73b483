package org.fleetlife.app.openapi;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** The schemas of plain values. */
final class Scalars {
  private Scalars() {}

  /** A type that is none of these may be any JSON. */
  static Schema of(Class<?> type) {
    if (type == boolean.class || type == Boolean.class) {
      return typed(SchemaType.BOOLEAN);
    }
    if (type == int.class || type == Integer.class) {
      return typed(SchemaType.INTEGER).format("int32");
    }
    if (type == long.class || type == Long.class) {
      return typed(SchemaType.INTEGER).format("int64");
    }
    if (type == double.class || type == Double.class) {
      // NaN and the infinities are written as null.
      return typed(SchemaType.NUMBER).addType(SchemaType.NULL).format("double");
    }
    if (type == BigDecimal.class) {
      return typed(SchemaType.NUMBER);
    }
    if (type == LocalDate.class || type == Instant.class) {
      return typed(SchemaType.STRING).format(type == Instant.class ? "date-time" : "date");
    }
    return type == String.class ? typed(SchemaType.STRING) : OASFactory.createSchema();
  }

  static Schema typed(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }

  static Schema anyObject() {
    return typed(SchemaType.OBJECT).additionalPropertiesSchema(OASFactory.createSchema());
  }

  static Schema file() {
    return typed(SchemaType.STRING).format("binary");
  }
}
