package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The age of a unit with no meter: days since it entered service, or else since it came into the
 * log. At its first event it has any age with which its records are stated to begin.
 */
final class CalendarAge {
  private CalendarAge() {}

  /** The day on which it came into the log is given only for a unit whose age nothing tells. */
  static Timeline timeline(
      UnitLog unit,
      @Nullable LocalDate cameIn,
      @Nullable LocalDate until,
      @Nullable LocalDate from) {
    List<LoggedEvent> events = unit.events();
    LocalDate zero = unit.inService() == null ? cameIn : unit.inService();
    if (zero == null && events.isEmpty()) {
      return new Timeline(unit, 0, 0, null, List.of(), List.of(), List.of(), 1.0, 0);
    }
    long origin = zero == null ? events.get(0).day() - Math.round(unit.start()) : zero.toEpochDay();
    long lastEvent = events.isEmpty() ? origin : events.get(events.size() - 1).day();
    long last =
        unit.retirement()
            .map(event -> (long) event.day())
            .orElse(until == null ? lastEvent : until.toEpochDay());
    List<Timeline.Moment> moments = new ArrayList<>(events.size());
    List<LoggedEvent> outside = new ArrayList<>();
    for (LoggedEvent event : events) {
      if (event.day() < origin || event.day() > last) {
        outside.add(event);
      } else {
        moments.add(new Timeline.Moment(event, (double) (event.day() - origin), false));
      }
    }
    long end = Math.max(origin, last);
    double age = (double) (end - origin);
    Timeline timeline =
        new Timeline(
            unit,
            Math.min(age, (double) Math.round(unit.start())),
            age,
            LocalDate.ofEpochDay(end),
            moments,
            outside,
            List.of(),
            1.0,
            0);
    return from == null
        ? timeline
        : timeline.watchedFrom(from, (double) (from.toEpochDay() - origin));
  }
}
