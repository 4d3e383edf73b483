package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;

/** The failures of a scope in SQL, where {@code e} is the event and {@code c} its component. */
public final class ScopedFailures {
  public static final String FROM =
      " from event e join unit u on u.id = e.unit_id left join component c on c.id ="
          + " e.component_id";

  private ScopedFailures() {}

  /**
   * The SQL for {@link LoggedEvent#renews}, without the work on a whole unit where a component is
   * studied, or a large service that includes the renewal: those pay for more.
   */
  @API(status = INTERNAL)
  public static String renewsExactly(RecordScope scope) {
    RecordScope.Named component = scope.component();
    return component == null
        ? "(e.kind = 'overhaul' or (e.restoration = 'renewed' and e.component_id is null))"
        : "(e.restoration = 'renewed' and e.component_id = " + component.id() + ")";
  }

  /** Those of its component, and of its failure mode where it keeps to one. */
  public static Where where(Sql sql, RecordScope scope) {
    String mode = scope.failureMode();
    return where(scope)
        .and(
            "e.failure_mode = any (?)",
            mode == null ? null : ModeList.of(sql, scope.type().id()).spellings(mode));
  }

  /** Those of its component, whatever their mode. */
  public static Where where(RecordScope scope) {
    RecordScope.Named component = scope.component();
    return events(scope, EventKind.FAILURE)
        .and("e.component_id = ?", component == null ? null : component.id());
  }

  /** The events of a kind, whatever their component, from the stated start to the cut-off date. */
  public static Where events(RecordScope scope, EventKind kind) {
    RecordScope.Named site = scope.site();
    Where events =
        new Where()
            .always("e.void_reason is null and u.void_reason is null")
            .always("not " + WatchedDays.BEFORE_RECORDS)
            .and("e.kind = ?", kind.code())
            .and("u.type_id = ?", scope.type().id())
            .and(Departure.siteOn("e.date") + " = ?", site == null ? null : site.id())
            .and("e.date >= ?", scope.since())
            .and("e.date <= ?", scope.until());
    return scope.usageUnit().metered()
        ? events
        : events.always("coalesce(e.date - u.in_service >= round(u.meter_at_start), true)");
  }
}
