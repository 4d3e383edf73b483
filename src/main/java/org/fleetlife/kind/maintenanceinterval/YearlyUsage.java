package org.fleetlife.kind.maintenanceinterval;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.RecordSource;

/** How much a unit is used in a year, by the meter readings. */
@ApplicationScoped
class YearlyUsage {
  /** So many units give the mean closely, and keep a large fleet's form quick. */
  private static final int MOST_UNITS = 500;

  private final Sql sql;

  YearlyUsage(Sql sql) {
    this.sql = sql;
  }

  /** Between each unit's first and last reading, leaving out those whose meter was replaced. */
  Optional<RecordSource.Suggestion> suggest(RecordScope scope) {
    if (!scope.usageUnit().metered()) {
      return Optional.empty();
    }
    RecordScope.Named site = scope.site();
    Where units =
        new Where()
            .always("void_reason is null")
            .and("type_id = ?", scope.type().id())
            .and("site_id = ?", site == null ? null : site.id());
    Where events =
        new Where()
            .always("e.unit_id = u.id and e.void_reason is null")
            .always("e.meter is not null or e.kind = 'meter_replaced'")
            .and("e.date >= ?", scope.since())
            .and("e.date <= ?", scope.until());
    return sql.first(
        "select 365.25 * sum(used::numeric) / sum(days), count(*) from (select id from unit"
            + units.sql()
            + "order by id limit "
            + MOST_UNITS
            + ") u cross join lateral (select max(e.meter) - min(e.meter) as used, max(e.date) -"
            + " min(e.date) as days from event e"
            + events.sql()
            + "having not bool_or(e.kind = 'meter_replaced')) spans where days > 0 having sum(used)"
            + " > 0",
        row ->
            JobTally.suggestion(
                Discount.USAGE_PER_YEAR,
                row.getDouble(1),
                "Mean of the readings of " + Numbers.count(row.getLong(2), "unit")),
        Stream.of(units, events).flatMap(where -> Stream.of(where.arguments())).toArray());
  }
}
