package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.fleet.EventKind;
import org.jspecify.annotations.Nullable;

/** A unit's readings across its replaced meters, summed into one scale of usage. */
final class Meters {
  private final UnitLog unit;
  private final UsageCurve curve;
  private final List<Timeline.Moment> read = new ArrayList<>();
  private final List<LoggedEvent> unread = new ArrayList<>();
  private final List<MeterFall> falls = new ArrayList<>();

  /** Usage less the present meter's reading. */
  private double offset;

  /** The highest of the present meter's readings that cannot be right, if there is one. */
  private @Nullable LoggedEvent highestSuspect;

  private final Suspects suspects;

  /** The usage at which the watch began: as stated, or what a unit bought used came with. */
  private final double start;

  /** The present meter's highest sound reading so far, and its date. */
  private double highest;

  private @Nullable LoggedEvent highestEvent;
  private boolean replaced;

  /** The present meter's latest reading: of one day's, the highest. */
  private @Nullable LoggedEvent latest;

  Meters(UnitLog unit) {
    this.unit = unit;
    List<LoggedEvent> events = unit.events();
    curve = new UsageCurve(events.size() + 1);
    LocalDate inService = unit.inService();
    double brought = BoughtUsed.meterInService(unit);
    suspects = new Suspects(unit, brought);
    start = unit.startStated() ? unit.start() : Math.max(unit.start(), brought);
    // The date in service counts as a reading, also where the records begin later.
    if (inService != null
        && events.stream()
            .noneMatch(event -> event.hasReading() && event.day() < inService.toEpochDay())) {
      curve.add((int) inService.toEpochDay(), brought);
    }
    int from = 0;
    for (int to = 1; to <= events.size(); to++) {
      if (to == events.size() || events.get(to).day() != events.get(from).day()) {
        takeDay(events.subList(from, to));
        from = to;
      }
    }
  }

  @Nullable LoggedEvent latest() {
    return latest;
  }

  List<MeterFall> falls() {
    return falls;
  }

  /**
   * Its timeline, between two days where they are given.
   *
   * @param fleetUsagePerDay stands in where its own readings are too few to put a reading to a day
   */
  Timeline timeline(@Nullable LocalDate to, @Nullable LocalDate from, double fleetUsagePerDay) {
    Timeline own = timeline();
    if (to != null && unit.retirement().isEmpty()) {
      own = own.carriedTo(to, fleetUsagePerDay);
    }
    LocalDate bought = own.from();
    return from == null || (bought != null && !from.isAfter(bought))
        ? own
        : own.watchedFrom(from, curve.at((int) from.toEpochDay(), fleetUsagePerDay));
  }

  private Timeline timeline() {
    List<Timeline.Moment> moments = new ArrayList<>(read);
    List<LoggedEvent> unplaced = new ArrayList<>();
    for (LoggedEvent event : unread) {
      double usage = curve.at(event.day());
      if (Double.isNaN(usage)) {
        unplaced.add(event);
      } else {
        moments.add(moment(event, usage, true));
      }
    }
    moments.sort(Comparator.comparingDouble(Timeline.Moment::usage));
    double end = start;
    int lastDay = Integer.MIN_VALUE;
    for (Timeline.Moment moment : moments) {
      end = Math.max(start, moment.usage());
      lastDay = Math.max(lastDay, moment.event().day());
    }
    LocalDate endDate = moments.isEmpty() ? null : LocalDate.ofEpochDay(lastDay);
    return new Timeline(
        unit,
        start,
        end,
        endDate,
        moments,
        unplaced,
        falls,
        curve.recentRate(),
        offset,
        start > unit.start() ? unit.inService() : null);
  }

  /** On the day of a replacement, a reading belongs to the meter whose own reading is nearer. */
  private void takeDay(List<LoggedEvent> day) {
    List<LoggedEvent> rest = day;
    for (LoggedEvent change : day) {
      if (change.kind() == EventKind.METER_REPLACED) {
        double oldLast = change.hasReading() ? change.meter() : lastKnown();
        Map<Boolean, List<LoggedEvent>> onOld =
            rest.stream()
                .collect(
                    Collectors.partitioningBy(
                        event ->
                            event.kind() == EventKind.METER_REPLACED
                                ? event.id() == change.id()
                                : Math.abs(event.meter() - oldLast)
                                    <= Math.abs(event.meter() - change.newMeter())));
        takeReadings(requireNonNull(onOld.get(true)));
        replace(change);
        rest = requireNonNull(onOld.get(false));
      }
    }
    takeReadings(rest);
  }

  /** Readings of one meter on one day, whose order within the day is unknown. */
  private void takeReadings(List<LoggedEvent> events) {
    // A reading below the one with which the records began is earlier history, unless it is dated
    // within them.
    LocalDate began = unit.recordsFrom();
    boolean withinRecords =
        began != null
            && !replaced
            && !events.isEmpty()
            && events.get(0).day() >= began.toEpochDay();
    boolean fromStart = withinRecords && unit.start() > highest;
    double earlierSound = fromStart ? unit.start() : highest;
    LoggedEvent earlierSoundEvent = fromStart ? null : highestEvent;
    LoggedEvent earlierSuspect = highestSuspect;
    for (LoggedEvent event : events) {
      if (!event.hasReading()) {
        unread.add(event);
        continue;
      }
      // A reading that cannot be right must never make a sound one look like a fall.
      boolean suspect = suspects.isTooHigh(event);
      LoggedEvent earlierEvent = suspect ? earlierSuspect : earlierSoundEvent;
      double earlier = suspect && earlierEvent != null ? earlierEvent.meter() : earlierSound;
      if (event.meter() < earlier) {
        falls.add(
            new MeterFall(
                unit.serial(),
                event.id(),
                event.date(),
                event.meter(),
                earlierEvent == null ? null : earlierEvent.date(),
                earlier,
                unit.pace().symbol()));
      }
      if (suspect) {
        highestSuspect =
            highestSuspect == null || event.meter() >= highestSuspect.meter()
                ? event
                : highestSuspect;
      } else if (event.meter() >= highest) {
        highestSuspect = null;
        highest = event.meter();
        highestEvent = event;
      }
      if (latest == null || event.day() > latest.day() || event.meter() >= latest.meter()) {
        latest = event;
      }
      read.add(moment(event, offset + event.meter(), false));
      curve.add(event.day(), offset + event.meter());
    }
  }

  private void replace(LoggedEvent change) {
    double usage = offset + change.meter();
    if (!change.hasReading()) {
      double estimate = curve.at(change.day());
      usage = Double.isNaN(estimate) ? offset + lastKnown() : estimate;
      curve.add(change.day(), usage);
    }
    offset = usage - change.newMeter();
    highest = change.newMeter();
    highestEvent = change;
    latest = change.reading(change.newMeter());
    replaced = true;
    highestSuspect = null;
  }

  private double lastKnown() {
    return replaced ? highest : Math.max(unit.start(), highest);
  }

  /**
   * Work from before the records began keeps its place, as it sets an age. A failure that only an
   * estimate puts there counts at their start.
   */
  private Timeline.Moment moment(LoggedEvent event, double usage, boolean estimated) {
    double least = estimated && event.kind() == EventKind.FAILURE ? start : 0;
    return new Timeline.Moment(event, Math.max(least, Timeline.difference(usage, 0)), estimated);
  }
}
