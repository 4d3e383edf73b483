package org.fleetlife.home.due.job;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.DueState;
import org.fleetlife.kind.fleetforecast.PlansInForce;
import org.fleetlife.model.advice.Limit;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Texts;

/** Tells a forecast when the due list would renew each unit. */
@ApplicationScoped
class RenewalsInForce implements PlansInForce {
  private final Schedules schedules;
  private final Sql sql;

  RenewalsInForce(Schedules schedules, Sql sql) {
    this.schedules = schedules;
    this.sql = sql;
  }

  /** Work that renews the whole unit renews each component too. */
  @Override
  public Map<String, List<Limit>> of(RecordScope scope, List<UnitLog> units, LocalDate day) {
    long subject = HistoryFindings.subject(scope);
    List<Schedule> renewing =
        schedules.byType().getOrDefault(scope.type().id(), List.of()).stream()
            .filter(
                job ->
                    job.renews()
                        && (job.subject() == subject || job.subject() == LoggedEvent.WHOLE_UNIT))
            .toList();
    if (renewing.isEmpty()) {
      return Map.of();
    }
    UnitWindows windows = new UnitWindows(renewing, Marks.read(sql, units), day);
    return units.stream()
        .collect(
            Collectors.toMap(
                UnitLog::serial,
                unit ->
                    windows.eachLimit(unit).stream()
                        .filter(window -> window.schedule().renews())
                        .map(window -> limit(window, subject))
                        .toList()));
  }

  private static Limit limit(Window window, long subject) {
    Schedule job = window.schedule();
    FixedJob fixed = job.fixed();
    return new Limit(
        fixed == null
            ? "study " + job.studyId()
            : "the fixed schedule " + Texts.quoted(fixed.name()),
        !job.usageUnit().metered(),
        job.plan().interval(),
        window.state() == DueState.UNKNOWN
            ? null
            : Double.valueOf(window.ages().interval() - window.age()),
        job.subject() == subject && job.plan().restart() != Plan.Restart.PLANNED_WORK);
  }
}
