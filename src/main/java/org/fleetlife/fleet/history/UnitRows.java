package org.fleetlife.fleet.history;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/** Units that have been read, and whose events are still to come. */
final class UnitRows {

  private final Sql sql;
  private final List<UnitLog> units;

  private UnitRows(Sql sql, List<UnitLog> units) {
    this.sql = sql;
    this.units = units;
  }

  /**
   * Reads them, by serial.
   *
   * @param source has the columns of a unit as {@code u}, and those of its type as {@code t}
   * @param paces by the id of a type
   */
  static UnitRows read(Sql sql, String source, Map<Long, Pace> paces) {
    List<UnitLog> units =
        sql.list(
            "select u.id, u.serial, t.usage_unit <> 'days', u.site_id, u.in_service - date 'epoch',"
                + " u.meter_at_start, u.records_from - date 'epoch', t.id from "
                + source,
            row ->
                new UnitLog(
                    row.getLong(1),
                    row.getString(2),
                    row.getBoolean(3),
                    whole(row, 4),
                    day(row, 5),
                    row.getDouble(6),
                    List.of(),
                    Sql.nullableDouble(row, 6) != null,
                    day(row, 7),
                    paces.getOrDefault(row.getLong(8), Pace.UNKNOWN)));
    units.sort(Comparator.comparing(UnitLog::serial));
    return new UnitRows(sql, units);
  }

  int count() {
    return units.size();
  }

  /** With those of an {@link EventStream}'s source that are theirs. */
  List<UnitLog> withEvents(String source) {
    EventStream events = new EventStream(units.stream().mapToLong(UnitLog::id).sorted().toArray());
    events.read(sql, source);
    units.replaceAll(unit -> unit.withEvents(events.of(unit.id())));
    return units;
  }

  /** From a count of days, which the driver reads far faster than a date. */
  private static @Nullable LocalDate day(ResultSet row, int column) throws SQLException {
    Long day = whole(row, column);
    return day == null ? null : LocalDate.ofEpochDay(day);
  }

  private static @Nullable Long whole(ResultSet row, int column) throws SQLException {
    long value = row.getLong(column);
    return row.wasNull() ? null : value;
  }
}
