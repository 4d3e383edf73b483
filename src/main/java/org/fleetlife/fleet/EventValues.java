package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The values of an event, with the rules that hold for them in a form, in the API and in a file.
 * Faults are named by the API's fields.
 */
public record EventValues(
    @Nullable LocalDate date,
    @Nullable EventKind kind,
    @Nullable Number meter,
    @Nullable Number newMeter,
    @Nullable Restoration restoration,
    @Nullable String failureMode,
    @Nullable Number downtimeHours,
    @Nullable BigDecimal cost,
    @Nullable String notes) {
  /** What is accepted, with a warning. */
  public enum Oddity {
    BEFORE_SERVICE(
        "The date is before the unit entered service.",
        "Events are dated before their unit entered service."),
    CREDIT("The cost is negative, and counts as a credit.", "Negative costs count as credits."),
    RENEWAL_DROPPED(
        "Only a failure or maintenance can be marked as renewed, so the mark is not kept.",
        "Only failures and maintenance can be marked as renewed, so other marks are not kept.");

    private final String ofOne;
    private final String ofRows;

    Oddity(String ofOne, String ofRows) {
      this.ofOne = ofOne;
      this.ofRows = ofRows;
    }

    public String ofOneEvent() {
      return ofOne;
    }

    public String ofRows() {
      return ofRows;
    }
  }

  public Checks check(Checks checks) {
    return checks
        .given("date", date)
        .past("date", date)
        .given("kind", kind)
        .between("meter", meter, 0, Unit.LARGEST_READING)
        .between("newMeter", newMeter, 0, Unit.LARGEST_READING)
        .that(
            newMeter == null || kind == null || kind == EventKind.METER_REPLACED,
            "newMeter",
            "Belongs only to a replaced meter.")
        .length("failureMode", failureMode, Texts.LONGEST_NAME)
        .between("downtimeHours", downtimeHours, 0, 1_000_000)
        .money("cost", cost)
        .length("notes", notes, Texts.LONGEST_NOTE);
  }

  /** The restoration to store. An overhaul always renews, and the other kinds never do. */
  public @Nullable Restoration keptRestoration() {
    return kind != null && kind.takesRestoration() ? restoration : null;
  }

  /** The same, with another restoration. */
  @API(status = INTERNAL)
  public EventValues with(@Nullable Restoration other) {
    return new EventValues(
        date, kind, meter, newMeter, other, failureMode, downtimeHours, cost, notes);
  }

  public List<Oddity> oddities(@Nullable LocalDate inService) {
    List<Oddity> found = new ArrayList<>();
    if (inService != null && date != null && date.isBefore(inService)) {
      found.add(Oddity.BEFORE_SERVICE);
    }
    if (cost != null && cost.signum() < 0) {
      found.add(Oddity.CREDIT);
    }
    if (restoration == Restoration.RENEWED
        && keptRestoration() == null
        && kind != EventKind.OVERHAUL) {
      found.add(Oddity.RENEWAL_DROPPED);
    }
    return found;
  }
}
