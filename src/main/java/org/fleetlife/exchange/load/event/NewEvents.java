package org.fleetlife.exchange.load.event;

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
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownType;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Pace;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.jspecify.annotations.Nullable;

/** Holds the events that an import adds, to check them against each unit's whole log at the end. */
final class NewEvents {
  /** A new event goes by this plus its line, so that it sorts after the stored ones. */
  static final long NEW = 1L << 60;

  private static final int UNITS_PER_FETCH = 1_000;
  private static final int MOST_BYTES = 35;
  private static final List<EventKind> KINDS = List.of(EventKind.values());

  private final Batch batch;
  private final UnitLogs logs;
  private final LogChecks checks;
  private final long lastStored;
  private final Map<Long, Packed> units = new LinkedHashMap<>();
  private final Set<Long> removed = new HashSet<>();
  private final Map<KnownType, Pace> paces = new HashMap<>();

  NewEvents(Batch batch, UnitLogs logs) {
    this.batch = batch;
    this.logs = logs;
    checks = new LogChecks(batch);
    lastStored = batch.sql().number("select max(id) from event");
  }

  void add(PlacedRow placed) {
    EventRow row = placed.row();
    ByteBuffer bytes = packed(placed.unit(), row.line()).room();
    EventKind kind = row.kind();
    bytes.putInt(row.line()).putInt((int) row.date().toEpochDay()).put((byte) KINDS.indexOf(kind));
    bytes.putDouble(number(row.values().meter(), Double.NaN));
    if (kind == EventKind.METER_REPLACED) {
      bytes.putDouble(number(row.values().newMeter(), 0));
    }
    bytes.putLong(requireNonNullElse(placed.componentId(), LoggedEvent.WHOLE_UNIT));
    bytes.putShort(LoggedEvent.wholeDays(number(row.values().downtimeHours(), 0)));
  }

  /** Notes that a stored event is about to be voided, or replaced by one that is added. */
  void remove(KnownUnit unit, long eventId, int line) {
    packed(unit, line);
    removed.add(eventId);
  }

  /** Checks each unit's log, and shows it as it will be to the reader. */
  void check(LongPredicate hadEvents, BiConsumer<KnownUnit, UnitLog> reader) {
    List<Packed> all = List.copyOf(units.values());
    for (int from = 0; from < all.size(); from += UNITS_PER_FETCH) {
      List<Packed> some = all.subList(from, Math.min(all.size(), from + UNITS_PER_FETCH));
      List<Long> ids = some.stream().map(each -> each.unit.id()).filter(hadEvents::test).toList();
      Map<Long, List<LoggedEvent>> stored = new HashMap<>();
      for (UnitLog log : ids.isEmpty() ? List.<UnitLog>of() : logs.ofUnits(ids)) {
        stored.put(
            log.id(), log.events().stream().filter(event -> event.id() <= lastStored).toList());
      }
      for (Packed each : some) {
        reader.accept(each.unit, check(each, stored.getOrDefault(each.unit.id(), List.of())));
      }
    }
  }

  private UnitLog check(Packed packed, List<LoggedEvent> stored) {
    KnownUnit unit = packed.unit;
    List<LoggedEvent> added = packed.unpack();
    Stream.concat(added.stream(), stored.stream().filter(event -> removed.contains(event.id())))
        .min(Comparator.comparingInt(LoggedEvent::day))
        .ifPresent(first -> batch.touch(unit.reach(RecordTopic.EVENTS, first.date())));
    List<LoggedEvent> whole = new ArrayList<>(stored);
    whole.removeIf(event -> removed.contains(event.id()));
    whole.addAll(added);
    whole.sort(Comparator.comparingInt(LoggedEvent::day));
    Pace pace = paces.computeIfAbsent(unit.type(), this::pace);
    UnitLog after = unit.log(whole, pace);
    checks.run(unit.log(stored, pace), after, packed.firstLine);
    return after;
  }

  /** A preview writes no events, so there the file's own join those that are stored. */
  private Pace pace(KnownType type) {
    return Pace.of(
        type.usageUnit(),
        () ->
            DoubleStream.concat(
                logs.dailyGains(type.id()),
                units.values().stream()
                    .filter(each -> batch.isDoomed() && each.unit.type().equals(type))
                    .limit(Pace.UNITS_SAMPLED)
                    .map(
                        each ->
                            each.unpack().stream()
                                .sorted(Comparator.comparingInt(LoggedEvent::day))
                                .toList())
                    .flatMapToDouble(Pace::dailyGains)));
  }

  private Packed packed(KnownUnit unit, int line) {
    return units.computeIfAbsent(unit.id(), id -> new Packed(unit, line));
  }

  private static double number(@Nullable Number value, double absent) {
    return value == null ? absent : value.doubleValue();
  }

  /** One unit's new events as bytes, since millions of objects would not fit. */
  private static final class Packed {
    private final KnownUnit unit;
    private final int firstLine;
    private ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES);

    Packed(KnownUnit unit, int firstLine) {
      this.unit = unit;
      this.firstLine = firstLine;
    }

    ByteBuffer room() {
      if (bytes.remaining() < MOST_BYTES) {
        bytes = ByteBuffer.allocate(bytes.capacity() * 5 / 4 + 2 * MOST_BYTES).put(bytes.flip());
      }
      return bytes;
    }

    List<LoggedEvent> unpack() {
      List<LoggedEvent> events = new ArrayList<>();
      for (ByteBuffer from = bytes.duplicate().flip(); from.hasRemaining(); ) {
        long id = NEW + from.getInt();
        int day = from.getInt();
        EventKind kind = KINDS.get(from.get());
        double meter = from.getDouble();
        double newMeter = kind == EventKind.METER_REPLACED ? from.getDouble() : 0;
        events.add(
            new LoggedEvent(
                id, day, kind, meter, newMeter, from.getLong(), false, from.getShort()));
      }
      return events;
    }
  }
}
