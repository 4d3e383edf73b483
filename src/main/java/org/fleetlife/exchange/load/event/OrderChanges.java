package org.fleetlife.exchange.load.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fleetlife.audit.Action;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.load.event.StoredLines.Line;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * The recorded events that a file's orders correct, adopt or void, and their entries in the trail.
 */
final class OrderChanges {
  private static final int AT_ONCE = 2_000;

  /** An event's fields as the API and the trail name them, from a row of its table as JSON. */
  private static final String VIEW =
      """
      json_build_object('date', %1$s -> 'date', 'kind', %1$s -> 'kind', 'meter', %1$s -> 'meter',
        'newMeter', %1$s -> 'new_meter',
        'component', (select name from component where id = (%1$s ->> 'component_id')::bigint),
        'restoration', %1$s -> 'restoration', 'failureMode', %1$s -> 'failure_mode',
        'found', %1$s -> 'found', 'downtimeHours', %1$s -> 'downtime_hours', 'cost', %1$s -> 'cost',
        'notes', %1$s -> 'notes', 'job', %1$s -> 'job',
        'extension', %1$s -> 'extension', 'reference', %1$s -> 'reference', 'voidReason', %1$s -> 'void_reason')
      """;

  /** The last import that has added a line to an order that an earlier one changed. */
  private static final String CONTINUED =
      """
      select max(i.id) from import_change c join event e on e.id = c.record_id
      join event later on later.unit_id = e.unit_id and later.void_reason is null
      join import i on i.id = later.import_id and i.undone_at is null
      where c.import_id = ? and c.table_name = 'event' and i.id > ? and abs(later.date - e.date) <= ?
        and (lower(later.reference) = lower(e.reference)
          or (e.void_reason is not null and later.reference is null and later.date = e.date
            and later.kind = e.kind and later.component_id is not distinct from e.component_id))
      """;

  private final Batch batch;
  private final NewEvents added;
  private final StoredLines stored;
  private final Appender events;
  private final JobRows jobs;

  /** Lines whose rows differ, until what they say in other columns than the file's is fetched. */
  private final Map<Line, Orders.Given> differing = new LinkedHashMap<>();

  /** Made only when it is sent, as the maps of all would not fit in memory. */
  private final List<Supplier<Map<String, @Nullable Object>>> changes = new ArrayList<>();

  OrderChanges(Batch batch, NewEvents added, StoredLines stored, Appender events, JobRows jobs) {
    this.jobs = jobs;
    this.stored = stored;
    this.events = events;
    this.batch = batch;
    this.added = added;
  }

  void correct(Line line, Orders.Given given) {
    differing.put(line, given);
    if (differing.size() == AT_ONCE) {
      settleCorrections();
    }
  }

  /**
   * A file speaks only for its own columns, so each row is completed from its line first, and only
   * then by its job.
   */
  void settleCorrections() {
    Map<Long, @Nullable Object[]> recorded =
        differing.isEmpty() ? Map.of() : stored.values(List.copyOf(differing.keySet()));
    differing.forEach(
        (line, given) -> {
          PlacedRow filled =
              jobs.over(given.typed(), given.silence(), requireNonNull(recorded.get(line.id)));
          PlacedRow whole =
              events.key(filled.stored()) == line.present ? filled : jobs.anew(filled);
          long key = events.key(whole.stored());
          if (key == line.present
              && line.group == StoredLines.orderKey(requireNonNull(whole.row().reference()))) {
            batch.unchanged();
          } else {
            replace(line, whole, key);
          }
        });
    differing.clear();
  }

  private void replace(Line line, PlacedRow given, long key) {
    EventRow row = given.row();
    BigDecimal cost = row.values().cost();
    if (line.costed && (cost == null || cost.signum() == 0)) {
      batch.warn(
          row.line(),
          "Recorded costs are replaced by none. Check that this file is not older than the last"
              + " one, and that its cost column is read.");
    }
    batch.updated();
    added.remove(given.unit(), line.id, row.line());
    added.add(given);
    changes.add(
        () -> {
          Map<String, @Nullable Object> change = labelled(line, given);
          @Nullable Object[] values = given.stored();
          for (int i = 0; i < values.length; i++) {
            change.put(EventRow.STORED.get(i), values[i]);
          }
          change.put("import_key", key);
          return change;
        });
  }

