package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Json;
import org.fleetlife.web.Roles;

/** A test's own corner of the shared database: its names start with a prefix that no other has. */
final class Depot {
  final Api api = Api.as(Roles.TECHNICIAN);
  final String prefix = Api.unique("Dep") + "-";

  /** In a file, @ stands for the prefix. */
  String file(String text) {
    return text.replace("@", prefix);
  }

  Reply send(String table, String text) {
    return api.post("/imports/" + table, file(text));
  }

  JsonNode load(String table, String text) {
    return send(table, text).expect(200).json();
  }

  /** A file of the test resources that once went wrong. */
  static byte[] fault(String name) {
    try (InputStream in = Depot.class.getResourceAsStream("/faults/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such a file as text, with the prefix before whatever matches the pattern. */
  static String fault(String name, String names) {
    return new String(fault(name), UTF_8).replaceAll(names, "@$0");
  }

  /** The id of a unit, voided or not. */
  long unit(String serial) {
    return api.get("/units?q=" + prefix + serial).expect(200).json().at("/items/0/id").asLong();
  }

  /** Corrects a record by hand: the fields given, as name, value, name, value, and no others. */
  void correct(String path, Object... fields) {
    Api engineer = Api.as(Roles.ENGINEER);
    ObjectNode record = (ObjectNode) engineer.get(path).expect(200).json();
    for (int i = 0; i < fields.length; i += 2) {
      record.set((String) fields[i], Json.tree(fields[i + 1]));
    }
    record.remove(List.of("id", "voidReason", "demo", "components"));
    engineer.put(path, record.put("reason", "By hand")).expect(200);
  }

  void voidRecord(String path) {
    Api.as(Roles.ENGINEER).post(path + "/void", Map.of("reason", "By hand")).expect(200);
  }

  Reply undo(JsonNode imported) {
    return api.post("/imports/" + imported.get("id") + "/undo", Map.of("reason", "Wrong file"));
  }

  /** This depot's lines of an export. */
  List<String> export(String table) {
    return api.get("/exports/" + table + ".csv")
        .expect(200)
        .text()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.replace(prefix, "@"))
        .toList();
  }

  /** A unit's events, the newest first. */
  JsonNode events(String serial) {
    return api.get("/events?serial=" + prefix + serial).expect(200).json().get("items");
  }

  /** Created, updated and unchanged. */
  static List<Integer> counts(JsonNode result) {
    return Stream.of("created", "updated", "unchanged")
        .map(name -> result.get(name).asInt())
        .toList();
  }

  static String warnings(JsonNode result) {
    return result.get("warnings").toString();
  }

  /** Follows a page of progress as a browser would. */
  static Reply settled(Visitor visitor, Reply first) {
    Reply page = first;
    for (int tries = 0; tries < 600 && !page.header("Refresh").isEmpty(); tries++) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
      page = visitor.open(page.response().uri().getPath());
    }
    return page.expect(200);
  }
}
