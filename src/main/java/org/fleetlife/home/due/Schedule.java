package org.fleetlife.home.due;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/**
 * An approved plan with the units that it is for.
 *
 * @param component null for the whole unit
 * @param siteId null for every site
 */
record Schedule(
    long studyId,
    Plan plan,
    RecordScope.Named type,
    UsageUnit usageUnit,
    RecordScope.@Nullable Named component,
    @Nullable Long siteId) {

  /**
   * The schedules that a unit at this site follows: for each job, its site's own before one for
   * every site, and of those the first in the list.
   */
  static List<Schedule> followedAt(@Nullable Long site, List<Schedule> latestFirst) {
    Map<String, Schedule> byJob = new LinkedHashMap<>();
    for (Schedule each : latestFirst) {
      if (site != null && site.equals(each.siteId)) {
        byJob.putIfAbsent(each.job(), each);
      }
    }
    for (Schedule each : latestFirst) {
      if (each.siteId == null) {
        byJob.putIfAbsent(each.job(), each);
      }
    }
    return List.copyOf(byJob.values());
  }

  /** The same for schedules that compete: one kind of work on one part of one type. */
  String job() {
    return type.id() + "/" + subject() + "/" + plan.work().code();
  }

  long subject() {
    return component == null ? LoggedEvent.WHOLE_UNIT : component.id();
  }

  @Nullable String componentName() {
    return component == null ? null : component.name();
  }
}
