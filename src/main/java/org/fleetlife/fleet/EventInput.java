package org.fleetlife.fleet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An event as it is entered. Only the serial, the date and the kind are required.
 *
 * @param reference may repeat the event's order number, which only an import sets
 * @param job left out, it keeps its value, and JSON's null clears it; so too the extension
 */
@SuppressWarnings("NullableOptional")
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
    @Nullable Optional<String> job,
    @Nullable Optional<Double> extension,
    @Nullable String reason,
    @Nullable Integer version)
    implements Revision {

  EventValues values() {
    return new EventValues(
        date, kind, meter, newMeter, restoration, failureMode, downtimeHours, cost, notes);
  }

  void fill(Event event) {
    String named = job == null ? event.job : Texts.trimmed(job.orElse(null));
    Double kept = kind == EventKind.CHECK ? event.extension : null;
    Double verdict = extension == null ? kept : extension.orElse(null);
    Checks checks =
        values()
            .check(new Checks().given("serial", serial))
            .length("job", named, Texts.LONGEST_NAME)
            .between("extension", verdict, 0, Unit.LARGEST_READING)
            .that(
                verdict == null || kind == null || kind == EventKind.CHECK,
                "extension",
                "Belongs only to a check.")
            .that(
                reference == null || reference.equals(event.reference),
                "reference",
                "An order number comes from an imported file, and cannot be set by hand.");
    Optional<Unit> unit = checks.found(() -> Unit.require("serial", serial));
    Optional<Component> part =
        unit.flatMap(
            known -> checks.found(() -> Component.optional("component", known.type, component)));
    checks.done();
    event.component = part.orElse(null);
    event.unit = unit.orElseThrow();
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
    event.job = named;
    event.extension = verdict;
  }
}
