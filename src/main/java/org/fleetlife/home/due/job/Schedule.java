package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One job, with the units that it is for: an approved plan, or a fixed schedule.
 *
 * @param studyId 0 for a fixed schedule
 * @param usageUnit of the plan's ages: the type's own, or days
 * @param component null for the whole unit
 * @param siteId null for every site
 * @param inDays for a job with two limits, the same job by its limit in days
 */
public record Schedule(
    long studyId,
    Plan plan,
    RecordScope.Named type,
    UsageUnit usageUnit,
    RecordScope.@Nullable Named component,
    @Nullable Long siteId,
    @Nullable FixedJob fixed,
    @Nullable Schedule inDays) {

  /** An approved plan. */
  public Schedule(
      long studyId,
      Plan plan,
      RecordScope.Named type,
      UsageUnit usageUnit,
      RecordScope.@Nullable Named component,
      @Nullable Long siteId) {
    this(studyId, plan, type, usageUnit, component, siteId, null, null);
  }

  public static Schedule of(FixedJob job) {
    Plan.Restart restart = job.renews() ? Plan.Restart.ANY_RENEWAL : Plan.Restart.OWN_WORK;
    Double usage = job.everyUsage();
    double days = job.daysBetween();
    if (usage == null || !job.usageUnit().metered()) {
      return new Schedule(
          0,
          Plan.byDays(Plan.Work.SCHEDULED, job.usageBetween(1), restart),
          job.type(),
          UsageUnit.DAYS,
          job.component(),
          null,
          job,
          null);
    }
    Schedule byDays =
        Double.isInfinite(days)
            ? null
            : new Schedule(
                0,
                Plan.byDays(Plan.Work.SCHEDULED, days, restart),
                job.type(),
                UsageUnit.DAYS,
                job.component(),
                null,
                job,
                null);
    return new Schedule(
        0,
        Plan.byLimit(Plan.Work.SCHEDULED, usage, restart),
        job.type(),
        job.usageUnit(),
        job.component(),
        null,
        job,
        byDays);
  }

  /**
   * The jobs of a unit or a lot at this site. Of plans that compete, its site's own comes before
   * one for every site, and of those the first in the list.
   */
  public static List<Schedule> followedAt(@Nullable Long site, List<Schedule> latestFirst) {
    long place = requireNonNullElse(site, Reach.NO_SITE);
    List<Schedule> jobs = new ArrayList<>();
    for (Schedule each : inForceAt(site, latestFirst)) {
      each.plan
          .at(place)
          .ifPresent(
              own -> {
                own.inspection().map(each::with).ifPresent(jobs::add);
                jobs.add(each.with(own));
              });
    }
    return jobs;
  }

  /** As {@link #followedAt}, with those that hold there and call for no work. */
  public static List<Schedule> inForceAt(@Nullable Long site, List<Schedule> latestFirst) {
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
   * One kind of work on one part of one type has one plan, and advice stands for both kinds of
   * renewal. A fixed schedule competes with nothing.
   */
  public boolean competesWith(Schedule other) {
    boolean eitherIsAdvice =
        plan.work().renews()
            && other.plan.work().renews()
            && (plan.restart() != null || other.plan.restart() != null);
    return fixed == null
        && type.id() == other.type.id()
        && subject() == other.subject()
        && (plan.work() == other.plan.work() || eitherIsAdvice);
  }

  /**
   * The one rule for what starts a job's count again: its plan's events, or one that names the job.
   */
  boolean restartsAt(LoggedEvent event, Marks marks) {
    return plan.restartsAt(event, subject()) || (fixed != null && marks.names(event, fixed));
  }

  /** Whether doing this job, and logging it as the due list offers to, restarts the other. */
  @API(status = INTERNAL)
  public boolean restarts(Schedule other) {
    EventKind kind = loggedAs(plan.work(), component != null);
    Set<Long> parts = fixed == null ? Set.of() : fixed.alsoRenews();
    return other.plan.restartsAt(
            new LoggedEvent(0, 0, kind, Double.NaN, 0, subject(), renews(), (short) 0, parts),
            other.subject())
        || (fixed != null
            && other.fixed != null
            && other.fixed.loggedAs().containsAll(fixed.names()));
  }

  /** An overhaul event renews the whole unit, so work on one component is logged as maintenance. */
  @API(status = INTERNAL)
  public static EventKind loggedAs(Plan.Work work, boolean onComponent) {
    return switch (work) {
      case INSPECTION, CHECK -> EventKind.CHECK;
      case OVERHAUL -> onComponent ? EventKind.MAINTENANCE : EventKind.OVERHAUL;
      default -> EventKind.MAINTENANCE;
    };
  }

  /** Whether it calls for no work anywhere, as a finding that the work does not pay. */
  public boolean idle() {
    return plan.callsForNoWork();
  }

  /** Whether the job leaves its subject as good as new. */
  public boolean renews() {
    return fixed == null ? plan.work().renews() : fixed.renews();
  }

  /** Whether both come from one study, or from one fixed schedule. */
  @API(status = INTERNAL)
  public boolean isSameJob(Schedule other) {
    return studyId == other.studyId && fixedId() == other.fixedId();
  }

  boolean ofLots() {
    return plan.work() == Plan.Work.PRESERVATION;
  }

  long fixedId() {
    return fixed == null ? 0 : fixed.id();
  }

  public long subject() {
    return component == null ? LoggedEvent.WHOLE_UNIT : component.id();
  }

  public @Nullable String componentName() {
    return component == null ? null : component.name();
  }

  private Schedule with(Plan other) {
    return other.equals(plan)
        ? this
        : new Schedule(studyId, other, type, usageUnit, component, siteId, fixed, inDays);
  }
}
