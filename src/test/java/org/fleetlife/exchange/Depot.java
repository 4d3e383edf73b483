package org.fleetlife.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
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
}
