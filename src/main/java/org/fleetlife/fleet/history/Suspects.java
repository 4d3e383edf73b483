package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Finds what cannot be right in one unit's log. */
final class Suspects {
  private final UnitLog unit;
  private final List<Suspect> found = new ArrayList<>();

  /** The readings that no sound one leads up to. Only the first of a run of them is reported. */
  private final Set<Long> tooHigh = new HashSet<>();

  /** The highest sound reading of the days so far; none while the meter is NaN. */
  private double soundMeter = Double.NaN;

  private int soundDay;
  private long soundId;
  private @Nullable LoggedEvent lastTooHigh;

  Suspects(UnitLog unit, double meterInService) {
    this.unit = unit;
    List<LoggedEvent> events = unit.events();
    LocalDate inService = unit.inService();
    if (inService != null && !events.isEmpty() && events.get(0).day() >= inService.toEpochDay()) {
      soundMeter = Math.max(unit.start(), meterInService);
      soundDay = (int) inService.toEpochDay();
    }
    int from = 0;
    for (int to = 1; to <= events.size() && unit.metered(); to++) {
      if (to == events.size() || events.get(to).day() != events.get(from).day()) {
        takeDay(events, from, to);
        from = to;
      }
    }
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i).daysDown() > 1) {
        checkDowntime(events, i);
      }
    }
  }

  List<Suspect> all() {
    return found;
  }

  boolean isTooHigh(LoggedEvent event) {
    return !tooHigh.isEmpty() && tooHigh.contains(event.id());
  }

  /** The order within a day is unknown, so its readings are set against those of earlier days. */
  private void takeDay(List<LoggedEvent> events, int from, int to) {
    LoggedEvent highest = null;
    LoggedEvent replacement = null;
    for (int i = from; i < to; i++) {
      replacement = events.get(i).kind() == EventKind.METER_REPLACED ? events.get(i) : replacement;
    }
    for (int i = from; i < to; i++) {
      LoggedEvent event = events.get(i);
      boolean onOldMeter = replacement == null || event.id() == replacement.id();
      if (!event.hasReading() || !onOldMeter) {
        continue;
      }
      if (!Double.isNaN(soundMeter)
          && !unit.pace().allows(event.meter() - soundMeter, event.day() - soundDay)) {
        noteTooHigh(event);
      } else if (highest == null || event.meter() >= highest.meter()) {
        highest = event;
      }
    }
    if (replacement != null) {
      takeAsSound(replacement, replacement.newMeter());
    } else if (highest != null && (Double.isNaN(soundMeter) || highest.meter() >= soundMeter)) {
      takeAsSound(highest, highest.meter());
    }
  }

  private void takeAsSound(LoggedEvent event, double meter) {
    soundMeter = meter;
    soundDay = event.day();
    soundId = event.id();
    lastTooHigh = null;
  }

  private void noteTooHigh(LoggedEvent event) {
    LoggedEvent before = lastTooHigh;
    tooHigh.add(event.id());
    lastTooHigh = event;
    if (before != null
        && event.meter() >= before.meter()
        && unit.pace().allows(event.meter() - before.meter(), event.day() - before.day())) {
      return;
    }
    String message =
        "The reading of %s on %s, %s, means %s in %s, since %s. %s"
            .formatted(
                unit.serial(),
                event.date(),
                unit.pace().words(event.meter()),
                unit.pace().words(Timeline.difference(event.meter(), soundMeter)),
                Numbers.count(event.day() - soundDay, "day"),
                soundId == 0
                    ? "it entered service"
                    : unit.pace().words(soundMeter) + " on " + LocalDate.ofEpochDay(soundDay),
                unit.pace().limit());
    found.add(new Suspect(event.id(), soundId, event.date(), false, message));
  }

  /** The unit is at work once its meter has risen since it went down. */
  private void checkDowntime(List<LoggedEvent> events, int index) {
    LoggedEvent down = events.get(index);
    LocalDate end = down.date().plusDays(down.daysDown());
    if (end.isAfter(Dates.today().plusDays(1))) {
      noteDowntime(down, 0, "would end on " + end + ", which is in the future.");
      return;
    }
    double stopped = isTooHigh(down) ? Double.NaN : down.meter();
    for (int i = index + 1; i < events.size() && unit.metered(); i++) {
      LoggedEvent later = events.get(i);
      if (later.day() + 1 >= end.toEpochDay() || later.kind() == EventKind.METER_REPLACED) {
        return;
      }
      if (!later.hasReading() || isTooHigh(later)) {
        continue;
      }
      if (later.day() > down.day() && later.meter() > stopped) {
        noteDowntime(
            down,
            later.id(),
            "would last until %s, but the reading of %s shows the unit at work."
                .formatted(end, later.date()));
        return;
      }
      stopped = Double.isNaN(stopped) ? later.meter() : Math.max(stopped, later.meter());
    }
  }

  private void noteDowntime(LoggedEvent event, long witnessId, String cause) {
    String message = "The downtime of %s from %s %s".formatted(unit.serial(), event.date(), cause);
    found.add(new Suspect(event.id(), witnessId, event.date(), true, message));
  }
}
