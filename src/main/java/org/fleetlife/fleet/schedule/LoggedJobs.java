package org.fleetlife.fleet.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.web.Texts;

/** What the job that an event names says about that event. */
public final class LoggedJobs {
  private LoggedJobs() {}

  /**
   * Gives new maintenance what it leaves out: its job's component, and the renewal that the job
   * brings.
   */
  public static void complete(Event event) {
    if (event.kind == EventKind.MAINTENANCE) {
      scheduleOf(event)
          .ifPresent(
              schedule -> {
                if (event.component == null) {
                  event.component = schedule.component;
                }
                if (event.restoration == null && schedule.renews) {
                  event.restoration = Restoration.RENEWED;
                }
              });
    }
  }

  /** A misspelt job is kept, as a log may be older than its schedules, but it restarts nothing. */
  public static List<String> warnings(Event event) {
    String job = event.job;
    if (job == null) {
      return List.of();
    }
    FixedSchedule schedule = scheduleOf(event).orElse(null);
    if (schedule == null) {
      String known =
          FixedSchedule.of(event.unit.type).stream()
              .limit(10)
              .map(each -> each.name)
              .collect(Collectors.joining(", "));
      return List.of(
          "No fixed schedule of this type is called "
              + Texts.quoted(job)
              + ", so the event restarts none."
              + (known.isEmpty() ? "" : " The type has " + known + "."));
    }
    return schedule.renews
            && event.kind != EventKind.OVERHAUL
            && event.restoration != Restoration.RENEWED
        ? List.of(
            "This job renews what it is done on, but the event is not marked as renewed, so studies"
                + " will not count a renewal.")
        : List.of();
  }

  private static Optional<FixedSchedule> scheduleOf(Event event) {
    if (event.job == null) {
      return Optional.empty();
    }
    String key = FixedSchedule.key(event.job);
    return FixedSchedule.of(event.unit.type).stream()
        .filter(
            each ->
                Stream.concat(Stream.of(each.name), each.earlierNames().stream())
                    .map(FixedSchedule::key)
                    .anyMatch(key::equals))
        .findFirst();
  }
}
