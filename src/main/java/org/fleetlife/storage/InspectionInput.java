package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.fleet.Revision;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An inspection as it is entered.
 *
 * @param count how many failed or were taken out; may be left out for a lot of one
 * @param component the assembly that failed. Left out, it keeps its value; JSON's null clears it
 */
@SuppressWarnings("NullableOptional")
public record InspectionInput(
    @Nullable LocalDate date,
    @Nullable InspectionOutcome outcome,
    @Nullable Integer count,
    @Nullable FailureCause cause,
    @Nullable String notes,
    @Nullable String reason,
    @Nullable Integer version,
    @Nullable Optional<String> component)
    implements Revision {
  /** An inspection that says nothing of an assembly. */
  public InspectionInput(
      @Nullable LocalDate date,
      @Nullable InspectionOutcome outcome,
      @Nullable Integer count,
      @Nullable FailureCause cause,
      @Nullable String notes,
      @Nullable String reason,
      @Nullable Integer version) {
    this(date, outcome, count, cause, notes, reason, version, null);
  }

  /** The entry that this makes in the ledger of a lot of some quantity. */
  public Ledger.Entry toEntry(int quantity) {
    boolean sound = outcome == InspectionOutcome.SOUND;
    boolean failed = outcome == InspectionOutcome.FAILED;
    boolean mayHaveFailed = failed || outcome == null;
    new Checks()
        .given("date", date)
        .past("date", date)
        .given("outcome", outcome)
        .that(
            !sound || count == null,
            "count",
            "Leave it empty: a sound inspection covers every unit still in the lot.")
        .that(
            sound || outcome == null || count != null || quantity == 1,
            "count",
            "Say how many units.")
        .between("count", sound ? null : count, 1, Lot.MOST_UNITS)
        .that(!failed || cause != null, "cause", "Give the cause: ageing, corrosion or other.")
        .that(mayHaveFailed || cause == null, "cause", "Belongs only to a failure.")
        .that(
            mayHaveFailed
                || component == null
                || component.filter(name -> !name.isBlank()).isEmpty(),
            "component",
            "Belongs only to a failure.")
        .length("notes", notes, Texts.LONGEST_NOTE)
        .done();
    return new Ledger.Entry(
        Require.given("date", date),
        Require.given("outcome", outcome),
        sound ? 0 : requireNonNullElse(count, 1),
        cause);
  }
}
