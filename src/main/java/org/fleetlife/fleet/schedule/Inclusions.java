package org.fleetlife.fleet.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.web.Json;

/** Which schedules do the jobs of which others too. */
final class Inclusions {
  /** By a schedule's id, those that name it. */
  private final Map<Long, List<Long>> includedBy = new HashMap<>();

  /** Takes a schedule with the JSON list of those that it includes. */
  void add(long id, String includes) {
    for (long smaller : Json.parse(includes, long[].class)) {
      includedBy.computeIfAbsent(smaller, key -> new ArrayList<>()).add(id);
    }
  }

  boolean isEmpty() {
    return includedBy.isEmpty();
  }

  /** The schedules that include this one, however indirectly. */
  Set<Long> around(long id) {
    Set<Long> found = new HashSet<>();
    gather(id, found);
    return found;
  }

  private void gather(long id, Set<Long> found) {
    for (long larger : includedBy.getOrDefault(id, List.of())) {
      if (found.add(larger)) {
        gather(larger, found);
      }
    }
  }
}
