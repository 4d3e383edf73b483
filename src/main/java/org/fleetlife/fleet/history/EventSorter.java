package org.fleetlife.fleet.history;

import java.util.Arrays;
import java.util.List;

/**
 * Hands events to their units. A log comes by date, and to visit a unit's place in memory for each
 * event takes longer than all other reading. So they wait in a batch, and go over unit by unit.
 */
final class EventSorter {

  private static final int LARGEST_BATCH = 1 << 18;

  private final PackedEvents.Shared shared = new PackedEvents.Shared();
  private final PackedEvents[] events;
  private long[] words = new long[PackedEvents.WORDS * 64];
  private int[] units = new int[64];
  private int waiting;

  EventSorter(int unitCount) {
    events = new PackedEvents[unitCount];
    Arrays.setAll(events, unit -> new PackedEvents(shared));
  }

  void add(int unit, LoggedEvent event) {
    if (waiting == units.length) {
      makeRoom();
    }
    shared.pack(event, words, PackedEvents.WORDS * waiting);
    units[waiting++] = unit;
  }

  /** Each unit's events, by date. */
  List<PackedEvents> finish() {
    handOver();
    Arrays.stream(events).forEach(PackedEvents::sortByDate);
    return Arrays.asList(events);
  }

  private void makeRoom() {
    if (waiting < LARGEST_BATCH) {
      units = Arrays.copyOf(units, 4 * waiting);
      words = Arrays.copyOf(words, 4 * words.length);
    } else {
      handOver();
    }
  }

  /** A counting sort, which keeps the order within each unit. */
  private void handOver() {
    int[] ends = new int[events.length + 1];
    for (int i = 0; i < waiting; i++) {
      ends[units[i] + 1]++;
    }
    for (int unit = 1; unit < ends.length; unit++) {
      ends[unit] += ends[unit - 1];
    }
    int[] order = new int[waiting];
    for (int i = 0; i < waiting; i++) {
      order[ends[units[i]]++] = i;
    }
    int next = 0;
    for (int unit = 0; unit < events.length; unit++) {
      while (next < ends[unit]) {
        events[unit].append(words, PackedEvents.WORDS * order[next++], ends[unit] - next);
      }
    }
    waiting = 0;
  }
}
