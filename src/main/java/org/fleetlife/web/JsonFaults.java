package org.fleetlife.web;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns Jackson's failures into messages that name the field and the cause. */
final class JsonFaults {
  private JsonFaults() {}

  static RuntimeException explain(IOException failure) {
    String field = failure instanceof JsonMappingException mapping ? path(mapping) : "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return new Refusal(refusal.problems().stream().map(each -> under(field, each)).toList());
      }
      if (cause instanceof InputCoercionException) {
        return new Refusal(field, "The number is too large.");
      }
      if (cause instanceof StreamConstraintsException) {
        return new WebApplicationException(
            "The JSON is too large or too deeply nested. Import large data as a file.", 413);
      }
      if (cause instanceof JsonParseException syntax) {
        JsonLocation at = syntax.getLocation();
        return new BadRequestException(
            "The body is not JSON: see line %d, column %d."
                .formatted(at.getLineNr(), at.getColumnNr()));
      }
    }
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return new Refusal(
          field,
          "There is no such field. The fields here are "
              + unknown.getKnownPropertyIds().stream()
                  .map(Object::toString)
                  .sorted()
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (failure instanceof MismatchedInputException mismatch) {
      return new Refusal(field, "Must be " + expected(mismatch.getTargetType()) + ".");
    }
    return failure instanceof JsonMappingException
        ? new Refusal(field, "A value is missing here, or is not of the right form.")
        : new BadRequestException("The body could not be read as JSON.", failure);
  }

  private static Problem under(String path, Problem problem) {
    String dot = path.isEmpty() || problem.field().isEmpty() ? "" : ".";
    return new Problem(path + dot + problem.field(), problem.message());
  }

  private static String path(JsonMappingException failure) {
    StringBuilder path = new StringBuilder();
    for (JsonMappingException.Reference step : failure.getPath()) {
      if (step.getFieldName() == null) {
        path.append('[').append(step.getIndex()).append(']');
      } else {
        path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
      }
    }
    return path.toString();
  }

  private static String expected(@Nullable Class<?> type) {
    if (type == null) {
      return "of another form";
    }
    if (type.isEnum()) {
      return "one of "
          + Arrays.stream(type.getEnumConstants())
              .map(constant -> Json.tree(constant).asText())
              .collect(Collectors.joining(", "));
    }
    if (Set.of(Integer.class, int.class, Long.class, long.class).contains(type)) {
      return "a whole number";
    }
    if (type == Boolean.class || type == boolean.class) {
      return "true or false";
    }
    if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return "a number";
    }
    return type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "a JSON object";
  }
}
