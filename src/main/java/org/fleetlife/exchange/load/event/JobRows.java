package org.fleetlife.exchange.load.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.fleet.schedule.JobRule;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Completes the rows that name a job, as a form would. A row that went in before keeps the values
 * that it was given then, whatever its schedule says today, so that it does not go in twice.
 */
final class JobRows {
  private final Batch batch;
  private final Appender events;
  private final Map<Long, List<FixedJob>> schedules;
  private final Map<String, String> keys = new HashMap<>();

  /** What imported events of each job have as their component and restoration, by the job's key. */
  private @Nullable Map<String, List<JobRule.Work>> imported;

  /** A row with the component that it is stored under. */
  record Completed(EventRow row, @Nullable Long componentId) {}

  JobRows(Batch batch, Appender events) {
    this.batch = batch;
    this.events = events;
    schedules =
        FixedJob.all(batch.sql()).stream().collect(Collectors.groupingBy(job -> job.type().id()));
  }

  Completed complete(EventRow row, KnownUnit unit, @Nullable Long component) {
    Completed given = new Completed(row, component);
    String job = row.job();
    if (job == null) {
      return given;
    }
    String key = keys.computeIfAbsent(job, FixedSchedule::key);
    List<FixedJob> ofType = schedules.getOrDefault(unit.type().id(), List.of());
    Restoration restoration = row.values().restoration();
    JobRule.Work work =
        ruleOf(job, unit)
            .map(rule -> rule.complete(row.kind(), component, restoration))
            .orElseGet(
                () ->
                    new JobRule.Work(
                        component,
                        restoration,
                        JobRule.unknown(job, ofType.stream().map(FixedJob::name))));
    Completed today = with(row, work);
    if (events.has(stored(today, unit))) {
      return today;
    }
    @Nullable Object[] jobless = stored(given, unit);
    Arrays.fill(jobless, EventRow.JOB, jobless.length, null);
    if (row.reference() == null && events.has(jobless)) {
      return given;
    }
    Optional<Completed> before =
        Stream.concat(
                Stream.of(given),
                imported(key).stream()
                    .filter(then -> couldHaveBecome(given, then))
                    .map(then -> with(row, then)))
            .filter(each -> events.has(stored(each, unit)))
            .findFirst();
    if (before.isEmpty() && !work.warning().isEmpty()) {
      batch.warn(row.line(), work.warning());
    }
    return before.orElse(today);
  }

  /**
   * A row as the file gives it, over the event that it corrects. Where the file is silent the
   * event's values stay, but for those that came with a job which it no longer has.
   */
  Completed over(Completed typed, Silence silence, @Nullable Object[] recorded, KnownUnit unit) {
    @Nullable Object[] kept = recorded.clone();
    String job = typed.row().job();
    String former = (String) recorded[EventRow.JOB];
    if (job != null && former != null && !ruleOf(job, unit).equals(ruleOf(former, unit))) {
      ruleOf(former, unit)
          .ifPresent(
              rule -> {
                if (Objects.equals(rule.componentId(), kept[EventRow.COMPONENT])) {
                  kept[EventRow.COMPONENT] = null;
                }
                if (rule.renews()) {
                  kept[EventRow.RESTORATION] = null;
                }
              });
    }
    @Nullable Object[] values = silence.fill(stored(typed, unit), kept);
    return new Completed(typed.row().with(values), (Long) values[EventRow.COMPONENT]);
  }

  /** By today's schedule alone, as for a correction by hand. */
  Completed anew(Completed given, KnownUnit unit) {
    EventRow row = given.row();
    return Optional.ofNullable(row.job())
        .flatMap(job -> ruleOf(job, unit))
        .map(
            rule ->
                with(
                    row,
                    rule.complete(row.kind(), given.componentId(), row.values().restoration())))
        .orElse(given);
  }

  private Optional<JobRule> ruleOf(String job, KnownUnit unit) {
    String key = keys.computeIfAbsent(job, FixedSchedule::key);
    return schedules.getOrDefault(unit.type().id(), List.of()).stream()
        .filter(each -> each.names().contains(key))
        .findFirst()
        .map(FixedJob::rule);
  }

  /** Whether the rule, under any schedule, completes the row so. */
  private static boolean couldHaveBecome(Completed given, JobRule.Work then) {
    return Stream.of(true, false)
        .map(
            renews ->
                new JobRule(then.componentId(), renews)
                    .complete(
                        given.row().kind(),
                        given.componentId(),
                        given.row().values().restoration()))
        .anyMatch(
            work ->
                Objects.equals(work.componentId(), then.componentId())
                    && work.restoration() == then.restoration());
  }

  private List<JobRule.Work> imported(String key) {
    if (imported == null) {
      Map<String, List<JobRule.Work>> found = new HashMap<>();
      batch.sql().stream(
          "select distinct job, component_id, restoration from event where job is not null and"
              + " import_key is not null",
          row ->
              found
                  .computeIfAbsent(FixedSchedule.key(row.getString(1)), job -> new ArrayList<>())
                  .add(
                      new JobRule.Work(
                          row.getObject(2, Long.class),
                          row.getString(3) == null
                              ? null
                              : Coded.parse(Restoration.class, row.getString(3)),
                          "")));
      imported = found;
    }
    return imported.getOrDefault(key, List.of());
  }

  static @Nullable Object[] stored(Completed completed, KnownUnit unit) {
    return completed.row().stored(unit.id(), completed.componentId());
  }

  private static Completed with(EventRow row, JobRule.Work work) {
    return new Completed(row.with(work.restoration()), work.componentId());
  }
}
