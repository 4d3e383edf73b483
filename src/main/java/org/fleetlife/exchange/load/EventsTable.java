package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Discovery;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The log of events, with the components and units that it names. */
@Singleton
class EventsTable implements RecordTable {
  /** Kinds for a log that has one code where we have a kind and a restoration. */
  private static final Map<String, EventKind> RENEWING =
      Map.of(
          "failure_and_renewal",
          EventKind.FAILURE,
          "maintenance_and_renewal",
          EventKind.MAINTENANCE);

  private static final List<String> STORED =
      List.of(
          "unit_id",
          "date",
          "kind",
          "meter",
          "new_meter",
          "component_id",
          "restoration",
          "failure_mode",
          "found",
          "downtime_hours",
          "cost",
          "notes");
  private static final int KIND = STORED.indexOf("kind");
  private static final int RESTORATION = STORED.indexOf("restoration");
  private static final String RENEWED = Restoration.RENEWED.code();
  private static final Map<String, EventKind> KINDS = kinds();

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
    KINDS.keySet().forEach(code -> kinds.put(code, List.of()));
    return List.of(
        Column.text("serial"),
        Column.date("date"),
        Column.number("meter").optional(),
        Column.choice("event", kinds),
        Column.text("component").optional(),
        Column.choice("restoration", Restoration.values()).optional(),
        Column.number("downtime_hours").optional(),
        Column.number("cost").optional(),
        Column.text("notes").optional(),
        Column.text("failure_mode").optional(),
        Column.choice("found", Discovery.values()).optional(),
        Column.number("new_meter").optional(),
        Column.text("type").optional(),
        Catalog.USAGE_UNIT,
        Column.text("site").optional());
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.of(
        "meter",
        "Hours, distance or cycles",
        "restoration",
        "Minimal unless given",
        "found",
        "How a failure was found",
        "new_meter",
        "The first reading of a replacement meter",
        "type",
        "Creates the units that are not yet recorded",
        "usage_unit",
        "For a new type; hours unless given",
        "site",
        "For new units");
  }

  @Override
  public void load(Batch batch) {
    NewEvents added = new NewEvents(batch, logs);
    Appender events = batch.appender("event", STORED.toArray(String[]::new));
    events.compareAs(EventsTable::comparable);
    events.writeOnlyToKeep();
    batch.forEach(row -> add(batch, row, events, added));
    added.check(events::hadRecords);
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, e.date, e.meter, e.kind, c.name, e.restoration, e.downtime_hours, e.cost,
      e.notes, e.failure_mode, e.found, e.new_meter, t.name, t.usage_unit, s.name
    from event e join unit u on u.id = e.unit_id join equipment_type t on t.id = u.type_id
      left join site s on s.id = u.site_id left join component c on c.id = e.component_id
    where e.void_reason is null and u.void_reason is null order by e.unit_id, e.date, e.id
    """;
  }

  private static void add(Batch batch, Row row, Appender events, NewEvents added) {
    String code = row.requiredText("event");
    EventKind kind = requireNonNull(KINDS.get(code));
    LocalDate date = Require.given("date", row.date("date"));
    BigDecimal cost = row.decimal("cost");
    new Checks()
        .past("date", date)
        .between("meter", row.decimal("meter"), 0, Unit.LARGEST_READING)
        .between("new_meter", row.decimal("new_meter"), 0, Unit.LARGEST_READING)
        .that(
            row.decimal("new_meter") == null || kind == EventKind.METER_REPLACED,
            "new_meter",
            "Belongs only to a replaced meter.")
        .length("failure_mode", row.text("failure_mode"), Texts.LONGEST_NAME)
        .between("downtime_hours", row.decimal("downtime_hours"), 0, 1_000_000)
        .money("cost", cost)
        .length("notes", row.text("notes"), Texts.LONGEST_NOTE)
        .done();
    KnownUnit unit = batch.catalog().unitStoredLater(row);
    Long component = batch.catalog().component(unit.type().id(), row.text("component"));
    String restoration = RENEWING.containsKey(code) ? RENEWED : row.text("restoration");
    boolean isNew =
        events.add(
            row.line(),
            unit.id(),
            date,
            kind.code(),
            row.decimal("meter"),
            row.decimal("new_meter"),
            component,
            restores(kind.code()) ? restoration : null,
            row.text("failure_mode"),
            row.text("found"),
            row.decimal("downtime_hours"),
            cost,
            row.text("notes"));
    if (!isNew) {
      return;
    }
    added.add(unit, row, date, kind, component);
    batch.checkUsageUnit(row, "meter", unit.type());
    String type = row.text("type");
    if (type != null
        && !type.equals(unit.type().name())
        && !Names.key(type).equals(Names.key(unit.type().name()))) {
      batch.warn(row.line(), "The unit is already recorded under another type, which is kept.");
    }
    if (unit.inService() != null && date.isBefore(unit.inService())) {
      batch.warn(row.line(), "Events are dated before their unit entered service.");
    }
    if (cost != null && cost.signum() < 0) {
      batch.warn(row.line(), "Negative costs count as credits.");
    }
  }

  /** No restoration is a minimal one, and only a failure or maintenance has one. */
  private static @Nullable Object[] comparable(@Nullable Object[] values) {
    @Nullable Object[] copy = values.clone();
    if (!RENEWED.equals(values[RESTORATION]) || !restores(String.valueOf(values[KIND]))) {
      copy[RESTORATION] = null;
    }
    return copy;
  }

  private static boolean restores(String kind) {
    return RENEWING.containsValue(KINDS.get(kind));
  }

  private static Map<String, EventKind> kinds() {
    Map<String, EventKind> kinds = new LinkedHashMap<>();
    for (EventKind kind : EventKind.values()) {
      kinds.put(kind.code(), kind);
      RENEWING.forEach(
          (code, plain) -> kinds.compute(code, (key, known) -> plain == kind ? kind : known));
    }
    return kinds;
  }
}
