package org.fleetlife.exchange.load;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Unit;
import org.jspecify.annotations.Nullable;

/** Records where the log of each unit starts, as a file of events says. */
final class LogStarts {
  private final Batch batch;
  private final List<Map<String, @Nullable Object>> stated = new ArrayList<>();

  LogStarts(Batch batch) {
    this.batch = batch;
  }

  /** The unit with the row's {@code records_from}, unless it has a date already. */
  KnownUnit take(Row row, KnownUnit unit) {
    LocalDate given = row.date("records_from");
    if (given == null || given.equals(unit.recordsFrom())) {
      return unit;
    }
    Unit.checkValues(unit.serial(), unit.type().name(), null, null, given).done();
    if (unit.recordsFrom() != null) {
      batch.warn(
          row.line(),
          "The records_from differs from the unit's, which is kept. To change it, correct the"
              + " unit.");
      return unit;
    }
    stated.add(Map.of("id", unit.id(), "records_from", given));
    batch.touch(unit.reach(null, null));
    KnownUnit started = unit.starting(unit.meterAtStart(), given);
    batch.catalog().remember(started);
    return started;
  }

  void store() {
    batch.updateAll("unit", stated);
  }
}
