package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.JobRule;

/** Gives each unit, or each lot, a window for every job that it follows. */
public final class UnitWindows {
  private final List<Schedule> schedules;
  private final Marks marks;
  private final LocalDate today;

  /** Shared by the windows of a site's units. */
  private final Map<Long, List<Schedule>> bySite = new HashMap<>();

  /** Those of the fixed schedules, by the keys of their names. */
  private final Map<String, JobRule> rules = new HashMap<>();

  /** A type's schedules come with the last approved first. */
  public UnitWindows(List<Schedule> schedules, Marks marks, LocalDate today) {
    this.schedules = schedules;
    this.marks = marks;
    this.today = today;
    schedules.stream()
        .flatMap(schedule -> Stream.ofNullable(schedule.fixed()))
        .forEach(job -> job.names().forEach(name -> rules.put(name, job.rule())));
  }

  /** None for a retired unit. */
  public List<Window> of(UnitLog unit) {
    return eachJob(unit, (byUsage, byDays) -> Stream.of(byUsage.orSooner(byDays)));
  }

  /** As {@link #of}, with a window for each limit of a job that has two. */
  List<Window> eachLimit(UnitLog unit) {
    return eachJob(unit, Stream::of);
  }

  /** A lot is a unit with no meter and no events, in service from the day that it was placed. */
  List<Window> ofLot(UnitLog stay, long lotId, int quantity) {
    Clock clock = new Clock(stay, standing -> standing.ofLot(lotId, quantity), marks, today);
    return followed(stay).stream()
        .filter(Schedule::ofLots)
        .flatMap(job -> clock.window(job).stream())
        .toList();
  }

  private List<Window> eachJob(UnitLog unit, BiFunction<Window, Window, Stream<Window>> twoLimits) {
    if (unit.retirement().isPresent()) {
      return List.of();
    }
    UnitClocks clocks = new UnitClocks(unit, rules, marks, today);
    return followed(unit).stream()
        .filter(job -> !job.ofLots())
        .flatMap(
            job -> {
              Schedule inDays = job.inDays();
              return inDays == null
                  ? clocks.window(job).stream()
                  : twoLimits.apply(
                      clocks.window(job).orElseThrow(), clocks.window(inDays).orElseThrow());
            })
        .toList();
  }

  private List<Schedule> followed(UnitLog unit) {
    return bySite.computeIfAbsent(
        requireNonNullElse(unit.siteId(), Reach.NO_SITE),
        site -> Schedule.followedAt(unit.siteId(), schedules));
  }
}
