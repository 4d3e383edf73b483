package org.fleetlife.exchange.load.event;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Unit;
import org.jspecify.annotations.Nullable;

/** Takes the date in service of the units that a file of events creates, from any of their rows. */
final class ServiceDates {
  private static final String COLUMN = "in_service";

  private final Batch batch;
  private final boolean given;
  private final Set<Long> created = new HashSet<>();
  private final List<Map<String, @Nullable Object>> late = new ArrayList<>();

  ServiceDates(Batch batch) {
    this.batch = batch;
    given = batch.has(COLUMN);
  }

  /** The row's unit, which is created if it is new. */
  KnownUnit unit(Row row) {
    Catalog catalog = batch.catalog();
    if (!given) {
      return catalog.unitStoredLater(row);
    }
    boolean isNew = catalog.findUnit(row.requiredText("serial")) == null;
    KnownUnit unit = catalog.unitStoredLater(row);
    if (isNew) {
      created.add(unit.id());
    }
    LocalDate date = row.date(COLUMN);
    if (date == null || date.equals(unit.inService())) {
      return unit;
    }
    if (!created.contains(unit.id())) {
      batch.warn(
          row.line(),
          "The in_service is read only for new units. To change it on a recorded one, correct the"
              + " unit, or import a file of units.");
      return unit;
    }
    if (unit.inService() != null) {
      batch.warn(row.line(), "Rows of one unit differ in their in_service. The first is kept.");
      return unit;
    }
    Unit.checkValues(unit.serial(), unit.type().name(), date, null, null).done();
    late.add(Map.of("id", unit.id(), COLUMN, date));
    KnownUnit dated = unit.inServiceFrom(date);
    catalog.remember(dated);
    return dated;
  }

  /** Stores the dates that came after their unit's first row. */
  void finish() {
    batch.updateAll("unit", late);
  }
}
