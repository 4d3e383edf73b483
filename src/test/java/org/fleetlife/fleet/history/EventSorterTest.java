package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.junit.jupiter.api.Test;

class EventSorterTest {

  @Test
  void everyUnitGetsItsOwnEventsByDateThroughSeveralBatches() {
    SplittableRandom random = new SplittableRandom(1);
    int units = 1000;
    EventSorter sorter = new EventSorter(units + 1);
    List<List<LoggedEvent>> expected =
        Stream.<List<LoggedEvent>>generate(ArrayList::new).limit(units + 1).toList();
    for (int id = 1; id <= 600_000; id++) {
      int unit = random.nextInt(units);
      int day = id / 100 - (unit % 2 == 0 ? 0 : random.nextInt(400));
      LoggedEvent event =
          new LoggedEvent(
              id, day, EventKind.FAILURE, id / 4.0, 0, random.nextInt(600), random.nextBoolean());
      sorter.add(unit, event);
      expected.get(unit).add(event);
    }
    expected.forEach(events -> events.sort(Comparator.comparingInt(LoggedEvent::day)));

    assertThat(sorter.finish().equals(expected)).isTrue();
  }
}
