package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;

/** An event that is accepted with a warning, as it lies outside its unit's watch. */
@API(status = INTERNAL)
public enum OutOfWatch {
  BEFORE_RECORDS(
      "The reading of %s on %s is below the one with which its records began, so it counts as"
          + " earlier history. If the meter was replaced, log that as an event.",
      "Readings below a unit's meter_at_start count as earlier history. If a meter was replaced,"
          + " log that as an event."),
  AFTER_RETIREMENT(
      "An event of %s is dated %s, after the unit was retired. If it is still in use, void its"
          + " retirement: until then it has no work on the due list.",
      "Events are dated after their unit was retired. If it is still in use, void its retirement:"
          + " until then it has no work on the due list.");

  private final String ofOne;
  private final String ofRows;

  OutOfWatch(String ofOne, String ofRows) {
    this.ofOne = ofOne;
    this.ofRows = ofRows;
  }

  /** A unit's events of this sort, by date. */
  public List<LoggedEvent> in(UnitLog unit) {
    if (this == AFTER_RETIREMENT) {
      return unit.retirement()
          .map(
              retired ->
                  unit.events().stream().filter(event -> event.day() > retired.day()).toList())
          .orElse(List.of());
    }
    return unit.start() == 0 || !unit.metered()
        ? List.of()
        : unit.events().stream()
            .filter(event -> event.hasReading() || event.kind() == EventKind.METER_REPLACED)
            .takeWhile(
                event -> event.kind() != EventKind.METER_REPLACED && event.meter() < unit.start())
            .filter(
                event ->
                    event.date().isBefore(requireNonNullElse(unit.recordsFrom(), LocalDate.MAX)))
            .toList();
  }

  public String of(UnitLog unit, LoggedEvent event) {
    return ofOne.formatted(unit.serial(), event.date());
  }

  public String ofRows() {
    return ofRows;
  }
}
