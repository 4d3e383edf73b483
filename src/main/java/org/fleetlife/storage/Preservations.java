package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Re-preserves lots. Age runs from the day of placing, so the units leave their lot and enter a new
 * one of the same name, and each stay keeps its own method.
 */
@ApplicationScoped
@Transactional
class Preservations {
  private final Lots lots;
  private final Inspections inspections;
  private final Ledgers ledgers;

  Preservations(Lots lots, Inspections inspections, Ledgers ledgers) {
    this.lots = lots;
    this.inspections = inspections;
    this.ledgers = ledgers;
  }

  /**
   * A re-preservation of all that a lot still holds.
   *
   * @param preservation the method; the lot's own unless given
   * @param foundSound whether the units were inspected that day, and all found sound
   */
  public record PreservationInput(
      @Nullable LocalDate date, @Nullable String preservation, @Nullable Boolean foundSound) {}

  /** Gives the new lot. */
  Lot preserve(long id, PreservationInput input) {
    new Checks()
        .given("date", input.date())
        .past("date", input.date())
        .length("preservation", input.preservation(), Texts.LONGEST_NAME)
        .done();
    LocalDate date = Require.given("date", input.date());
    ledgers.lock();
    Lot old = Lot.current(id);
    Ledger ledger = ledgers.of(old);
    int remaining = (int) ledger.remaining();
    Require.that(
        remaining > 0, "", "This lot holds no units any more, so there is nothing to re-preserve.");
    Require.that(
        date.isAfter(old.placed),
        "date",
        "Must be after the day on which the lot was placed, " + old.placed + ".");
    Require.that(
        ledger.entries().stream().noneMatch(entry -> entry.date().isAfter(date)),
        "date",
        "The lot has inspections after that date.");
    Require.that(
        ledger.entries().stream()
            .noneMatch(
                entry ->
                    entry.date().equals(date) && entry.outcome() == InspectionOutcome.TAKEN_OUT),
        "date",
        "Units were already taken out of this lot on that date, and a lot has one such entry a day."
            + " Choose the next day.");
    if (Boolean.TRUE.equals(input.foundSound()) && !ledger.inspected().contains(date)) {
      inspections.create(
          id, new InspectionInput(date, InspectionOutcome.SOUND, null, null, null, null, null));
    }
    inspections.create(
        id,
        new InspectionInput(
            date, InspectionOutcome.TAKEN_OUT, remaining, null, "Re-preserved", null, null));
    return lots.create(
        new LotInput(
            old.unit == null ? null : old.unit.serial,
            old.batch,
            old.type.name,
            remaining,
            old.site.name,
            date,
            Optional.ofNullable(Texts.trimmed(input.preservation()))
                .or(() -> Optional.ofNullable(old.preservation)),
            null,
            null));
  }
}
