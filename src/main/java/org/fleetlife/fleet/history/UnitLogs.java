package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.HeavyWork;
import org.jspecify.annotations.Nullable;

/** Reads units with their events, in bulk. Voided records are left out. */
@ApplicationScoped
public class UnitLogs {
  private static final Map<String, EventKind> KINDS =
      Arrays.stream(EventKind.values()).collect(Collectors.toMap(EventKind::code, kind -> kind));
  private static final Comparator<LoggedEvent> BY_DATE =
      Comparator.comparingInt(LoggedEvent::day).thenComparingLong(LoggedEvent::id);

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
        () ->
            new Where()
                .and("u.type_id = ?", scope.type().id())
                .and("u.site_id = ?", site == null ? null : site.id()),
        scope.until());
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
    return load(() -> new Where().and("u.id = any (?)", ids.toArray(Long[]::new)), null);
  }

  private List<UnitLog> load(Supplier<Where> chosen, @Nullable LocalDate until) {
    Where units = chosen.get().always("u.void_reason is null");
    List<UnitLog> logs =
        sql.list(
            "select u.id, u.serial, t.usage_unit <> 'days', u.site_id, u.in_service,"
                + " u.meter_at_start from unit u join equipment_type t on t.id = u.type_id"
                + units.sql(),
            row ->
                new UnitLog(
                    row.getLong(1),
                    row.getString(2),
                    row.getBoolean(3),
                    row.getObject(4, Long.class),
                    row.getObject(5, LocalDate.class),
                    row.getDouble(6),
                    new ArrayList<>()),
            units.arguments());
    Map<Long, UnitLog> byId = logs.stream().collect(Collectors.toMap(UnitLog::id, log -> log));
    Where events = chosen.get().always("e.void_reason is null").and("e.date <= ?", until);
    sql.stream(
        "select e.unit_id, e.id, e.date - date '1970-01-01', e.kind, e.meter, e.new_meter,"
            + " e.component_id, e.restoration = 'renewed' from event e join unit u on u.id ="
            + " e.unit_id"
            + events.sql(),
        row -> {
          UnitLog log = byId.get(row.getLong(1));
          if (log != null) {
            log.events().add(event(row));
          }
        },
        events.arguments());
    logs.forEach(log -> log.events().sort(BY_DATE));
    logs.sort(Comparator.comparing(UnitLog::serial));
    return logs;
  }

  private static LoggedEvent event(ResultSet row) throws SQLException {
    double meter = row.getDouble(5);
    double reading = row.wasNull() ? Double.NaN : meter;
    return new LoggedEvent(
        row.getLong(2),
        row.getInt(3),
        requireNonNull(KINDS.get(row.getString(4))),
        reading,
        row.getDouble(6),
        row.getLong(7),
        row.getBoolean(8));
  }
}
