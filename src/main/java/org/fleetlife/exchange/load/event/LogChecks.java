package org.fleetlife.exchange.load.event;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.OutOfWatch;
import org.fleetlife.fleet.history.Suspect;
import org.fleetlife.fleet.history.Twins;
import org.fleetlife.fleet.history.UnitLog;

/** Says, by the file's lines, what an import does to the sense of a unit's log. */
final class LogChecks {
  private static final int SUSPECTS_NAMED = 20;

  private final Batch batch;
  private int suspects;

  LogChecks(Batch batch) {
    this.batch = batch;
  }

  /** {@code firstLine}: the unit's first in the file, for what no single line is behind. */
  void run(UnitLog before, UnitLog after, int firstLine) {
    if (!before.events().isEmpty()) {
      checkTwins(after.events());
    }
    if (after.metered() && after.events().stream().noneMatch(LoggedEvent::hasReading)) {
      batch.warn(
          firstLine,
          "Units have no meter reading at all, so their age is unknown. Equipment without a meter"
              + " needs the usage unit days.");
    }
    for (Suspect suspect : after.suspects()) {
      long cause = suspect.eventId() > NewEvents.NEW ? suspect.eventId() : suspect.witnessId();
      if (cause > NewEvents.NEW && before.suspects().stream().noneMatch(suspect::isLike)) {
        batch.warn(
            line(cause),
            suspects++ < SUSPECTS_NAMED
                ? suspect.message()
                : "More readings or downtimes cannot be right. The type's data quality page lists"
                    + " them once they are imported.");
      }
    }
    for (OutOfWatch sort : OutOfWatch.values()) {
      sort.in(after).stream()
          .filter(event -> event.id() > NewEvents.NEW)
          .forEach(event -> batch.warn(line(event.id()), sort.ofRows()));
    }
    checkFalls(before, after, firstLine);
  }

  private void checkTwins(List<LoggedEvent> events) {
    Twins known = new Twins();
    events.stream().filter(event -> event.id() < NewEvents.NEW).forEach(known::add);
    for (LoggedEvent event : events) {
      if (event.id() > NewEvents.NEW && known.has(event)) {
        batch.warn(
            line(event.id()),
            "New events have the unit, date, kind and component of recorded ones, and no other"
                + " reading. Check that they are not the same events with other details.");
      }
    }
  }

  private void checkFalls(UnitLog before, UnitLog after, int firstLine) {
    Map<Long, Boolean> severeBefore =
        before.falls().stream().collect(Collectors.toMap(MeterFall::eventId, MeterFall::severe));
    for (MeterFall fall : after.falls()) {
      Boolean wasSevere = severeBefore.get(fall.eventId());
      if (fall.severe() && !Boolean.TRUE.equals(wasSevere)) {
        if (batch.skipsBadRows()) {
          after.falls().stream()
              .filter(each -> each.severe() && !severeBefore.getOrDefault(each.eventId(), false))
              .collect(
                  Collectors.groupingBy(
                      MeterFall::earlier, LinkedHashMap::new, Collectors.toList()))
              .values()
              .forEach(fromOne -> blame(fromOne, after, firstLine));
        } else {
          // Every later reading falls with the first; one message says it.
          batch.problem(lineBehind(fall, after, firstLine), "meter", fall.message());
        }
        return;
      }
      if (wasSevere == null) {
        batch.warn(
            lineBehind(fall, after, firstLine),
            "Readings are out of step: one is below an earlier one of its unit. Events are taken in"
                + " meter order.");
      }
    }
  }

  /** The line of the reading that falls, or else of the new one that it falls from. */
  private static int lineBehind(MeterFall fall, UnitLog log, int otherwise) {
    if (fall.eventId() > NewEvents.NEW) {
      return line(fall.eventId());
    }
    return log.events().stream()
        .filter(event -> event.id() > NewEvents.NEW && event.date().equals(fall.earlierDate()))
        .map(event -> line(event.id()))
        .findFirst()
        .orElse(otherwise);
  }

  /**
   * Where bad rows are left out, the blame must fall on the wrong reading. Several that fall from
   * one, and are in step with all before it, show that one to be too high. A lone last one leaves
   * it open, so both go.
   */
  private void blame(List<MeterFall> falls, UnitLog log, int firstLine) {
    MeterFall first = falls.get(0);
    LocalDate peakDate = first.earlierDate();
    List<LoggedEvent> read = log.events().stream().filter(LoggedEvent::hasReading).toList();
    LoggedEvent peak =
        read.stream()
            .filter(
                event ->
                    event.id() > NewEvents.NEW
                        && event.date().equals(peakDate)
                        && event.meter() == first.earlier())
            .findFirst()
            .orElse(null);
    boolean inStep =
        peak != null
            && read.stream()
                .noneMatch(event -> event.day() < peak.day() && event.meter() > first.reading());
    boolean confirmed =
        read.stream()
            .anyMatch(
                event -> event.date().isAfter(first.date()) && event.meter() >= first.earlier());
    if (peak != null && inStep && (falls.size() > 1 || !confirmed)) {
      batch.problem(line(peak.id()), "meter", first.message());
      if (falls.size() > 1 || first.eventId() < NewEvents.NEW) {
        return;
      }
    }
    Set<Integer> blamed = new HashSet<>();
    for (MeterFall fall : falls) {
      int line = lineBehind(fall, log, firstLine);
      if (blamed.add(line)) {
        batch.problem(line, "meter", fall.message());
      }
    }
  }

  private static int line(long id) {
    return (int) (id - NewEvents.NEW);
  }
}
