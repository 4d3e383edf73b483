package org.fleetlife.exchange.load.event;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.OutOfWatch;
import org.fleetlife.fleet.history.Suspect;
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
    Set<LoggedEvent> known =
        events.stream()
            .filter(event -> event.id() < NewEvents.NEW)
            .map(LogChecks::outline)
            .collect(Collectors.toSet());
    for (LoggedEvent event : events) {
      if (event.id() > NewEvents.NEW && known.contains(outline(event))) {
        batch.warn(
            line(event.id()),
            "New events have the unit, date, kind, meter and component of recorded ones. Check that"
                + " they are not the same events with other details.");
      }
    }
  }

  private void checkFalls(UnitLog before, UnitLog after, int firstLine) {
    Map<Long, Boolean> severeBefore =
        before.falls().stream().collect(Collectors.toMap(MeterFall::eventId, MeterFall::severe));
    for (MeterFall fall : after.falls()) {
      Boolean wasSevere = severeBefore.get(fall.eventId());
      if (fall.severe() && !Boolean.TRUE.equals(wasSevere)) {
        // Every later reading falls with the first; one message says it.
        batch.problem(lineBehind(fall, after, firstLine), "meter", fall.message());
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

  private static LoggedEvent outline(LoggedEvent event) {
    return new LoggedEvent(
        0, event.day(), event.kind(), event.meter(), 0, event.componentId(), false);
  }

  private static int line(long id) {
    return (int) (id - NewEvents.NEW);
  }
}
