package org.fleetlife.exchange.load.storage;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.load.Names;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.storage.KnownLots.KnownLot;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.storage.Ledgers;
import org.fleetlife.storage.Measurement;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Measurements on stored units, with the parameters that they name. */
@Singleton
class MeasurementsTable implements RecordTable {
  private final Ledgers ledgers;

  MeasurementsTable(Ledgers ledgers) {
    this.ledgers = ledgers;
  }

  @Override
  public Info info() {
    return new Info(
        "measurements",
        "Measurements",
        60,
        "One row for each measurement on a unit or a batch that is already in storage; for a batch,"
            + " item says which unit. A new parameter needs its nominal value and limit.",
        "/storage/measurements",
        List.of("storage_measurement", "storage_parameter"));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        KnownLots.SERIAL,
        KnownLots.BATCH,
        Column.date("placed").optional(),
        Column.text("item").optional(),
        Column.date("date"),
        Column.text("parameter"),
        Column.number("value"),
        Column.number("nominal").optional(),
        Column.number("limit").optional(),
        Column.text("component").optional());
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.of(
        "batch", "Each row needs a serial or a batch, not both.",
        "placed", "Tells apart two stays in storage of one unit or batch.",
        "item", "Which unit of a batch was measured.");
  }

  @Override
  public void load(Batch batch) {
    ledgers.lock();
    KnownLots lots = new KnownLots(batch.sql());
    KnownParameters parameters = new KnownParameters(batch);
    Appender appender =
        batch.appender("storage_measurement", "lot_id", "item", "parameter_id", "date", "value");
    batch.forEach(
        row -> {
          LocalDate date = Require.given("date", row.date("date"));
          LocalDate placed = row.date("placed");
          if (placed != null
              && KnownLots.batchIn(row) == null
              && lots.passesOverEarlierUnit(batch, row, placed)) {
            return;
          }
          Object owner = owner(batch, row);
          if (placed != null && lots.passesOver(batch, row.line(), owner, placed)) {
            return;
          }
          KnownLot lot = lot(lots, owner, placed, date);
          Measurement.checkValues(
                  new Checks(),
                  lot.quantity(),
                  lot.placed(),
                  row.text("item"),
                  date,
                  row.number("value"))
              .done();
          if (appender.add(
              row.line(),
              lot.id(),
              row.text("item"),
              parameters.of(row, lot.typeId()),
              date,
              row.number("value"))) {
            batch.touch(lot.reach(date));
          }
        });
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, l.batch, l.placed, m.item, m.date, p.name, m.value, p.nominal, p.limit_value, c.name
    from storage_measurement m join storage_lot l on l.id = m.lot_id join storage_parameter p on p.id = m.parameter_id
    left join unit u on u.id = l.unit_id left join component c on c.id = p.component_id
    where m.void_reason is null order by coalesce(l.batch, u.serial) collate alphabet, l.placed, m.date, m.id
    """;
  }

  private static Object owner(Batch batch, Row row) {
    String name = KnownLots.batchIn(row);
    if (name != null) {
      return Names.key(name);
    }
    KnownUnit unit = batch.catalog().findUnit(row.requiredText("serial"));
    if (unit == null) {
      throw new Refusal(
          "serial",
          "No unit has the serial "
              + Texts.quoted(row.requiredText("serial"))
              + ". Import the storage table first.");
    }
    return unit.id();
  }

  /** Without a date placed, the row belongs to the last lot placed by its own date. */
  private static KnownLot lot(
      KnownLots lots, Object owner, @Nullable LocalDate placed, LocalDate date) {
    Optional<KnownLot> found =
        placed == null
            ? Optional.ofNullable(lots.of(owner).floorEntry(date)).map(Map.Entry::getValue)
            : lots.find(owner, placed);
    return found.orElseThrow(
        () ->
            new Refusal(
                owner instanceof Long ? "serial" : "batch",
                "It was not put into storage "
                    + (placed == null ? "by " + date : "on " + placed)
                    + ". Import the storage table first."));
  }
}
