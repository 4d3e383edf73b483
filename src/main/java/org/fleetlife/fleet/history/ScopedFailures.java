package org.fleetlife.fleet.history;

import org.fleetlife.fleet.RecordScope;
import org.fleetlife.sql.Where;

/** The failures of a scope in SQL, where {@code e} is the event and {@code c} its component. */
public final class ScopedFailures {
  public static final String FROM =
      " from event e join unit u on u.id = e.unit_id left join component c on c.id ="
          + " e.component_id";

  private ScopedFailures() {}

  public static Where where(RecordScope scope) {
    RecordScope.Named site = scope.site();
    RecordScope.Named component = scope.component();
    return new Where()
        .always("e.kind = 'failure' and e.void_reason is null and u.void_reason is null")
        .and("u.type_id = ?", scope.type().id())
        .and("u.site_id = ?", site == null ? null : site.id())
        .and("e.component_id = ?", component == null ? null : component.id())
        .and("e.date <= ?", scope.until());
  }
}
