package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A lot as it is entered: a unit by its serial, or a batch with its type and quantity.
 *
 * @param preservation left out, it keeps its value; JSON's null clears it
 */
@SuppressWarnings("NullableOptional")
record LotInput(
    @Nullable String serial,
    @Nullable String batch,
    @Nullable String type,
    @Nullable Integer quantity,
    @Nullable String site,
    @Nullable LocalDate placed,
    @Nullable Optional<String> preservation,
    @Nullable String reason,
    @Nullable Integer version)
    implements Revision {

  /** The lot that this describes, not yet stored. */
  Lot toLot() {
    boolean single = Texts.trimmed(serial) != null;
    String method = preservation == null ? null : Texts.trimmed(preservation.orElse(null));
    Checks checks =
        Lot.checkName(new Checks(), serial, batch)
            .between("quantity", quantity, 1, Lot.MOST_UNITS)
            .that(
                !single || quantity == null || quantity == 1,
                "quantity",
                "A single unit has a quantity of 1.")
            .length("preservation", method, Texts.LONGEST_NAME)
            .given("site", site)
            .given("placed", placed)
            .past("placed", placed);
    if (!single && Texts.trimmed(batch) != null) {
      checks.given("type", type).given("quantity", quantity);
    }
    Optional<Unit> unit = checks.found(() -> single ? Unit.require("serial", serial) : null);
    Optional<EquipmentType> named =
        checks.found(
            () -> Texts.trimmed(type) == null ? null : EquipmentType.require("type", type));
    Optional<Site> place = checks.found(() -> Site.optional("site", site));
    checks.done();
    Lot lot = new Lot();
    lot.unit = unit.orElse(null);
    lot.batch = Texts.trimmed(batch);
    lot.type = unit.map(known -> known.type).or(() -> named).orElseThrow();
    Require.that(
        named.isEmpty() || named.get().id.equals(lot.type.id),
        "type",
        "This unit is of the type " + Texts.quoted(lot.type.name) + ".");
    lot.quantity = requireNonNullElse(quantity, 1);
    lot.site = place.orElseThrow();
    lot.placed = Require.given("placed", placed);
    lot.preservation = method;
    return lot;
  }
}
