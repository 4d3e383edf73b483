package org.fleetlife.fleet.history;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.fleetlife.fleet.EventKind;

/**
 * One unit's events in 24 bytes each, so that millions fit in memory and cost the collector little.
 * An event becomes an object only while it is looked at.
 */
final class PackedEvents extends AbstractList<LoggedEvent> implements RandomAccess {
  private static final EventKind[] KINDS = EventKind.values();
  private static final long[] NONE = {};

  /**
   * The id above the days down; the meter's bits; then the day above the component, the kind and
   * the renewal.
   */
  static final int WORDS = 3;

  private final Shared shared;
  private long[] words = NONE;
  private int size;
  private boolean inOrder = true;

  /** What the units of one reading have in common, or too seldom have to give it a place. */
  static final class Shared {
    private long[] components = {LoggedEvent.WHOLE_UNIT};
    private final Map<Long, Integer> places = new HashMap<>(Map.of(LoggedEvent.WHOLE_UNIT, 0));

    /** By the low bits of an id, the place last found for it, which spares the map. */
    private final int[] recent = new int[256];

    private final Map<Long, Double> newMeters = new HashMap<>();

    @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this process.
    void pack(LoggedEvent event, long[] words, int at) {
      words[at] = (event.id() << Short.SIZE) | event.daysDown();
      words[at + 1] = Double.doubleToRawLongBits(event.meter());
      words[at + 2] =
          ((long) event.day() << 32)
              | ((long) placeOf(event.componentId()) << 8)
              | (event.kind().ordinal() << 1)
              | (event.renewed() ? 1 : 0);
      if (event.kind() == EventKind.METER_REPLACED) {
        newMeters.put(event.id(), event.newMeter());
      }
    }

    private int placeOf(long component) {
      int slot = (int) component & 0xff;
      if (components[recent[slot]] != component) {
        recent[slot] = places.computeIfAbsent(component, first -> places.size());
        if (components.length < places.size()) {
          components = Arrays.copyOf(components, 2 * places.size());
        }
        components[recent[slot]] = component;
      }
      return recent[slot];
    }
  }

  PackedEvents(Shared shared) {
    this.shared = shared;
  }

  /** Takes an event that {@link Shared#pack} has written at this place. */
  void append(long[] packed, int from, int stillToCome) {
    int at = WORDS * size++;
    if (at == words.length) {
      words = Arrays.copyOf(words, WORDS * Math.max(size + stillToCome, size + size / 2));
    }
    System.arraycopy(packed, from, words, at, WORDS);
    inOrder &= size == 1 || compare(size - 2, size - 1) < 0;
  }

  /** Puts them in order of date, then of id. */
  void sortByDate() {
    if (!inOrder) {
      long[] sorted = new long[WORDS * size];
      int at = 0;
      for (int from : IntStream.range(0, size).boxed().sorted(this::compare).toList()) {
        System.arraycopy(words, WORDS * from, sorted, WORDS * at++, WORDS);
      }
      words = sorted;
      inOrder = true;
    }
  }

  @Override
  public LoggedEvent get(int index) {
    int at = WORDS * Objects.checkIndex(index, size);
    long rest = words[at + 2];
    EventKind kind = KINDS[(int) (rest & 0xff) >> 1];
    long id = words[at] >>> Short.SIZE;
    return new LoggedEvent(
        id,
        (int) (rest >> 32),
        kind,
        Double.longBitsToDouble(words[at + 1]),
        kind == EventKind.METER_REPLACED ? shared.newMeters.getOrDefault(id, 0.0) : 0,
        shared.components[(int) rest >>> 8],
        (rest & 1) != 0,
        (short) words[at]);
  }

  @Override
  public int size() {
    return size;
  }

  private int compare(int one, int other) {
    int byDay = Long.compare(words[WORDS * one + 2] >> 32, words[WORDS * other + 2] >> 32);
    return byDay != 0 ? byDay : Long.compare(words[WORDS * one], words[WORDS * other]);
  }
}
