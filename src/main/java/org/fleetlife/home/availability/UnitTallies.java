package org.fleetlife.home.availability;

import static java.util.Objects.requireNonNullElse;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.history.WatchedDays;
import org.fleetlife.home.cache.Derivation;
import org.fleetlife.sql.Sql;

/** Reads each unit's {@link Tally} as of a day. */
record UnitTallies(Sql sql) implements Derivation<LocalDate, Tally, Tally> {
  /** From here on, one pass over all recent events is quicker than a look-up for each unit. */
  private static final int MANY_UNITS = 10_000;

  /**
   * Dates become days ago. Of events older than two years, an index gives the first and any
   * retirement. Neither usage nor sites count here, so no reading and no move can bend a figure.
   */
  private static final String QUERY =
      """
      with asked (id, today) as (select unnest(?::bigint[]), ?::date)
      select u.id, today - %2$s,
        today - r.retired, e.failures, e.earlier, e.recent, e.timed, e.untimed, e.down
      from asked join unit u using (id)
      left join (
        select unit_id, min(date) as retired from event
        where kind = 'retired' and void_reason is null and date <= ? group by unit_id) r
        on r.unit_id = u.id
      left join (
        select unit_id, array_agg(ago) filter (where kind = 'failure') as failures,
          count(*) filter (where ago >= %1$d) as earlier,
          count(*) filter (where ago < %1$d) as recent,
          count(hours) filter (where ago < %1$d) as timed,
          count(*) filter (where ago < %1$d and kind = 'failure' and hours is null) as untimed,
          sum(hours) filter (where ago < %1$d) as down
        from (
          select unit_id, ? - date as ago, kind, downtime_hours as hours from event e
          where (? or unit_id = any (?)) and void_reason is null
            and date > ? and date <= ?
            and not exists (select 1 from unit u where u.id = e.unit_id and %3$s)) logged
        group by unit_id) e on e.unit_id = u.id
      """
          .formatted(Tally.YEAR_DAYS, WatchedDays.FIRST_DAY, WatchedDays.BEFORE_RECORDS);

  @Override
  public Map<Long, Tally> read(LocalDate today, List<Long> unitIds) {
    Long[] ids = unitIds.toArray(Long[]::new);
    boolean many = ids.length >= MANY_UNITS;
    return sql.byId(
        QUERY,
        UnitTallies::tally,
        ids,
        today,
        today,
        today,
        many,
        many ? new Long[0] : ids,
        today.minusDays(2L * Tally.YEAR_DAYS),
        today);
  }

  /** PostgreSQL does the summing, and for a whole type can do it in one pass. */
  @Override
  public int unitsPerRead() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Tally summarise(Collection<Tally> units) {
    return new Tally().amended(List.of(), units);
  }

  @Override
  public Tally amend(Tally sum, List<Tally> removed, List<Tally> added) {
    return sum.amended(removed, added);
  }

  private static Tally tally(ResultSet row) throws SQLException {
    Tally tally = new Tally();
    int first = requireNonNullElse(row.getObject(2, Integer.class), -1);
    Integer retired = row.getObject(3, Integer.class);
    int last = requireNonNullElse(retired, 0);
    tally.units = retired == null ? 1 : 0;
    for (int quarter = 0; quarter < Tally.QUARTERS; quarter++) {
      int newest = quarter * Tally.QUARTER_DAYS;
      int oldest = newest + Tally.QUARTER_DAYS - 1;
      tally.days[quarter] = Math.max(0, Math.min(first, oldest) - Math.max(last, newest) + 1);
    }
    Array failures = row.getArray(4);
    if (failures != null) {
      for (int ago : (Integer[]) failures.getArray()) {
        tally.failures[ago / Tally.QUARTER_DAYS] += ago <= first ? 1 : 0;
      }
    }
    tally.earlierEvents = row.getLong(5);
    tally.events = row.getLong(6);
    tally.eventsWithDowntime = row.getLong(7);
    tally.failuresWithoutDowntime = row.getLong(8);
    // A unit cannot be down for longer than it was in service.
    tally.downSeconds =
        Math.min(
            Math.round(row.getDouble(9) * 3600), Tally.ofYear(tally.days, 0) * Tally.DAY_SECONDS);
    return tally;
  }
}
