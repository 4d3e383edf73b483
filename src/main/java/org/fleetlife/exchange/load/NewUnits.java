package org.fleetlife.exchange.load;

import java.util.ArrayDeque;
import java.util.Deque;

/** Stores the units that an import creates, in bulk. Each has its id before it is stored. */
final class NewUnits {

  private static final int MOST_IDS_AT_ONCE = 1_000;

  private final Writes writes;
  private final CopyBuffer rows;
  private final Deque<Long> ids = new ArrayDeque<>();
  private int idsTaken;

  NewUnits(Writes writes) {
    this.writes = writes;
    rows =
        new CopyBuffer(
            writes.sql(),
            "unit",
            "id, serial, type_id, site_id, in_service, meter_at_start, records_from, batch,"
                + " supplier, import_id");
  }

  long nextId() {
    if (ids.isEmpty()) {
      int count = Math.min(MOST_IDS_AT_ONCE, 1 + idsTaken / 4);
      idsTaken += count;
      ids.addAll(
          writes
              .sql()
              .list(
                  "select nextval('unit_id_seq') from generate_series(1, ?)",
                  row -> row.getLong(1),
                  count));
    }
    return ids.remove();
  }

  void add(KnownUnit unit) {
    rows.endRow(
        unit.id(),
        unit.serial(),
        unit.type().id(),
        unit.siteId(),
        unit.inService(),
        unit.meterAtStart(),
        unit.recordsFrom(),
        unit.origin().batch(),
        unit.origin().supplier(),
        writes.importId());
  }

  void flush() {
    // A plan made while there were few units would scan them all for each event's foreign key.
    if (rows.flush() > MOST_IDS_AT_ONCE) {
      writes.sql().update("analyze unit (id)");
    }
  }
}
