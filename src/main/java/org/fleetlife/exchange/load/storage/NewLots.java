package org.fleetlife.exchange.load.storage;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.load.Names;
import org.fleetlife.exchange.load.storage.KnownLots.KnownLot;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;
import org.fleetlife.storage.Lot;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the lot of each row of a storage file, and creates those that are new. */
final class NewLots {
  private static final int MOST_NEW_LOTS = 100_000;

  private final Batch batch;
  private final KnownLots lots;

  /** The line that first named each new lot. */
  private final Map<KnownLot, Integer> created = new LinkedHashMap<>();

  /** The method of each lot that has one, by its id. */
  private final Map<Long, String> methods = new HashMap<>();

  NewLots(Batch batch) {
    batch.sql().stream(
        "select id, preservation from storage_lot where preservation is not null",
        row -> methods.put(row.getLong(1), row.getString(2)));
    this.batch = batch;
    lots = new KnownLots(batch.sql());
  }

  void take(Row row, NewInspections inspections) {
    String name = KnownLots.batchIn(row);
    LocalDate placed = Require.given("placed", row.date("placed"));
    new Checks()
        .past("placed", placed)
        .length("preservation", row.text("preservation"), Texts.LONGEST_NAME)
        .done();
    if (name == null && lots.passesOverEarlierUnit(batch, row, placed)) {
      return;
    }
    KnownUnit unit = name == null ? batch.catalog().unit(row) : null;
    Object owner = unit == null ? Names.key(requireNonNull(name)) : Long.valueOf(unit.id());
    if (lots.passesOver(batch, row.line(), owner, placed)) {
      return;
    }
    KnownLot known = lots.find(owner, placed).orElse(null);
    KnownLot lot = known == null ? create(row, owner, unit, placed) : known;
    compare(row, lot);
    boolean gainsMethod = takeMethod(row, lot, known == null);
    if (NewInspections.hasEntry(row)) {
      inspections.take(row, lot);
    } else if (known == null) {
      batch.created();
    } else if (gainsMethod) {
      batch.updated();
    } else {
      batch.unchanged();
    }
  }

  private KnownLot create(Row row, Object owner, @Nullable KnownUnit unit, LocalDate placed) {
    Require.that(
        created.size() < MOST_NEW_LOTS,
        "placed",
        "One import may create 100,000 lots at most. Is this the right column? If so, split the"
            + " file.");
    int quantity = unit == null ? Require.given("quantity", units(row, "quantity")) : 1;
    long type = (unit == null ? batch.catalog().type(row) : unit.type()).id();
    long site = requireNonNull(batch.catalog().site(row.requiredText("site")));
    long id =
        batch.insert(
            "storage_lot",
            "type_id",
            type,
            "unit_id",
            unit == null ? null : unit.id(),
            "batch",
            row.text("batch"),
            "quantity",
            quantity,
            "site_id",
            site,
            "placed",
            placed,
            "preservation",
            row.text("preservation"),
            "import_key",
            KnownLots.key(owner, placed));
    KnownLot lot = new KnownLot(id, owner, type, site, quantity, placed);
    lots.add(lot);
    created.put(lot, row.line());
    batch.touch(lot.reach(placed));
    return lot;
  }

  private void compare(Row row, KnownLot lot) {
    agree(
        row, lot, "type", row.text("type") == null || batch.catalog().namesType(row, lot.typeId()));
    agree(
        row,
        lot,
        "quantity",
        requireNonNullElse(units(row, "quantity"), lot.quantity()) == lot.quantity());
    agree(
        row,
        lot,
        "site",
        Objects.equals(batch.catalog().site(row.requiredText("site")), lot.siteId()));
  }

  /** A row may give a lot the method that it lacks. Says whether it did so for a lot on record. */
  private boolean takeMethod(Row row, KnownLot lot, boolean justCreated) {
    String method = row.text("preservation");
    if (method == null) {
      return false;
    }
    String held = methods.putIfAbsent(lot.id(), method);
    agree(row, lot, "preservation", held == null || held.equalsIgnoreCase(method));
    if (held != null || justCreated) {
      return false;
    }
    batch.update("storage_lot", lot.id(), "preservation", method);
    batch.touch(lot.reach(lot.placed()));
    if (!created.containsKey(lot)) {
      batch.warn(row.line(), "Lots that had no preservation method gain that of their row.");
    }
    return true;
  }

  /** A file must agree with itself. Where it differs from a record, the record stands. */
  private void agree(Row row, KnownLot lot, String column, boolean same) {
    if (!same) {
      Require.that(
          !created.containsKey(lot),
          column,
          "The unit, or an earlier row of this lot, has another " + column + ".");
      batch.warn(
          row.line(),
          "The "
              + column
              + " differs from the lot's, which is kept. To change it, correct the lot.");
    }
  }

  /** A cell that counts units. */
  static @Nullable Integer units(Row row, String column) {
    Double value = row.number(column);
    new Checks()
        .that(value == null || value == Math.rint(value), column, "Must be a whole number.")
        .between(column, value, 1, Lot.MOST_UNITS)
        .done();
    return value == null ? null : value.intValue();
  }

  /** Old logs often omit the taking-out between two stays, which changes no study. */
  void checkStays(NewInspections inspections) {
    created.forEach(
        (lot, line) -> {
          Map.Entry<LocalDate, KnownLot> earlier = lots.of(lot.owner()).lowerEntry(lot.placed());
          if (lot.owner() instanceof Long
              && earlier != null
              && inspections.ledger(earlier.getValue()).until(lot.placed()).remaining() > 0) {
            batch.warn(
                line,
                "A unit is placed again without having been taken out of its earlier storage.");
          }
        });
  }
}
