package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.sql.Sql;

/**
 * A synthetic fleet that is read as a real one is, and stored nowhere.
 *
 * @deprecated Fleetlife has no use for it; it stays for programs that call it
 */
@Deprecated
public final class MadeUpFleet {
  private static final int UNITS = 5000;
  private static final int SITES = 5;
  private static final LocalDate IN_SERVICE = LocalDate.of(2000, 1, 1);

  private static final String UNIT_ROWS =
      """
      (select id::bigint, 'U' || id as serial, (id %% %d)::bigint as site_id, date '%s' as in_service,
        null::float8 as meter_at_start, null::date as records_from from generate_series(1, %d) id) u,
      (select 0::bigint as id, 'hours' as usage_unit) t
      """
          .formatted(SITES, IN_SERVICE, UNITS);

  /**
   * Twenty events a unit: failures, an overhaul half way, and a last reading. As in a real log,
   * some share a day or a reading and some were entered late.
   */
  private static final String EVENTS =
      """
      (select u::bigint as unit_id, (100 * u + i)::bigint as id, date '%s' + (meter / 4)::int as date,
         case i when 10 then 'overhaul' when 20 then 'reading' else 'failure' end as kind, meter,
         null::float8 as new_meter, nullif(i %% 5, 0)::bigint as component_id,
         case i when 10 then 60 when 20 then null else 6.5 end::float8 as downtime_hours,
         null::text as restoration
       from (
         select u, i, sum(round(((hashint4(100 * u + i) & 1023) / 32.0) ^ 2 / (1 + (i - 1) %% 10), 1))
           over (partition by u order by i)::float8 + 1 as meter
         from generate_series(1, %d) u, generate_series(1, 20) i) readings
       order by case u %% 100 when 0 then -meter else meter end) e
      """
          .formatted(IN_SERVICE, UNITS);

  private MadeUpFleet() {}

  public static FleetLog read(Sql sql) {
    Map<Long, Pace> paces =
        new HashMap<>(Map.of(0L, Pace.of(UsageUnit.HOURS, DoubleStream::empty)));
    List<UnitLog> units = UnitRows.read(sql, UNIT_ROWS, paces).withEvents(EVENTS);
    return FleetLog.of(
        units,
        new RecordScope(
            List.of(new RecordScope.Named(0, "Made up")), UsageUnit.HOURS, null, null, null, null));
  }

  public static Map<Long, String> siteNames() {
    return LongStream.range(0, SITES)
        .boxed()
        .collect(Collectors.toMap(id -> id, id -> "Site " + id, (one, other) -> one, HashMap::new));
  }
}
