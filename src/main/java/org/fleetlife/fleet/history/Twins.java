package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;

/**
 * Knows an event that may be one entered before: by hand with its reading, say, and then by its
 * order without.
 */
@API(status = INTERNAL)
public final class Twins {
  private record Outline(int day, EventKind kind, long componentId) {}

  /** NaN stands for no reading. */
  private final Map<Outline, Set<Double>> readings = new HashMap<>();

  public void add(LoggedEvent event) {
    readings.computeIfAbsent(outline(event), key -> new HashSet<>()).add(event.meter());
  }

  /** Whether one that was added has the same day, kind and component, and no other reading. */
  public boolean has(LoggedEvent event) {
    Set<Double> known = readings.get(outline(event));
    return known != null
        && (!event.hasReading() || known.contains(event.meter()) || known.contains(Double.NaN));
  }

  /** Adds an event, and says whether it has a twin among those before it. */
  public boolean repeats(LoggedEvent event) {
    boolean repeats = has(event);
    add(event);
    return repeats;
  }

  private static Outline outline(LoggedEvent event) {
    return new Outline(event.day(), event.kind(), event.componentId());
  }
}
