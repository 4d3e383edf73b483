package org.fleetlife.fleet.move;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** Moves units between sites. A unit's own site is always the one that its latest move led to. */
@API(status = INTERNAL)
@ApplicationScoped
@Transactional
public class Moves {
  private final Records records;

  Moves(Records records) {
    this.records = records;
  }

  /** The site by its name, and the unit's last day at the one that it left. */
  public record MoveInput(@Nullable String site, @Nullable LocalDate date) {}

  UnitMove move(long unitId, MoveInput input) {
    return move(records.locked(Unit.class, unitId), input, "date");
  }

  /** For a unit that is locked already. Faults of the date go under the given field. */
  public UnitMove move(Unit unit, MoveInput input, String dateField) {
    new Checks()
        .given("site", input.site())
        .given(dateField, input.date())
        .past(dateField, input.date())
        .done();
    LocalDate date = Require.given(dateField, input.date());
    Site site = requireNonNull(Site.optional("site", input.site()));
    LocalDate latest = UnitMove.of(unit).stream().map(move -> move.date).findFirst().orElse(date);
    new Checks()
        .that(
            unit.site == null || !unit.site.id.equals(site.id),
            "site",
            "The unit is at this site already.")
        .that(
            unit.inService == null || !date.isBefore(unit.inService),
            dateField,
            "The unit entered service after this day. Correct its site instead.")
        .that(
            !date.isBefore(latest),
            dateField,
            "The unit has a later move, on %s. Void that one first, and enter the moves in order."
                .formatted(latest))
        .done();
    UnitMove move = new UnitMove();
    move.unit = unit;
    move.date = date;
    move.fromSite = unit.site;
    move.site = site;
    unit.site = site;
    return records.create(move);
  }

  /** Puts the unit back where it came from. */
  UnitMove voidMove(long id, Revision revision) {
    Unit unit = records.locked(Unit.class, StoredRecord.load(UnitMove.class, id).unit.id);
    List<UnitMove> before = UnitMove.of(unit);
    return records.voidRecord(
        UnitMove.class,
        id,
        revision,
        move -> {
          Require.that(
              before.get(0).id == id,
              "",
              "The unit has moved again since. Void its later moves first.");
          unit.site = move.fromSite;
        });
  }

  /** Voids a unit's moves, and leaves its site as it is. */
  public void forget(Unit unit, String reason) {
    for (UnitMove move : UnitMove.of(unit)) {
      records.voidRecord(UnitMove.class, move.id, new Revision.Voiding(reason, null), each -> {});
    }
  }
}
