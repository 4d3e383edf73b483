package org.fleetlife.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Changes that leave the requests as they were, but not a generated client. It names its classes by
 * the schemas and the tags, and takes a route's parameters in their order.
 */
final class ClientBreaks {
  private ClientBreaks() {}

  static List<String> between(JsonNode earlier, JsonNode later) {
    List<String> breaks = new ArrayList<>();
    for (Map.Entry<String, JsonNode> schema : earlier.at("/components/schemas").properties()) {
      if (!later.at("/components/schemas").has(schema.getKey())) {
        breaks.add("The schema " + schema.getKey() + " is gone");
      }
    }
    for (Map.Entry<String, JsonNode> path : earlier.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> route : path.getValue().properties()) {
        JsonNode was = route.getValue();
        JsonNode is = later.get("paths").path(path.getKey()).path(route.getKey());
        String place = route.getKey() + " " + path.getKey();
        if (!is.path("tags").equals(was.path("tags"))) {
          breaks.add(place + " lost its tag");
        }
        if (Collections.indexOfSubList(parameters(is), parameters(was)) != 0) {
          breaks.add(place + " must start with the parameters " + parameters(was));
        }
      }
    }
    return breaks;
  }

  private static List<String> parameters(JsonNode route) {
    return route.path("parameters").findValuesAsText("name");
  }
}
