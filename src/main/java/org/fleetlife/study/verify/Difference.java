package org.fleetlife.study.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlife.study.JsonLeaves;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** A field of a result that came out otherwise than it was saved. Null stands for absent. */
public record Difference(String field, @Nullable JsonNode saved, @Nullable JsonNode recomputed) {
  /**
   * Processors and Java versions round exp and log differently in the last bit, and the place of a
   * flat optimum moves by about the square root of that.
   */
  private static final double RELATIVE = 1e-6;

  /** For a value that is zero but for rounding. */
  private static final double ABSOLUTE = 1e-12;

  private static final Pattern WORDING =
      Pattern.compile(
          "(warnings|reasons|fitCheck\\.reasons)\\[\\d+]|(cautions|questions)\\[\\d+]\\.text");

  /** Warnings and reasons are left out: their wording may improve while the method stays. */
  static List<Difference> between(JsonNode saved, JsonNode recomputed) {
    Map<String, JsonNode> was = JsonLeaves.of(saved);
    Map<String, JsonNode> is = JsonLeaves.of(recomputed);
    return Stream.concat(is.keySet().stream(), was.keySet().stream())
        .distinct()
        .filter(field -> !WORDING.matcher(field).matches())
        .filter(field -> !agree(was.get(field), is.get(field)))
        .map(field -> new Difference(field, was.get(field), is.get(field)))
        .toList();
  }

  /**
   * The new result without those of the later fields that the saved one lacks. A saved null is a
   * field.
   */
  static JsonNode withoutLater(
      Set<String> later, String path, JsonNode saved, JsonNode recomputed) {
    if (saved.isObject() && recomputed.isObject()) {
      ObjectNode kept = Json.object();
      recomputed.forEachEntry(
          (name, value) -> {
            if (saved.has(name) || !later.contains(path + name)) {
              kept.set(name, withoutLater(later, path + name + ".", saved.path(name), value));
            }
          });
      return kept;
    }
    if (saved.isArray() && recomputed.isArray()) {
      ArrayNode kept = Json.object().arrayNode();
      recomputed.forEach(
          item -> kept.add(withoutLater(later, path, saved.path(kept.size()), item)));
      return kept;
    }
    return recomputed;
  }

  private static boolean agree(@Nullable JsonNode one, @Nullable JsonNode other) {
    if (one == null || other == null || !one.isNumber() || !other.isNumber()) {
      return Objects.equals(one, other);
    }
    double a = one.doubleValue();
    double b = other.doubleValue();
    return Math.abs(a - b) <= Math.max(ABSOLUTE, RELATIVE * Math.min(Math.abs(a), Math.abs(b)));
  }
}
