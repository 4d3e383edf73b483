package org.fleetlife.fleet.history;

import java.time.LocalDate;
import org.fleetlife.fleet.EventKind;

/** Tells a unit that came with usage on its meter from one that entered service new. */
final class BoughtUsed {
  private static final double TIMES_OWN_USAGE = 3;

  /** Readings that span fewer days may have caught an idle spell, so they need a wider margin. */
  private static final int MONTH = 30;

  private static final double TIMES_BRIEF_USAGE = 10;

  private BoughtUsed() {}

  /**
   * What the meter read on the date in service. That is 0, unless it would imply far more usage a
   * day than the unit's own readings show.
   */
  static double meterInService(UnitLog unit) {
    LocalDate inService = unit.inService();
    if (inService == null || (unit.startStated() && unit.start() == 0)) {
      return 0;
    }
    // From the lowest reading, since a first one with a digit too many would pass for a used unit.
    LoggedEvent lowest = null;
    LoggedEvent last = null;
    for (LoggedEvent event : unit.events()) {
      if (event.hasReading()) {
        lowest = lowest == null || event.meter() < lowest.meter() ? event : lowest;
        last = event;
      }
      if (event.kind() == EventKind.METER_REPLACED) {
        break;
      }
    }
    if (lowest == null || last == null || lowest.day() < inService.toEpochDay()) {
      return 0;
    }
    int before = lowest.day() - (int) inService.toEpochDay();
    int span = last.day() - lowest.day();
    if (span == 0 || last.meter() == lowest.meter()) {
      return unit.pace().allows(lowest.meter(), before) ? 0 : unit.start();
    }
    double perDay = (last.meter() - lowest.meter()) / span;
    double brought = Timeline.difference(lowest.meter(), perDay * before);
    double times = span < MONTH ? TIMES_BRIEF_USAGE : TIMES_OWN_USAGE;
    // Under a month's usage is the delivery and the trials of a new unit.
    return lowest.meter() > times * perDay * (before + 1) && brought > MONTH * perDay ? brought : 0;
  }
}
