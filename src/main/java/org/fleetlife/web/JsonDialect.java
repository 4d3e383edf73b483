package org.fleetlife.web;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.fleetlife.model.Require;

/** The settings behind {@link Json}, which the framework's own mapper gets too. */
@Singleton
class JsonDialect implements ObjectMapperCustomizer {
  @Override
  public void customize(ObjectMapper mapper) {
    applyTo(mapper);
  }

  static ObjectMapper applyTo(ObjectMapper mapper) {
    SimpleModule strict =
        new SimpleModule("fleetlife")
            .addSerializer(Double.class, new FiniteOrNull())
            .addSerializer(double.class, new FiniteOrNull())
            .addDeserializer(Double.class, new FiniteNumber())
            .addDeserializer(double.class, new RequiredNumber())
            .addDeserializer(String.class, new StorableText())
            .addDeserializer(LocalDate.class, new Day());
    for (LogicalType type : List.of(LogicalType.Integer, LogicalType.Float, LogicalType.Boolean)) {
      mapper.coercionConfigFor(type).setCoercion(CoercionInputShape.String, CoercionAction.Fail);
    }
    return mapper
        .addMixIn(Coded.class, ByCode.class)
        .registerModules(
            new JavaTimeModule(), new Jdk8Module().configureReadAbsentAsNull(true), strict)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
        .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  /** Kept off {@link Coded} itself, where the OpenAPI scan would trip on it. */
  private interface ByCode {
    @JsonValue
    @SuppressWarnings("unused")
    String code();
  }

  private static final class FiniteOrNull extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (Double.isFinite(value)) {
        out.writeNumber(value);
      } else {
        out.writeNull();
      }
    }
  }

  private static class FiniteNumber extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser in, DeserializationContext context) throws IOException {
      Require.that(in.currentToken().isNumeric(), "", "Must be a number.");
      return Require.finite("", in.getDoubleValue());
    }
  }

  private static final class RequiredNumber extends FiniteNumber {
    @Override
    public Double getNullValue(DeserializationContext context) throws JsonMappingException {
      return context.reportInputMismatch(double.class, "null");
    }
  }

  private static final class StorableText extends StdScalarDeserializer<String> {
    private static final long serialVersionUID = 1;

    StorableText() {
      super(String.class);
    }

    @Override
    public String deserialize(JsonParser in, DeserializationContext context) throws IOException {
      Require.that(in.currentToken().isScalarValue(), "", "Must be text.");
      String text = in.getText();
      Require.that(Texts.storable(text).equals(text), "", "Holds a character that is not text.");
      return text;
    }
  }

  private static final class Day extends JsonDeserializer<LocalDate> {
    @Override
    public LocalDate deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return TypedValues.date("", in.getText());
    }
  }
}
