package org.fleetlife.fleet;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** An event as it is entered. Only the serial, the date and the kind are required. */
record EventInput(
    @Nullable String serial,
    @Nullable LocalDate date,
    @Nullable EventKind kind,
    @Nullable Double meter,
    @Nullable Double newMeter,
    @Nullable String component,
    @Nullable Restoration restoration,
    @Nullable String failureMode,
    @Nullable Discovery found,
    @Nullable Double downtimeHours,
    @Nullable BigDecimal cost,
    @Nullable String notes,
    @Nullable String reason,
    @Nullable Integer version)
    implements Revision {

  void fill(Event event) {
    new Checks()
        .given("serial", serial)
        .given("date", date)
        .past("date", date)
        .given("kind", kind)
        .between("meter", meter, 0, Unit.LARGEST_READING)
        .between("newMeter", newMeter, 0, Unit.LARGEST_READING)
        .that(
            newMeter == null || kind == EventKind.METER_REPLACED,
            "newMeter",
            "Belongs only to a replaced meter.")
        .length("failureMode", failureMode, Texts.LONGEST_NAME)
        .between("downtimeHours", downtimeHours, 0, 1_000_000)
        .money("cost", cost)
        .length("notes", notes, Texts.LONGEST_NOTE)
        .done();
    Unit unit = Unit.require("serial", serial);
    event.component = Component.optional("component", unit.type, component);
    event.unit = unit;
    event.date = Require.given("date", date);
    event.kind = Require.given("kind", kind);
    event.meter = meter;
    event.newMeter = newMeter;
    event.restoration = restoration;
    event.failureMode = Texts.trimmed(failureMode);
    event.found = found;
    event.downtimeHours = downtimeHours;
    // 10.5 and 10.50 are one amount, and retyping it is no correction.
    if (cost == null || event.cost == null || cost.compareTo(event.cost) != 0) {
      event.cost = cost;
    }
    event.notes = Texts.trimmed(notes);
  }
}
