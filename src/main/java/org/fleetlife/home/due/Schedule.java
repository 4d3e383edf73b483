package org.fleetlife.home.due;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.Reach;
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
    long place = requireNonNullElse(site, Reach.NO_SITE);
    return inForceAt(site, latestFirst).stream()
        .flatMap(
            each ->
                each.plan.at(place).stream()
                    .map(
                        own ->
                            own.equals(each.plan)
                                ? each
                                : new Schedule(
                                    each.studyId,
                                    own,
                                    each.type,
                                    each.usageUnit,
                                    each.component,
                                    each.siteId)))
        .toList();
  }

  /** As {@link #followedAt}, with those that hold there and call for no work. */
  static List<Schedule> inForceAt(@Nullable Long site, List<Schedule> latestFirst) {
    List<Schedule> inForce = new ArrayList<>();
    Stream.concat(
            latestFirst.stream().filter(each -> site != null && site.equals(each.siteId)),
            latestFirst.stream().filter(each -> each.siteId == null))
        .forEachOrdered(
            each -> {
              if (inForce.stream().noneMatch(each::competesWith)) {
                inForce.add(each);
              }
            });
    return inForce;
  }

  /**
   * One kind of work on one part of one type has one schedule, and advice stands for both kinds.
   */
  boolean competesWith(Schedule other) {
    return type.id() == other.type.id()
        && subject() == other.subject()
        && (plan.work() == other.plan.work()
            || plan.restart() != null
            || other.plan.restart() != null);
  }

  boolean restartsAt(LoggedEvent event) {
    return plan.restartsAt(event, subject());
  }

  long subject() {
    return component == null ? LoggedEvent.WHOLE_UNIT : component.id();
  }

  @Nullable String componentName() {
    return component == null ? null : component.name();
  }
}
