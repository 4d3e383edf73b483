package org.fleetlife.kind.lifefit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.Family;
import org.fleetlife.study.Example;

/** Small synthetic data sets, one for each kind of row. */
final class LifeFitExamples {
  private LifeFitExamples() {}

  static List<Example<LifeFitInput>> all() {
    return List.of(
        example("Synthetic: 40 pumps, 22 of them failed", pumps()),
        example("Synthetic: four generators, repaired at each failure", generators()),
        example("Synthetic: 120 seals, checked at inspections", seals()));
  }

  private static Example<LifeFitInput> example(String title, List<Observation> rows) {
    return new Example<>(title, new LifeFitInput(Family.WEIBULL.code(), rows, 0.9, null));
  }

  private static List<Observation> pumps() {
    List<Observation> rows = new ArrayList<>();
    IntStream.of(
            820, 1310, 1490, 1870, 2040, 2260, 2330, 2610, 2780, 2900, 3120, 3190, 3400, 3560, 3710,
            3930, 4080, 4350, 4520, 4790, 5140, 5630)
        .forEach(age -> rows.add(Observation.failed(age)));
    rows.add(Observation.suspended(1500).times(4));
    rows.add(Observation.suspended(3000).times(6));
    rows.add(Observation.suspended(4500).times(5));
    rows.add(Observation.suspended(6000).times(3));
    return rows;
  }

  private static List<Observation> generators() {
    return Stream.of(
            history("G-1", 5200, 1480, 2650, 3390, 4120, 4610, 5050),
            history("G-2", 4700, 2110, 3020, 3880, 4440),
            history("G-3", 6000, 960, 2380, 3510, 4270, 4830, 5290, 5560, 5910),
            history("G-4", 5500, 1790, 3240, 3960, 4720, 5180))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Observation> history(String serial, double end, double... failures) {
    List<Observation> rows = new ArrayList<>();
    double entry = 0;
    for (double age : failures) {
      rows.add(Observation.failed(age).enteredAt(entry).of(serial));
      entry = age;
    }
    rows.add(Observation.suspended(end).enteredAt(entry).of(serial));
    return rows;
  }

  private static List<Observation> seals() {
    return List.of(
        Observation.foundFailed(0, 500).times(3),
        Observation.foundFailed(500, 1000).times(8),
        Observation.foundFailed(1000, 1500).times(15),
        Observation.foundFailed(1500, 2000).times(16),
        Observation.foundFailed(2000, 3000).times(35),
        Observation.suspended(3000).times(43));
  }
}
