package org.fleetlife.home.due.plan;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.home.due.job.DueIndex;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Study;
import org.fleetlife.study.review.ApprovalEffect;
import org.fleetlife.study.review.ApprovalEffects;
import org.fleetlife.study.review.Reviews;

/** Draws up a type's overdue jobs as they are and as an approval would leave them, and compares. */
@ApplicationScoped
class OverdueOnApproval implements ApprovalEffects {
  private final Schedules schedules;
  private final DueIndex index;
  private final Reviews reviews;
  private final RecordChanges changes;
  private final UnitLogs logs;

  /** So that the approval does not count again what its page has just counted. */
  private final Cache<Basis, ApprovalEffect> counted =
      Caffeine.newBuilder().maximumSize(32).build();

  OverdueOnApproval(
      Schedules schedules, DueIndex index, Reviews reviews, RecordChanges changes, UnitLogs logs) {
    this.schedules = schedules;
    this.index = index;
    this.reviews = reviews;
    this.changes = changes;
    this.logs = logs;
  }

  /** All that the counts depend on. */
  private record Basis(
      long lastChange, LocalDate today, List<Schedule> before, List<Schedule> after) {}

  /** A unit, or a lot in storage. */
  private record Holder(long unitId, long lotId) {
    static Holder of(Window window) {
      return new Holder(window.unit().unitId(), window.unit().lotId());
    }
  }

  @Override
  public ApprovalEffect of(Study study) {
    return basis(study).map(basis -> counted.get(basis, this::count)).orElse(ApprovalEffect.NONE);
  }

  @Override
  public boolean takesLong(Study study) {
    return basis(study).filter(basis -> logs.areMany(type(basis).id())).isPresent();
  }

  /** Empty where the approval leaves the type's jobs as they are. */
  private Optional<Basis> basis(Study study) {
    RecordScope scope = study.content().readProvenance().scope();
    if (scope == null) {
      return Optional.empty();
    }
    long type = scope.type().id();
    List<Schedule> before = schedules.byType().getOrDefault(type, List.of());
    List<Schedule> after =
        schedules
            .byTypeOnApproval(study.id(), reviews.outdatedBy(study.id()))
            .getOrDefault(type, List.of());
    return before.equals(after)
        ? Optional.empty()
        : Optional.of(new Basis(changes.last(), Dates.today(), before, after));
  }

  private ApprovalEffect count(Basis basis) {
    RecordScope.Named type = type(basis);
    List<Window> before = index.overdueUnder(type.id(), basis.before());
    List<Window> after = index.overdueUnder(type.id(), basis.after());
    Map<Holder, List<Schedule>> already = byHolder(before);
    int made =
        byHolder(after).entrySet().stream()
            .mapToInt(now -> added(already.getOrDefault(now.getKey(), List.of()), now.getValue()))
            .sum();
    return new ApprovalEffect(type.name(), made, before.size(), after.size());
  }

  private static Map<Holder, List<Schedule>> byHolder(List<Window> windows) {
    return windows.stream()
        .collect(
            Collectors.groupingBy(
                Holder::of, Collectors.mapping(Window::schedule, Collectors.toList())));
  }

  /**
   * How many of one unit's overdue jobs are new. An old job answers for one at most, though advice
   * competes with both an overhaul and maintenance.
   */
  static int added(List<Schedule> before, List<Schedule> after) {
    List<Schedule> added = new ArrayList<>(after);
    for (Schedule old : before) {
      added.stream().filter(job -> isSameWork(old, job)).findFirst().ifPresent(added::remove);
    }
    return added.size();
  }

  private static boolean isSameWork(Schedule old, Schedule job) {
    return old.fixed() == null ? old.competesWith(job) : old.isSameJob(job);
  }

  /** Under its name of today, which the study may not know. */
  private static RecordScope.Named type(Basis basis) {
    return (basis.after().isEmpty() ? basis.before() : basis.after()).get(0).type();
  }
}
