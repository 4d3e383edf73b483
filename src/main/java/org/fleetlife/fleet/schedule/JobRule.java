package org.fleetlife.fleet.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What a fixed schedule says about an event that names its job. Forms, the API and files all
 * complete an event by it.
 *
 * @param componentId that the job is done on; null for the whole unit
 */
@API(status = INTERNAL)
public record JobRule(@Nullable Long componentId, boolean renews) {
  /**
   * An event's component and restoration, as they are to be stored.
   *
   * @param warning may be empty
   */
  public record Work(
      @Nullable Long componentId, @Nullable Restoration restoration, String warning) {}

  /** Fills in what the event leaves out. A job never renews more than it is done on. */
  public Work complete(EventKind kind, @Nullable Long named, @Nullable Restoration given) {
    boolean planned = kind == EventKind.MAINTENANCE;
    boolean renewed = kind.takesRestoration() && given == Restoration.RENEWED;
    Long component = named == null && (planned || renewed) ? componentId : named;
    if (renewed && component == null && !renews) {
      return new Work(
          null,
          Restoration.MINIMAL,
          "This job does not renew the whole unit, so the mark “renewed” is not kept. Name the part"
              + " that was replaced, or log an overhaul.");
    }
    if (planned
        && given == null
        && renews
        && (componentId == null || componentId.equals(component))) {
      return new Work(component, Restoration.RENEWED, "");
    }
    return new Work(
        component,
        given,
        renews && !renewed && kind != EventKind.OVERHAUL
            ? "This job renews what it is done on, but the event is not marked as renewed, so"
                + " studies will not count a renewal."
            : "");
  }

  /** A misspelt job is kept, as a log may be older than its schedules, but it restarts nothing. */
  public static String unknown(String job, Stream<String> schedules) {
    String known = schedules.limit(10).collect(Collectors.joining(", "));
    return "No fixed schedule of this type is called %s, so the event restarts none."
            .formatted(Texts.quoted(job))
        + (known.isEmpty() ? "" : " The type has " + known + ".");
  }
}
