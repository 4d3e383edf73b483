package org.fleetlife.exchange.load.event;

import java.util.Collections;
import java.util.List;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.FormerNames;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.derived.DerivedRow;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** One file of events on its way in. */
final class EventLoad {
  /** The file's column for each of {@link EventRow#STORED} that it may leave empty. */
  private static final List<String> OPTIONAL =
      EventRow.STORED.stream().skip(3).map(name -> name.replace("_id", "")).toList();

  private final Batch batch;
  private final Catalog catalog;
  private final Appender events;
  private final NewEvents added;
  private final Orders orders;
  private final boolean hasEarlyImports;
  private final LogStarts starts;
  private final ServiceDates serviceDates;
  private final JobRows jobs;

  EventLoad(Batch batch, UnitLogs logs) {
    this.batch = batch;
    catalog = batch.catalog();
    hasEarlyImports =
        batch
                .sql()
                .number(
                    "select 1 from import where not reads_formats and undone_at is null limit 1")
            > 0;
    events = batch.appender("event", EventRow.STORED, List.of("reference", "order_unit_id"));
    events.compareAs(EventRow::comparable);
    events.writeOnlyToKeep();
    added = new NewEvents(batch, logs);
    jobs = new JobRows(batch, events);
    orders = new Orders(batch, events, added, jobs);
    starts = new LogStarts(batch);
    serviceDates = new ServiceDates(batch);
  }

  void run() {
    batch.showAs(
        row -> new DerivedRow(row).with(Downtime.HOURS, Downtime.hours(row, sentence -> {})));
    batch.forEach(this::take, orders::leaveOut);
    OrderChanges changes = orders.settle();
    batch.flush();
    added.check(unit -> events.hadRecords(unit) || orders.hadEvents(unit), starts::see);
    changes.apply();
    serviceDates.finish();
    starts.finish();
  }

  private void take(Row row) {
    EventRow event = EventRow.of(row, sentence -> batch.warn(row.line(), sentence));
    orders.cover(event.date());
    if (cameUnderEarlierNames(row, event)) {
      batch.passOver(row.line(), FormerNames.PASSED_OVER);
      return;
    }
    if (cameUnformatted(row)) {
      batch.passOver(row.line(), FormerNames.UNFORMATTED);
      return;
    }
    KnownUnit unit = starts.take(row, serviceDates.unit(row));
    PlacedRow typed =
        new PlacedRow(event, unit, catalog.component(unit.type().id(), row.text("component")));
    PlacedRow placed = jobs.complete(typed);
    if (event.reference() == null ? add(row, placed) : orders.take(row, placed, typed)) {
      unit.type().checkReading(batch, row, "meter");
      unit.type().checkReading(batch, row, "new_meter");
      String type = row.text("type");
      if (type != null && !catalog.isCalled(unit.type(), type)) {
        batch.warn(row.line(), "The unit is already recorded under another type, which is kept.");
      }
      placed
          .row()
          .values()
          .oddities(unit.inService())
          .forEach(odd -> batch.warn(row.line(), odd.ofRows()));
    }
  }

  private boolean add(Row row, PlacedRow placed) {
    EventRow event = placed.row();
    KnownUnit unit = placed.unit();
    @Nullable Object[] values = placed.stored();
    @Nullable Object[] unmarked = values;
    if (event.job() != null || event.extension() != null) {
      unmarked = EventRow.withoutJob(values);
      if (!events.has(values) && events.claim(unit.id(), events.key(unmarked))) {
        batch.passOver(
            row.line(),
            "Rows that are on record without their job or extension are not added again. To get"
                + " those values, correct the events, or undo their import first.");
        return false;
      }
    }
    @Nullable Object[] bare = withoutInferred(row, unmarked);
    if (bare != null && !events.has(values) && events.claim(unit.id(), events.key(bare))) {
      batch.passOver(
          row.line(),
          "Rows that were imported before, without the values that are now read from merged cells,"
              + " sums or times, are not added again. To get those values, undo that import"
              + " first.");
      return false;
    }
    boolean isNew = events.add(row.line(), values);
    if (isNew) {
      added.add(placed);
    }
    return isNew;
  }

  /** The row as it was stored when such values were not read; null if it has none. */
  private static @Nullable Object @Nullable [] withoutInferred(Row row, @Nullable Object[] values) {
    @Nullable Object[] bare = null;
    for (int i = 0; i < OPTIONAL.size(); i++) {
      String column = OPTIONAL.get(i);
      int place = values.length - OPTIONAL.size() + i;
      if (values[place] != null
          && (row.isInferred(column)
              || (column.equals(Downtime.HOURS) && row.decimal(column) == null))) {
        bare = bare == null ? values.clone() : bare;
        bare[place] = null;
      }
    }
    return bare;
  }

  /** Looks under every unit and component that has had the row's names, and creates none. */
  private boolean cameUnderEarlierNames(Row row, EventRow event) {
    String serial = row.requiredText("serial");
    String component = row.text("component");
    String reference = event.reference();
    for (FormerNames.Holder earlier : catalog.earlierUnits(serial)) {
      if ((reference != null && orders.has(earlier.id(), reference, event.date()))
          || claims(event, earlier.id(), everCalled(earlier.typeId(), component))) {
        return true;
      }
    }
    if (component == null || !catalog.hasFormerComponent(component)) {
      return false;
    }
    KnownUnit unit = catalog.findUnit(serial);
    return unit != null
        && (reference == null || !orders.has(unit.id(), reference, event.date()))
        && claims(event, unit.id(), catalog.earlierComponents(unit.type().id(), component, false));
  }

  /** Whether the row is on record as earlier versions read it: under the serial 17 for T-017. */
  private boolean cameUnformatted(Row row) {
    Row bare = hasEarlyImports ? row.unformatted() : null;
    KnownUnit unit = bare == null ? null : catalog.findUnit(bare.requiredText("serial"));
    if (bare == null || unit == null) {
      return false;
    }
    EventRow event;
    try {
      event = EventRow.of(bare, sentence -> {});
    } catch (Refusal neverWentIn) {
      return false;
    }
    String reference = event.reference();
    if (reference != null) {
      // An order that is found under the same names is simply corrected.
      boolean renamed =
          !reference.equals(EventRow.reference(row))
              || !bare.requiredText("serial").equals(row.text("serial"));
      return renamed && orders.has(unit.id(), reference, event.date());
    }
    return claims(event, unit.id(), everCalled(unit.type().id(), bare.text("component")));
  }

  /** The components that have or had a name; for none, the null that stands for the whole unit. */
  private List<Long> everCalled(long typeId, @Nullable String name) {
    return name == null
        ? Collections.singletonList(null)
        : catalog.earlierComponents(typeId, name, true);
  }

  private boolean claims(EventRow event, long unitId, List<Long> components) {
    return components.stream()
        .anyMatch(component -> events.claim(unitId, events.key(event.stored(unitId, component))));
  }
}
