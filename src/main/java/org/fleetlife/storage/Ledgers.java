package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Coded;

/** Reads the histories of lots, and keeps writers from spoiling them between check and commit. */
@ApplicationScoped
public class Ledgers {
  private final Sql sql;

  Ledgers(Sql sql) {
    this.sql = sql;
  }

  /**
   * Makes writers of storage records take turns until commit. Take it before anything is written to
   * the trail, which has a lock of its own.
   */
  public void lock() {
    sql.lock("storage");
  }

  public Ledger of(Lot lot) {
    return of(List.of(lot)).apply(lot);
  }

  /** The ledger of each of these lots, from one query. */
  public Function<Lot, Ledger> of(List<Lot> lots) {
    Object ids = lots.stream().mapToLong(lot -> lot.id).toArray();
    Map<Long, List<Ledger.Entry>> entries = entries(new Where().and("l.id = any(?)", ids));
    return lot -> new Ledger(lot.placed, lot.quantity, entries.getOrDefault(lot.id, List.of()));
  }

  /**
   * The current entries by lot, for conditions on the lot {@code l} and the inspection {@code i}.
   */
  public Map<Long, List<Ledger.Entry>> entries(Where where) {
    Map<Long, List<Ledger.Entry>> entries = new HashMap<>();
    sql.stream(
        "select l.id, i.date, i.outcome, i.units, i.cause, i.component_id from storage_inspection i"
            + " join storage_lot l on l.id = i.lot_id"
            + where.always("i.void_reason is null").sql()
            + "order by i.cause, i.component_id",
        row -> {
          String cause = row.getString(5);
          entries
              .computeIfAbsent(row.getLong(1), lot -> new ArrayList<>())
              .add(
                  new Ledger.Entry(
                      row.getObject(2, LocalDate.class),
                      Coded.parse(InspectionOutcome.class, row.getString(3)),
                      row.getInt(4),
                      cause == null ? null : Coded.parse(FailureCause.class, cause),
                      row.getObject(6, Long.class)));
        },
        where.arguments());
    return entries;
  }
}
