package org.fleetlife.exchange.load.event;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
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
  private static final int JOBS_REMEMBERED = 1_000;

  private final Batch batch;
  private final Appender events;
  private final Map<Long, List<FixedJob>> schedules;
  private final LoadingCache<String, String> keys =
      Caffeine.newBuilder()
          .maximumSize(JOBS_REMEMBERED)
          .executor(Runnable::run)
          .build(FixedSchedule::key);

  /** What imported events of each job have as their component and restoration, by the job's key. */
  private @Nullable Map<String, List<JobRule.Work>> imported;

  JobRows(Batch batch, Appender events) {
    this.batch = batch;
    this.events = events;
    schedules =
        FixedJob.all(batch.sql()).stream().collect(Collectors.groupingBy(job -> job.type().id()));
  }

  PlacedRow complete(PlacedRow given) {
    EventRow row = given.row();
    String job = row.job();
    if (job == null) {
      return given;
    }
    JobRule.Work work =
        ruleOf(job, given.unit())
            .map(given::workBy)
            .orElseGet(
                () ->
                    new JobRule.Work(
                        given.componentId(),
                        row.values().restoration(),
                        JobRule.unknown(job, schedulesOf(given.unit()).map(FixedJob::name))));
    PlacedRow today = given.with(work);
    if (events.has(today.stored())) {
      return today;
    }
    if (row.reference() == null && events.has(EventRow.withoutJob(given.stored()))) {
      return given;
    }
    Stream<PlacedRow> completedThen =
        imported(keys.get(job)).stream()
            .filter(then -> couldHaveBecome(given, then))
            .map(given::with);
    Optional<PlacedRow> before =
        Stream.concat(Stream.of(given), completedThen)
            .filter(each -> events.has(each.stored()))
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
  PlacedRow over(PlacedRow typed, Silence silence, @Nullable Object[] recorded) {
    KnownUnit unit = typed.unit();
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
    @Nullable Object[] values = silence.fill(typed.stored(), kept);
    return new PlacedRow(typed.row().with(values), unit, (Long) values[EventRow.COMPONENT]);
  }

  /** By today's schedule alone, as for a correction by hand. */
  PlacedRow anew(PlacedRow given) {
    return Optional.ofNullable(given.row().job())
        .flatMap(job -> ruleOf(job, given.unit()))
        .map(rule -> given.with(given.workBy(rule)))
        .orElse(given);
  }

  private Optional<JobRule> ruleOf(String job, KnownUnit unit) {
    String key = keys.get(job);
    return schedulesOf(unit)
        .filter(each -> each.names().contains(key))
        .findFirst()
        .map(FixedJob::rule);
  }

  private Stream<FixedJob> schedulesOf(KnownUnit unit) {
    return schedules.getOrDefault(unit.type().id(), List.of()).stream();
  }

  /** Whether the rule, under any schedule, completes the row so. */
  private static boolean couldHaveBecome(PlacedRow given, JobRule.Work then) {
    return Stream.of(true, false)
        .map(renews -> given.workBy(new JobRule(then.componentId(), renews)))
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
}
