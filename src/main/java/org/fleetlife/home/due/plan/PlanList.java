package org.fleetlife.home.due.plan;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.home.due.job.DueIndex;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.jspecify.annotations.Nullable;

/** The approved plans, and how many units follow each. */
@ApplicationScoped
public class PlanList {
  private final Schedules schedules;
  private final DueIndex index;
  private final Withdrawals withdrawals;
  private final UnitLogs logs;
  private final Sql sql;

  PlanList(Schedules schedules, DueIndex index, Withdrawals withdrawals, UnitLogs logs, Sql sql) {
    this.schedules = schedules;
    this.index = index;
    this.withdrawals = withdrawals;
    this.logs = logs;
    this.sql = sql;
  }

  /**
   * An approved plan.
   *
   * @param site null for every site
   * @param usageUnit of the plan's ages
   * @param units how many follow it
   * @param note why none does; may be empty
   * @param ended whether it has been withdrawn, or a later approval has taken its place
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
      String note,
      boolean ended,
      Withdrawals.@Nullable Withdrawal withdrawal) {
    /** A plan that has not ended. */
    public ApprovedPlan(
        long studyId,
        String title,
        boolean stale,
        @Nullable String type,
        @Nullable String component,
        @Nullable String site,
        Plan plan,
        UsageUnit usageUnit,
        long units,
        String note) {
      this(studyId, title, stale, type, component, site, plan, usageUnit, units, note, false, null);
    }
  }

  /**
   * The last approved first. A finding that work does not pay is no plan, and shows only in the
   * note of those that it ends.
   */
  public Paged<ApprovedPlan> page(Paging paging) {
    List<Schedules.Approved> all = schedules.approved();
    Map<Long, String> sites = logs.siteNames();
    Map<Long, Long> units =
        index.current().stream()
            .flatMap(shelf -> shelf.windows().stream())
            .filter(window -> window.schedule().plan().work() != Plan.Work.INSPECTION)
            .collect(
                Collectors.groupingBy(
                    window -> window.schedule().studyId(),
                    Collectors.summingLong(window -> window.unit().quantity())));
    return paging
        .slice(all.stream().filter(study -> !study.plan().callsForNoWork()).toList())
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
                  followers > 0
                      ? ""
                      : whyNotInForce(study)
                          .orElse(
                              study.plan().work() == Plan.Work.PRESERVATION
                                  ? "No lot in storage falls under it."
                                  : "No unit in service falls under it."),
                  !study.stands(),
                  study.withdrawn() ? withdrawals.of(study.studyId()).orElse(null) : null);
            });
  }

  /** Empty for a plan that is in force. */
  Optional<String> whyNotInForce(Schedules.Approved study) {
    Schedule later = study.endedBy();
    if (study.withdrawn()) {
      return withdrawals.of(study.studyId()).map(Withdrawals.Withdrawal::sentence);
    }
    if (later != null) {
      return Optional.of(
          "Study "
              + later.studyId()
              + (later.idle()
                  ? " was approved later, and finds that this work does not pay."
                  : " was approved later for the same work."));
    }
    return study.schedule() == null ? Optional.of(study.obstacle()) : Optional.empty();
  }
}
