package org.fleetlife.fleet.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.Unit;
import org.jspecify.annotations.Nullable;

/** Applies the {@link JobRule} to an event that is entered or corrected. */
public final class LoggedJobs {
  private LoggedJobs() {}

  /**
   * Gives the event what it leaves out: its job's component, and the renewal that the job brings.
   */
  public static void complete(Event event) {
    scheduleOf(event.unit.type, event.job)
        .ifPresent(
            schedule -> {
              JobRule.Work work = work(schedule, event);
              if (event.component == null && work.componentId() != null) {
                event.component = schedule.component;
              }
              event.restoration = work.restoration();
            });
  }

  /** What is odd about its job. Ask before it is completed. */
  public static List<String> warnings(Event event) {
    String job = event.job;
    if (job == null) {
      return List.of();
    }
    String warning =
        scheduleOf(event.unit.type, job)
            .map(schedule -> work(schedule, event).warning())
            .orElseGet(
                () ->
                    JobRule.unknown(
                        job, FixedSchedule.of(event.unit.type).stream().map(each -> each.name)));
    return warning.isEmpty() ? List.of() : List.of(warning);
  }

  /** What this job does to its part, whatever is usual for that part in other work. */
  @API(status = INTERNAL)
  public static Restoration restoration(String serial, String job) {
    return Unit.withSerial(serial)
            .flatMap(unit -> scheduleOf(unit.type, job))
            .filter(schedule -> schedule.renews)
            .isPresent()
        ? Restoration.RENEWED
        : Restoration.MINIMAL;
  }

  private static JobRule.Work work(FixedSchedule schedule, Event event) {
    return new JobRule(schedule.component == null ? null : schedule.component.id, schedule.renews)
        .complete(
            event.kind, event.component == null ? null : event.component.id, event.restoration);
  }

  private static Optional<FixedSchedule> scheduleOf(EquipmentType type, @Nullable String job) {
    if (job == null) {
      return Optional.empty();
    }
    String key = FixedSchedule.key(job);
    return FixedSchedule.of(type).stream()
        .filter(
            each ->
                Stream.concat(Stream.of(each.name), each.earlierNames().stream())
                    .map(FixedSchedule::key)
                    .anyMatch(key::equals))
        .findFirst();
  }
}
