package org.fleetlife.web;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/** Reads the record that an API route takes. An empty body is an object with no fields. */
@Provider
@Consumes(MediaType.APPLICATION_JSON)
public class JsonBodies implements MessageBodyReader<Object> {
  private static final int MOST_MEGABYTES = 16;

  /** A refused body below this size is read again, for the faults behind its first. */
  private static final int MOST_BYTES_KEPT = 1 << 20;

  @Override
  public boolean isReadable(Class<?> type, Type generic, Annotation[] notes, MediaType media) {
    return type.isRecord();
  }

  @Override
  public Object readFrom(
      Class<Object> type,
      Type generic,
      Annotation[] notes,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body)
      throws IOException {
    byte[] start = body.readNBytes(MOST_BYTES_KEPT);
    if (start.length == 0) {
      return Json.bind(Json.object(), type);
    }
    try {
      return Json.read(
          new SequenceInputStream(new ByteArrayInputStream(start), body), type, MOST_MEGABYTES);
    } catch (Refusal first) {
      if (start.length == MOST_BYTES_KEPT) {
        throw first;
      }
      JsonNode json = treeOf(start).orElseThrow(() -> first);
      List<Problem> unreadable = new ArrayList<>();
      Object rest = AllFaults.bind(json, type, unreadable);
      PartlyReadBodies.note(unreadable.isEmpty() ? first.problems() : unreadable);
      return rest;
    }
  }

  /** Empty where the body stops being JSON further on. */
  private static Optional<JsonNode> treeOf(byte[] body) {
    try {
      return Optional.of(Json.read(new ByteArrayInputStream(body), JsonNode.class, MOST_MEGABYTES));
    } catch (WebApplicationException broken) {
      return Optional.empty();
    }
  }
}
