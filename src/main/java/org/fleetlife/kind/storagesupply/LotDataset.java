package org.fleetlife.kind.storagesupply;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.storage.StoredUnits;
import org.fleetlife.storage.Lot;
import org.fleetlife.study.Dataset;

/** The lots in storage, one a row. */
final class LotDataset implements Dataset<StorageSupplyInput> {
  private static final String FIELD = "lots";
  private static final double OLDEST = 1000;

  /** The lots as units, or a refusal that names the first faulty one. */
  static List<StoredUnits> units(StorageSupplyInput input) {
    List<StorageSupplyInput.LotNow> lots = input.lots();
    if (lots == null || lots.isEmpty()) {
      throw new Refusal(
          FIELD,
          "There are no lots. Give each one's age and quantity, or choose a type's records.");
    }
    return IntStream.range(0, lots.size())
        .mapToObj(
            i -> checked(FIELD + "[" + i + "].", Require.given(FIELD + "[" + i + "]", lots.get(i))))
        .toList();
  }

  private static StoredUnits checked(String path, StorageSupplyInput.LotNow lot) {
    double age = Require.given(path + "age", lot.age());
    Require.that(age >= 0 && age <= OLDEST, path + "age", "Must lie between 0 and 1,000 years.");
    double quantity = requireNonNullElse(lot.quantity(), 1.0);
    Require.that(
        quantity >= 1 && quantity <= Lot.MOST_UNITS && quantity == Math.rint(quantity),
        path + "quantity",
        "Must be a whole number from 1 to 1,000,000.");
    double lastGood = requireNonNullElse(lot.lastGood(), age);
    Require.that(
        lastGood >= 0 && lastGood <= age,
        path + "lastGood",
        "Must lie between 0 and the lot's age.");
    return new StoredUnits(Math.abs(age), Math.abs(lastGood), (long) quantity);
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("batch").optional(),
        Column.number("age", "years", "years stored"),
        Column.number("quantity", "count", "units").optional(),
        Column.number("lastGood", "last good", "last inspected").optional());
  }

  @Override
  public boolean neededBesideParent() {
    return true;
  }

  @Override
  public String hint() {
    return "One row for each lot: age (its years in storage so far), and optionally quantity, batch"
        + " and lastGood (its age at the last inspection).";
  }

  @Override
  public String field() {
    return FIELD;
  }

  @Override
  public boolean hasRows(StorageSupplyInput input) {
    return input.lots() != null && !input.lots().isEmpty();
  }

  @Override
  public StorageSupplyInput withRows(StorageSupplyInput input, Rows rows) {
    List<StorageSupplyInput.LotNow> lots = new ArrayList<>();
    rows.forEach(
        row -> {
          var lot =
              new StorageSupplyInput.LotNow(
                  row.text("batch"),
                  row.number("age"),
                  row.number("quantity"),
                  row.number("lastGood"));
          checked("", lot);
          lots.add(lot);
        });
    return input.withLots(lots);
  }

  @Override
  public StorageSupplyInput withoutRows(StorageSupplyInput input) {
    return input.withLots(null);
  }

  @Override
  public void write(StorageSupplyInput input, RowWriter out) {
    out.row("batch", "age", "quantity", "lastGood");
    requireNonNull(input.lots())
        .forEach(lot -> out.row(lot.batch(), lot.age(), lot.quantity(), lot.lastGood()));
  }
}
