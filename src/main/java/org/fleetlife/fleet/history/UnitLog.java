package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.EventKind;
import org.jspecify.annotations.Nullable;

/**
 * A unit with its current events, by date.
 *
 * @param start the meter when its records began
 */
public record UnitLog(
    long id,
    String serial,
    boolean metered,
    @Nullable Long siteId,
    @Nullable LocalDate inService,
    double start,
    List<LoggedEvent> events) {

  /** The readings that are below an earlier one of the same meter. */
  public List<MeterFall> falls() {
    return metered ? new Meters(this).falls() : List.of();
  }

  /** Its events on one scale of usage. The cut-off date ends the watch of a unit with no meter. */
  public Timeline timeline(@Nullable LocalDate until) {
    return metered ? new Meters(this).timeline() : CalendarAge.timeline(this, until);
  }

  public Optional<LoggedEvent> retirement() {
    return events.stream().filter(event -> event.kind() == EventKind.RETIRED).findFirst();
  }
}
