package org.fleetlife.fleet;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An event as it is entered. Only the serial, the date and the kind are required.
 *
 * @param reference may repeat the event's order number, which only an import sets
 */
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
    @Nullable String reference,
    @Nullable String reason,
    @Nullable Integer version)
    implements Revision {

  EventValues values() {
    return new EventValues(
        date, kind, meter, newMeter, restoration, failureMode, downtimeHours, cost, notes);
  }

  void fill(Event event) {
    values()
        .check(new Checks().given("serial", serial))
        .that(
            reference == null || reference.equals(event.reference),
            "reference",
            "An order number comes from an imported file, and cannot be set by hand.")
        .done();
    Unit unit = Unit.require("serial", serial);
    event.component = Component.optional("component", unit.type, component);
    event.unit = unit;
    event.date = Require.given("date", date);
    event.kind = Require.given("kind", kind);
    event.meter = meter;
    event.newMeter = newMeter;
    event.restoration = values().keptRestoration();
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