  /**
   * An event that says the same as the row, or that was corrected by hand, only gains the number.
   */
  void adopt(Line line, Orders.Given given) {
    if (line.isRevised() || line.standsFor(given.key())) {
      batch.updated();
      changes.add(() -> labelled(line, given.placed()));
    } else {
      correct(line, given);
    }
    batch.warn(
        given.row().line(),
        "Events that were imported with no order number gain that of their row.");
  }

  /** The key goes, so that the line comes in afresh if a later file has it again. */
  void voidLine(Line line, KnownUnit unit, int fileLine) {
    batch.voided();
    batch.warn(
        fileLine, "Events are voided where their order has lost a line, or is now left out.");
    added.remove(unit, line.id, fileLine);
    changes.add(
        () -> {
          Map<String, @Nullable Object> change = of(line);
          change.put(
              "void_reason", "Import " + batch.id() + " no longer has this line of the order.");
          change.put("import_key", null);
          return change;
        });
  }

  void apply() {
    for (int from = 0; from < changes.size() && !batch.isDoomed(); from += AT_ONCE) {
      List<Map<String, @Nullable Object>> some =
          changes.stream().skip(from).limit(AT_ONCE).map(Supplier::get).toList();
      Require.that(
          batch.updateAll("event", some) == some.size(),
          "",
          "Somebody corrected an event of these orders while the file was read. Import it again.");
    }
  }

  /** Hands over, some at a time, an action for each event that an import changed. */
  static void describe(Sql sql, long importId, boolean undone, Consumer<List<Action>> trail) {
    List<Action> actions = new ArrayList<>();
    sql.stream(
        """
        select c.record_id, u.serial, %s, %s from import_change c
        join unit u on u.id = (c.after ->> 'unit_id')::bigint
        join event e on e.id = c.record_id
        where c.import_id = ? and c.table_name = 'event' and (not ? or e.void_reason is null)
        order by c.record_id
        """
            .formatted(VIEW.formatted("c.before"), VIEW.formatted("c.after")),
        row -> {
          JsonNode before = Json.parse(row.getString(3));
          JsonNode after = Json.parse(row.getString(4));
          boolean voids = before.get("voidReason").isNull() && !after.get("voidReason").isNull();
          String summary =
              String.join(
                  ", ",
                  Coded.parse(EventKind.class, after.get("kind").asText()).label(),
                  row.getString(2),
                  after.get("date").asText());
          actions.add(
              Action.of(
                      "event",
                      row.getLong(1),
                      undone ? "restored" : voids ? "voided" : "corrected",
                      summary)
                  .changing(undone ? after : before, undone ? before : after));
          if (actions.size() == AT_ONCE) {
            trail.accept(List.copyOf(actions));
            actions.clear();
          }
        },
        importId,
        undone);
    trail.accept(actions);
  }

  /** Undoing an import under a later one would leave its orders half old and half new. */
  static void requireLatest(Sql sql, long importId) {
    long later =
        sql.number(
            """
            select max(c.import_id) from import_change c join import i on i.id = c.import_id
            where c.table_name = 'event' and i.id > ? and i.undone_at is null
              and ((c.before ->> 'import_id')::bigint = ? or c.record_id in
                (select record_id from import_change where import_id = ? and table_name = 'event'))
            """,
            importId,
            importId,
            importId);
    later = Math.max(later, sql.number(CONTINUED, importId, importId, Orders.DAYS_APART));
    Require.that(
        later == 0,
        "",
        "Import " + later + " has since changed orders of this one. Undo that import first.");
  }

  private static Map<String, @Nullable Object> of(Line line) {
    return new HashMap<>(Map.of("id", line.id, "version", line.version));
  }

  private static Map<String, @Nullable Object> labelled(Line line, PlacedRow given) {
    Map<String, @Nullable Object> change = of(line);
    change.put("reference", given.row().reference());
    change.put("order_unit_id", given.unit().id());
    return change;
  }
}
