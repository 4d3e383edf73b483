package org.fleetlife.exchange.load.event;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;

/** Warns of new orders whose number is on record for another unit, and so may now count twice. */
final class MovedOrders {
  private static final int AT_ONCE = 2_000;
  private static final int MOST_KEPT = 50_000;
  private static final int NAMED = 20;
  private static final String ELSEWHERE =
      """
      select distinct n.line, n.reference, e.order_unit_id, e.id, u.serial
      from jsonb_to_recordset(?::jsonb) n (line int, reference text, unit bigint, date date)
      join event e on lower(e.reference) = lower(n.reference) and e.reference is not null
      join unit u on u.id = e.unit_id
      where n.unit not in (e.unit_id, e.order_unit_id) and abs(e.date - n.date) <= ?
        and e.void_reason is null and u.void_reason is null and e.import_id <> ?
      order by n.line, u.serial limit ?
      """;

  private record Suspect(int line, String reference, long unitId, long eventId, String serial) {}

  private final Batch batch;
  private final StoredLines stored;
  private final boolean anyOnRecord;
  private final List<Map<String, Object>> unasked = new ArrayList<>();
  private final List<Suspect> suspects = new ArrayList<>();

  MovedOrders(Batch batch, StoredLines stored) {
    this.batch = batch;
    this.stored = stored;
    anyOnRecord =
        batch.has("reference")
            && batch.sql().number("select 1 from event where reference is not null limit 1") > 0;
  }

  /** Takes a row that makes a new event. */
  void see(Orders.Given given) {
    if (anyOnRecord && suspects.size() < MOST_KEPT) {
      EventRow row = given.row();
      unasked.add(
          Map.of(
              "line",
              row.line(),
              "reference",
              requireNonNull(row.reference()),
              "unit",
              given.unit().id(),
              "date",
              row.date()));
      if (unasked.size() == AT_ONCE) {
        ask();
      }
    }
  }

  /** An order that the file still has for the other unit too is one job on several. */
  void warn() {
    ask();
    Set<String> named = new HashSet<>();
    Set<Integer> lines = new HashSet<>();
    for (Suspect suspect : suspects) {
      boolean stays =
          stored.of(suspect.unitId(), StoredLines.orderKey(suspect.reference())).stream()
              .anyMatch(line -> line.id == suspect.eventId() && line.mentioned);
      if (!stays && lines.add(suspect.line())) {
        String sentence =
            "The order %s is on record for the unit %s too. If it was moved from there, void that event, or it counts twice."
                .formatted(Texts.quoted(suspect.reference()), Texts.quoted(suspect.serial()));
        if (named.size() < NAMED) {
          named.add(sentence);
        }
        batch.warn(
            suspect.line(),
            named.contains(sentence)
                ? sentence
                : "Further orders are on record for other units too.");
      }
    }
  }

  private void ask() {
    if (!unasked.isEmpty()) {
      batch.sql().stream(
          ELSEWHERE,
          row ->
              suspects.add(
                  new Suspect(
                      row.getInt(1),
                      row.getString(2),
                      row.getLong(3),
                      row.getLong(4),
                      row.getString(5))),
          Json.write(unasked),
          Orders.DAYS_APART,
          batch.id(),
          MOST_KEPT);
      unasked.clear();
    }
  }
}
