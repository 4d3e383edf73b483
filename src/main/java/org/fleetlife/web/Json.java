package org.fleetlife.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BadRequestException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** The one JSON dialect: strict in what it reads, and never writing NaN or Infinity. */
public final class Json {
  private static final ObjectMapper MAPPER = JsonDialect.applyTo(new ObjectMapper());

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static JsonNode tree(@Nullable Object value) {
    return value == null ? NullNode.getInstance() : parse(write(value));
  }

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads JSON that this application wrote. */
  public static JsonNode parse(String stored) {
    return parse(stored, JsonNode.class);
  }

  /** Reads JSON that this application wrote, passing over fields that the type lacks. */
  public static <T> T parse(String stored, Class<T> type) {
    try {
      return MAPPER
          .readerFor(type)
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .readValue(stored);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads someone's input, and refuses it by field. */
  public static <T> T bind(JsonNode input, Class<T> type) {
    return read(MAPPER.treeAsTokens(input), type);
  }

  /** Reads a request's body: 400 if it is not JSON, 413 beyond the limit, else as {@link #bind}. */
  public static <T> T read(InputStream body, Class<T> type, int mostMegabytes) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxDocumentLength((long) mostMegabytes << 20)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(body)) {
      if (parser.nextToken() == null) {
        throw new BadRequestException("The body is empty. Send a JSON object.");
      }
      T value = read(parser, type);
      if (parser.nextToken() != null) {
        throw new BadRequestException("The body is not JSON: text follows its end.");
      }
      return value;
    } catch (IOException e) {
      throw JsonFaults.explain(e);
    }
  }

  /** The value at a dotted path, or a missing node. */
  public static JsonNode at(JsonNode root, String path) {
    return root.at("/" + path.replace('.', '/'));
  }

  /** Sets the value at a dotted path, making the objects on the way. */
  public static void put(ObjectNode root, String path, JsonNode value) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      root.set(path, value);
    } else {
      String head = path.substring(0, dot);
      put(
          root.get(head) instanceof ObjectNode child ? child : root.putObject(head),
          path.substring(dot + 1),
          value);
    }
  }

  private static <T> T read(JsonParser parser, Class<T> type) {
    try {
      T value = MAPPER.readValue(parser, type);
      Require.that(value != null, "", "Send a JSON object.");
      return value;
    } catch (IOException e) {
      throw JsonFaults.explain(e);
    }
  }
}
