package org.fleetlife.exchange.load.storage;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.sql.Where;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.InspectionOutcome;
import org.fleetlife.storage.Ledgers;

/** Lots in storage, with their inspections. */
@Singleton
class StorageTable implements RecordTable {
  private final Ledgers ledgers;

  StorageTable(Ledgers ledgers) {
    this.ledgers = ledgers;
  }

  @Override
  public Info info() {
    return new Info(
        "storage",
        "Storage",
        50,
        "One row for each inspection or taking-out, naming its lot by serial or batch, site and"
            + " date placed. A row with no date only places the lot. A new batch needs its type and"
            + " quantity.",
        "/storage",
        List.of("storage_inspection", "storage_lot"));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        KnownLots.SERIAL,
        KnownLots.BATCH,
        Column.text("type").optional(),
        Column.number("quantity").optional(),
        Column.text("site"),
        Column.date("placed"),
        Column.date("date").optional(),
        Column.choice("outcome", InspectionOutcome.values()).optional(),
        Column.number("count").optional(),
        Column.choice("cause", FailureCause.values()).optional(),
        Column.text("notes").optional().with(Column.Trait.FREE_TEXT),
        Catalog.USAGE_UNIT,
        Column.text("preservation").optional(),
        Column.text("component").optional());
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.of(
        "batch",
        "Each row needs a serial or a batch, not both.",
        "quantity",
        "How many units the batch had when it was placed.",
        "placed",
        "The day on which the lot went into storage.",
        "date",
        "The day of the inspection or taking-out.",
        "count",
        "How many failed, or were taken out.",
        "preservation",
        "How the lot was preserved.",
        "component",
        "The assembly that failed.");
  }

  @Override
  public void load(Batch batch) {
    ledgers.lock();
    NewInspections inspections = new NewInspections(batch, ledgers.entries(new Where()));
    NewLots lots = new NewLots(batch);
    batch.forEach(row -> lots.take(row, inspections));
    inspections.checkLedgers();
    lots.checkStays(inspections);
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, l.batch, t.name, l.quantity, s.name, l.placed, i.date, i.outcome, i.units, i.cause, i.notes, t.usage_unit, l.preservation, c.name
    from storage_lot l join equipment_type t on t.id = l.type_id join site s on s.id = l.site_id
    left join unit u on u.id = l.unit_id
    left join storage_inspection i on i.lot_id = l.id and i.void_reason is null
      left join component c on c.id = i.component_id
    where l.void_reason is null order by coalesce(l.batch, u.serial) collate alphabet, l.placed, l.id, i.date, i.id
    """;
  }
}
