package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.jspecify.annotations.Nullable;

/** Holds the events that an import adds, to check them against each unit's whole log at the end. */
final class NewEvents {
  /** A new event goes by this plus its line, so that it sorts after the stored ones. */
  private static final long NEW = 1L << 60;

  private static final int UNITS_PER_FETCH = 1_000;
  private static final int MOST_BYTES = 33;
  private static final List<EventKind> KINDS = List.of(EventKind.values());

  private final Batch batch;
  private final UnitLogs logs;
  private final long lastStored;
  private final Map<Long, Packed> units = new LinkedHashMap<>();

  private final Set<Long> removed = new HashSet<>();

  NewEvents(Batch batch, UnitLogs logs) {
    this.batch = batch;
    this.logs = logs;
    lastStored = batch.sql().number("select max(id) from event");
  }

  void add(KnownUnit unit, EventRow row, @Nullable Long component) {
    ByteBuffer bytes = packed(unit, row.line()).room();
    EventKind kind = row.kind();
    bytes.putInt(row.line()).putInt((int) row.date().toEpochDay()).put((byte) KINDS.indexOf(kind));
    bytes.putDouble(number(row.values().meter(), Double.NaN));
    if (kind == EventKind.METER_REPLACED) {
      bytes.putDouble(number(row.values().newMeter(), 0));
    }
    bytes.putLong(requireNonNullElse(component, LoggedEvent.WHOLE_UNIT));
  }

  /** Notes that a stored event is about to be voided, or replaced by one that is added. */
  void remove(KnownUnit unit, long eventId, int line) {
    packed(unit, line);
    removed.add(eventId);
  }

  private Packed packed(KnownUnit unit, int line) {
    return units.computeIfAbsent(unit.id(), id -> new Packed(unit, line));
  }

  private static double number(@Nullable Number value, double absent) {
    return value == null ? absent : value.doubleValue();
  }

  void check(LongPredicate hadEvents) {
    List<Packed> all = List.copyOf(units.values());
    for (int from = 0; from < all.size(); from += UNITS_PER_FETCH) {
      List<Packed> some = all.subList(from, Math.min(all.size(), from + UNITS_PER_FETCH));
      List<Long> ids = some.stream().map(each -> each.unit.id()).filter(hadEvents::test).toList();
      Map<Long, List<LoggedEvent>> stored = new HashMap<>();
      for (UnitLog log : ids.isEmpty() ? List.<UnitLog>of() : logs.ofUnits(ids)) {
        stored.put(
            log.id(), log.events().stream().filter(event -> event.id() <= lastStored).toList());
      }
      some.forEach(each -> check(each, stored.getOrDefault(each.unit.id(), List.of())));
    }
  }

  private void check(Packed packed, List<LoggedEvent> stored) {
    KnownUnit unit = packed.unit;
    List<LoggedEvent> added = packed.unpack();
    List<LoggedEvent> kept =
        stored.stream().filter(event -> !removed.contains(event.id())).toList();
    Set<LoggedEvent> known = kept.stream().map(NewEvents::outline).collect(Collectors.toSet());
    for (LoggedEvent event : added) {
      if (!known.isEmpty() && known.contains(outline(event))) {
        batch.warn(
            line(event.id()),
            "New events have the unit, date, kind, meter and component of recorded ones. Check that"
                + " they are not the same events with other details.");
      }
    }
    List<LoggedEvent> whole = new ArrayList<>(kept);
    whole.addAll(added);
    whole.sort(Comparator.comparingInt(LoggedEvent::day));
    Stream.concat(added.stream(), stored.stream().filter(event -> removed.contains(event.id())))
        .min(Comparator.comparingInt(LoggedEvent::day))
        .ifPresent(first -> batch.touch(unit.reach(RecordTopic.EVENTS, first.date())));
    if (unit.type().usageUnit().metered() && whole.stream().noneMatch(LoggedEvent::hasReading)) {
      batch.warn(
          packed.firstLine,
          "Units have no meter reading at all, so their age is unknown. Equipment without a meter"
              + " needs the usage unit days.");
    }
    Map<Long, Boolean> severeBefore =
        falls(unit, stored).stream()
            .collect(Collectors.toMap(MeterFall::eventId, MeterFall::severe));
    for (MeterFall fall : falls(unit, whole)) {
      Boolean before = severeBefore.get(fall.eventId());
      if (fall.severe() && !Boolean.TRUE.equals(before)) {
        // Every later reading falls with the first; one message says it.
        batch.problem(lineBehind(fall, added, packed.firstLine), "meter", fall.message());
        return;
      }
      if (before == null) {
        batch.warn(
            lineBehind(fall, added, packed.firstLine),
            "Readings are out of step: one is below an earlier one of its unit. Events are taken in"
                + " meter order.");
      }
    }
  }

  /** The line of the reading that falls, or else of the new one that it falls from. */
  private static int lineBehind(MeterFall fall, List<LoggedEvent> added, int otherwise) {
    if (fall.eventId() > NEW) {
      return line(fall.eventId());
    }
    return added.stream()
        .filter(event -> event.date().equals(fall.earlierDate()))
        .map(event -> line(event.id()))
        .findFirst()
        .orElse(otherwise);
  }

  private static List<MeterFall> falls(KnownUnit unit, List<LoggedEvent> events) {
    return new UnitLog(
            unit.id(),
            unit.serial(),
            unit.type().usageUnit().metered(),
            unit.siteId(),
            unit.inService(),
            requireNonNullElse(unit.meterAtStart(), 0.0),
            events)
        .falls();
  }

  private static LoggedEvent outline(LoggedEvent event) {
    return new LoggedEvent(
        0, event.day(), event.kind(), event.meter(), 0, event.componentId(), false);
  }

  private static int line(long id) {
    return (int) (id - NEW);
  }

  /** One unit's new events as bytes, since millions of objects would not fit. */
  private static final class Packed {
    private final KnownUnit unit;
    private final int firstLine;
    private ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES);

    Packed(KnownUnit unit, int firstLine) {
      this.firstLine = firstLine;
      this.unit = unit;
    }

    ByteBuffer room() {
      if (bytes.remaining() < MOST_BYTES) {
        bytes = ByteBuffer.allocate(bytes.capacity() * 5 / 4 + 2 * MOST_BYTES).put(bytes.flip());
      }
      return bytes;
    }

    List<LoggedEvent> unpack() {
      List<LoggedEvent> events = new ArrayList<>();
      for (bytes.flip(); bytes.hasRemaining(); ) {
        long id = NEW + bytes.getInt();
        int day = bytes.getInt();
        EventKind kind = KINDS.get(bytes.get());
        double meter = bytes.getDouble();
        double newMeter = kind == EventKind.METER_REPLACED ? bytes.getDouble() : 0;
        events.add(new LoggedEvent(id, day, kind, meter, newMeter, bytes.getLong(), false));
      }
      return events;
    }
  }
}
