package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.jspecify.annotations.Nullable;

/** The approved intervals, and how many units follow each. */
@ApplicationScoped
class PlanList {
  private final Schedules schedules;
  private final DueIndex index;
  private final DueList list;
  private final Sql sql;

  PlanList(Schedules schedules, DueIndex index, DueList list, Sql sql) {
    this.schedules = schedules;
    this.index = index;
    this.list = list;
    this.sql = sql;
  }

  /**
   * An approved interval.
   *
   * @param site null for every site
   * @param units how many follow it
   * @param note why none does; may be empty
   */
  public record ApprovedPlan(
      long studyId,
      String title,
      boolean stale,
      @Nullable String type,
      @Nullable String component,
      @Nullable String site,
      Plan plan,
      UsageUnit usageUnit,
      long units,
      String note) {}

  /** The last approved first. */
  Paged<ApprovedPlan> page(Paging paging) {
    List<Schedules.Approved> all = schedules.approved();
    List<Schedule> applied =
        all.stream().flatMap(each -> Stream.ofNullable(each.schedule())).toList();
    Map<Long, String> sites =
        list.siteNames(applied.stream().flatMap(each -> Stream.ofNullable(each.siteId())));
    Map<Long, Long> units =
        index.current().values().stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    window -> window.schedule().studyId(), Collectors.counting()));
    return paging
        .cut(all.stream().skip((paging.page() - 1L) * paging.size()).toList())
        .map(
            study -> {
              Schedule schedule = study.schedule();
              long followers = units.getOrDefault(study.studyId(), 0L);
              return new ApprovedPlan(
                  study.studyId(),
                  study.title(),
                  sql.number("select 1 where is_stale(?)", study.studyId()) > 0,
                  schedule == null ? null : schedule.type().name(),
                  schedule == null ? null : schedule.componentName(),
                  schedule == null ? null : sites.get(schedule.siteId()),
                  study.plan(),
                  study.usageUnit(),
                  followers,
                  schedule == null
                      ? study.obstacle()
                      : followers > 0 ? "" : whyUnused(schedule, applied));
            });
  }

  private static String whyUnused(Schedule schedule, List<Schedule> all) {
    return Schedule.inForceAt(schedule.siteId(), all).stream()
        .filter(other -> other.competesWith(schedule) && !other.equals(schedule))
        .map(other -> "Study " + other.studyId() + " was approved later for the same work.")
        .findFirst()
        .orElse("No unit in service falls under it.");
  }
}
