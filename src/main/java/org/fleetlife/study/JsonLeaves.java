package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;

/** The single values of a JSON document, each under its path: {@code bounds.shape[0]}. */
public final class JsonLeaves {
  private JsonLeaves() {}

  /** In the document's order, and without nulls. */
  public static Map<String, JsonNode> of(JsonNode root) {
    Map<String, JsonNode> leaves = new LinkedHashMap<>();
    collect("", root, leaves);
    return leaves;
  }

  private static void collect(String path, JsonNode value, Map<String, JsonNode> leaves) {
    if (value.isObject()) {
      value.forEachEntry(
          (name, inner) -> collect((path.isEmpty() ? "" : path + ".") + name, inner, leaves));
    } else if (value.isArray()) {
      for (int i = 0; i < value.size(); i++) {
        collect(path + "[" + i + "]", value.get(i), leaves);
      }
    } else if (!value.isNull() && !value.isMissingNode()) {
      leaves.put(path, value);
    }
  }
}
