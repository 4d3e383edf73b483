package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.jspecify.annotations.Nullable;

/**
 * What is last known of a unit's usage, or of a lot's time in storage.
 *
 * @param unitId 0 for a batch
 * @param lotId 0 but for a lot
 * @param quantity how many units it stands for
 * @param siteId {@link Reach#NO_SITE} where it has none
 * @param usage summed across its meters, or days of age
 * @param readOn the day of that usage; null where nothing dates it
 * @param meterOffset usage less the reading of the present meter
 */
public record Standing(
    long unitId,
    String serial,
    long siteId,
    double usage,
    @Nullable LocalDate readOn,
    @Nullable Double usagePerDay,
    double meterOffset,
    long lotId,
    int quantity) {

  /** Estimated readings are passed over, but a new meter's first reading is always a real one. */
  static Standing of(Timeline timeline) {
    UnitLog unit = timeline.unit();
    double usage = timeline.end();
    LocalDate readOn = timeline.endDate();
    if (unit.metered()) {
      usage = timeline.start();
      int day = Integer.MIN_VALUE;
      for (Timeline.Moment moment : timeline.moments()) {
        if (!moment.estimated() || moment.event().kind() == EventKind.METER_REPLACED) {
          usage = moment.usage();
          day = Math.max(day, moment.event().day());
        }
      }
      // With earlier history alone, the last that is known is the undated start of its records.
      readOn = day == Integer.MIN_VALUE || usage < unit.start() ? null : LocalDate.ofEpochDay(day);
      usage = Math.max(usage, unit.start());
    }
    return new Standing(
        unit.id(),
        unit.serial(),
        requireNonNullElse(unit.siteId(), Reach.NO_SITE),
        usage,
        readOn,
        timeline.usagePerDay(),
        timeline.meterOffset(),
        0,
        1);
  }

  /** The same, for a lot that holds so many units. */
  Standing ofLot(long lot, int units) {
    return new Standing(
        unitId, serial, siteId, usage, readOn, usagePerDay, meterOffset, lot, units);
  }

  /** Whether the records hold any usage at all. */
  boolean known() {
    return readOn != null || usage > 0;
  }
}
