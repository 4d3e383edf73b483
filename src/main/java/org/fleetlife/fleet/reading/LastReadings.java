package org.fleetlife.fleet.reading;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;

/** Where each unit's present meter stood when it was last read. */
@ApplicationScoped
public class LastReadings {
  private final Sql sql;

  LastReadings(Sql sql) {
    this.sql = sql;
  }

  record Reading(long eventId, double meter, LocalDate date) {}

  /** By the unit's id. A unit that was never read is not there. */
  Map<Long, Reading> of(List<Long> unitIds) {
    Map<Long, Reading> found = new HashMap<>();
    sql.stream(
        """
        select u.id, e.* from unnest(?::bigint[]) u (id), lateral (
          select id, case when kind = 'meter_replaced' then coalesce(new_meter, 0) else meter end, date
          from event
          where unit_id = u.id and void_reason is null and (meter is not null or kind = 'meter_replaced')
          order by date desc, id desc limit 1) e
        """,
        row ->
            found.put(
                row.getLong(1),
                new Reading(row.getLong(2), row.getDouble(3), row.getObject(4, LocalDate.class))),
        (Object) unitIds.toArray(Long[]::new));
    return found;
  }

  /** The unit's type and its last reading. */
  public String describe(Unit unit) {
    Reading last = of(List.of(unit.id)).get(unit.id);
    return unit.type.name
        + (last == null
            ? ""
            : ", last read " + words(last.meter(), unit.type.usageUnit) + " on " + last.date());
  }

  /** As it was entered, not rounded. */
  static String words(double meter, UsageUnit unit) {
    return Numbers.format(meter, 15) + " " + unit.symbol();
  }
}
