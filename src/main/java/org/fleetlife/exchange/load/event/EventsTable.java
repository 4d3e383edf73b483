package org.fleetlife.exchange.load.event;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fleetlife.audit.Action;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RowGroups;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.fleet.Discovery;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Field;

/** The log of events, with the components and units that it names. */
@Singleton
class EventsTable implements RecordTable {

  private final UnitLogs logs;

  EventsTable(UnitLogs logs) {
    this.logs = logs;
  }

  @Override
  public Info info() {
    return new Info(
        "events",
        "Events",
        30,
        "One row for each failure, job, check or reading. Give a type, and the units that are not"
            + " yet recorded are created.",
        "/events",
        List.of("event"));
  }

  @Override
  public List<Column> columns() {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    EventRow.KINDS.keySet().forEach(code -> kinds.put(code, List.of()));
    return List.of(
        Column.text("serial"),
        Column.date("date"),
        Catalog.reading("meter"),
        Column.choice("event", kinds),
        Column.text("component").optional(),
        Column.choice("restoration", Restoration.values()).optional(),
        Column.number("downtime_hours").optional().with(Column.Trait.SUMMED),
        Column.number("cost").optional().with(Column.Trait.SUMMED),
        Column.text("notes").optional().with(Column.Trait.FREE_TEXT),
        Column.text("failure_mode").optional(),
        Column.choice("found", Discovery.values()).optional(),
        Catalog.reading("new_meter"),
        Column.text("type").optional(),
        Catalog.USAGE_UNIT,
        Column.text("site").optional(),
        Column.text("reference").optional(),
        Column.date("returned").insteadOf("downtime_hours"),
        Column.date("records_from").optional(),
        Column.text("job").optional(),
        Catalog.reading("extension").with(Column.Trait.COMMON_HEADER),
        Column.date("in_service").optional().with(Column.Trait.COMMON_HEADER));
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.ofEntries(
        Map.entry("meter", "Hours, distance or cycles"),
        Map.entry("restoration", "Minimal unless given"),
        Map.entry("found", "How a failure was found"),
        Map.entry("new_meter", "The first reading of a replacement meter"),
        Map.entry("type", "Creates the units that are not yet recorded"),
        Map.entry("usage_unit", "For a new type; hours unless given"),
        Map.entry("site", "For new units"),
        Map.entry("in_service", "For new units"),
        Map.entry(
            "reference", "The order's number. With it, a later file corrects the order's events"),
        Map.entry("returned", "When the unit was back; gives the downtime"),
        Map.entry("records_from", "The day from which the unit's log is complete"),
        Map.entry("job", "The name of a fixed schedule, which the event restarts"),
        Map.entry("extension", "For an inspection before overhaul, the usage still allowed"));
  }

  @Override
  public List<Field> settings() {
    return List.of(Field.text(LogStarts.PARAMETER, "The log is complete from"));
  }

  @Override
  public Optional<RowGroups> groups(List<String> columns) {
    return columns.contains("reference") ? Optional.of(new SpoiltOrders()) : Optional.empty();
  }

  @Override
  public void load(Batch batch) {
    new EventLoad(batch, logs).run();
  }

  @Override
  public void checkRestorable(Sql sql, long importId) {
    OrderChanges.requireLatest(sql, importId);
  }

  @Override
  public void describeChanges(
      Sql sql, long importId, boolean undone, Consumer<List<Action>> trail) {
    OrderChanges.describe(sql, importId, undone, trail);
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, e.date, e.meter, e.kind, c.name, e.restoration, e.downtime_hours, e.cost,
      e.notes, e.failure_mode, e.found, e.new_meter, t.name, t.usage_unit, s.name,
      e.reference, null, u.records_from, e.job, e.extension, u.in_service
    from event e join unit u on u.id = e.unit_id join equipment_type t on t.id = u.type_id
      left join site s on s.id = u.site_id left join component c on c.id = e.component_id
    where e.void_reason is null and u.void_reason is null order by e.unit_id, e.date, e.id
    """;
  }
}
