package org.fleetlife.kind.economiclife;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** The units that are in service today, each matched with what a saved study found of it. */
@ApplicationScoped
class HeldUnits {
  private static final String IN_SERVICE =
      "select id, serial, in_service from unit u where void_reason is null and not exists (select 1"
          + " from event where unit_id = u.id and kind = 'retired' and void_reason is null) and ";

  private final Sql sql;
  private final UnitLogs logs;

  HeldUnits(Sql sql, UnitLogs logs) {
    this.sql = sql;
    this.logs = logs;
  }

  /** Its limit is empty where its age is unknown. */
  record Held(long id, String serial, Optional<RepairLimit> limit) {}

  private record Row(long id, String serial, @Nullable LocalDate inService) {}

  /** The oldest first. */
  List<Held> all(SavedLife life) {
    return matched(life, "type_id = ? order by in_service, serial", life.type.id());
  }

  Optional<RepairLimit> limit(SavedLife life, long unitId) {
    return matched(life, "id = ?", unitId).stream().findFirst().flatMap(Held::limit);
  }

  private List<Held> matched(SavedLife life, String condition, long id) {
    List<Row> rows =
        sql.list(
            IN_SERVICE + condition,
            row -> new Row(row.getLong(1), row.getString(2), row.getObject(3, LocalDate.class)),
            id);
    Map<Long, String> serials = serialsThen(life, rows);
    Set<Long> ageless =
        ofUnknownAge(
            rows.stream().map(Row::id).filter(unit -> !life.knows(serials.get(unit))).toList());
    return rows.stream()
        .map(
            row ->
                new Held(
                    row.id(),
                    row.serial(),
                    ageless.contains(row.id())
                        ? Optional.empty()
                        : life.limit(serials.get(row.id()), row.inService())))
        .toList();
  }

  /** The serials on the study's day, by the trail. A unit that took another's over has none. */
  private Map<Long, String> serialsThen(SavedLife life, List<Row> rows) {
    Map<Long, String> serials = new HashMap<>();
    sql.stream(
        "select a.subject_id, a.before from audit_entry a join unit u on u.id = a.subject_id where"
            + " a.subject_type = 'unit' and a.action = 'corrected' and a.before like '{%}' and"
            + " u.type_id = ? and a.at > (select created_at from study where id = ?) order by a.id",
        row ->
            serials.putIfAbsent(
                row.getLong(1), Json.parse(row.getString(2)).path("serial").asText()),
        life.type.id(),
        life.study.id());
    Set<String> taken = Set.copyOf(serials.values());
    rows.stream()
        .filter(row -> !taken.contains(row.serial()))
        .forEach(row -> serials.putIfAbsent(row.id(), row.serial()));
    return serials;
  }

  /** Among units that the study did not see, which may have been bought used since. */
  private Set<Long> ofUnknownAge(List<Long> ids) {
    return ids.isEmpty()
        ? Set.of()
        : logs.ofUnits(ids).stream()
            .filter(log -> UnitWatch.of(log.timeline(null), Integer.MIN_VALUE).isEmpty())
            .map(UnitLog::id)
            .collect(Collectors.toSet());
  }
}
