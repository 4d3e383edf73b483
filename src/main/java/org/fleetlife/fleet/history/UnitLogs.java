package org.fleetlife.fleet.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.HeavyWork;
import org.jspecify.annotations.Nullable;

/** Reads units with their events, in bulk. Voided records are left out. */
@ApplicationScoped
public class UnitLogs {

  private final Sql sql;

  UnitLogs(Sql sql) {
    this.sql = sql;
  }

  /**
   * The units of the scope's type and site, by serial, with their events up to its cut-off date.
   */
  public List<UnitLog> of(RecordScope scope) {
    RecordScope.Named site = scope.site();
    return load(
        "u.type_id = " + scope.type().id() + (site == null ? "" : " and u.site_id = " + site.id()),
        scope.until());
  }

  /** The scope's units, with where the log of their type starts. */
  public FleetLog watched(RecordScope scope) {
    return FleetLog.of(
        scope.since() == null ? load("u.type_id = " + scope.type().id(), scope.until()) : of(scope),
        scope);
  }

  /** The name of every site, by its id. */
  public Map<Long, String> siteNames() {
    Map<Long, String> names = new HashMap<>();
    sql.list("select id, name from site", row -> Map.entry(row.getLong(1), row.getString(2)))
        .forEach(site -> names.put(site.getKey(), site.getValue()));
    return names;
  }

  /** Whether reading a type's events is {@link HeavyWork}. It counts no further than it must. */
  public boolean areMany(long typeId) {
    return sql.number(
            "select count(*) from (select 1 from unit u join event e on e.unit_id = u.id where"
                + " u.type_id = ? limit ?) few",
            typeId,
            HeavyWork.MANY_ROWS)
        == HeavyWork.MANY_ROWS;
  }

  public List<UnitLog> ofUnits(Collection<Long> ids) {
    return load(
        ids.stream().map(String::valueOf).collect(Collectors.joining(",", "u.id = any ('{", "}')")),
        null);
  }

  private List<UnitLog> load(String chosen, @Nullable LocalDate until) {
    List<UnitLog> logs =
        sql.list(
            "select u.id, u.serial, t.usage_unit <> 'days', u.site_id, u.in_service,"
                + " u.meter_at_start, u.records_from from unit u join equipment_type t on t.id ="
                + " u.type_id where u.void_reason is null and "
                + chosen,
            row ->
                new UnitLog(
                    row.getLong(1),
                    row.getString(2),
                    row.getBoolean(3),
                    row.getObject(4, Long.class),
                    row.getObject(5, LocalDate.class),
                    row.getDouble(6),
                    new ArrayList<>(),
                    row.getObject(6) != null,
                    row.getObject(7, LocalDate.class)));
    logs.sort(Comparator.comparing(UnitLog::serial));
    EventStream events =
        EventStream.read(
            sql,
            chosen + (until == null ? "" : " and e.date <= '" + until + "'"),
            logs.stream().mapToLong(UnitLog::id).sorted().toArray());
    for (UnitLog log : logs) {
      log.events().addAll(events.of(log.id()));
    }
    return logs;
  }
}
