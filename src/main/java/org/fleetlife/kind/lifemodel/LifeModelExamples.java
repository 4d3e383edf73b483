package org.fleetlife.kind.lifemodel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.study.Example;

/** Small synthetic data sets, one for each model. */
final class LifeModelExamples {
  private LifeModelExamples() {}

  static List<Example<LifeModelInput>> all() {
    return List.of(
        example(
            "Synthetic: 40 fuel pumps, with seal leaks and bearing wear",
            LifeModel.MODES,
            failed(35, 90, 160, 310, 420, 640, 880, 1150, 1530, 1900, 2450, 2980)
                .map(row -> row.byMode("Seal leak")),
            failed(
                    1840, 2130, 2310, 2440, 2560, 2650, 2740, 2830, 2900, 2990, 3080, 3170, 3260,
                    3380, 3490)
                .map(row -> row.byMode("Bearing wear")),
            Stream.of(Observation.suspended(2000).times(7), Observation.suspended(3500).times(6))),
        example(
            "Synthetic: 45 belts, some from a weak batch",
            LifeModel.MIXTURE,
            failed(60, 95, 120, 140, 165, 185, 210, 240, 275, 330),
            failed(
                980, 1190, 1330, 1420, 1510, 1580, 1650, 1710, 1770, 1820, 1880, 1930, 1980, 2030,
                2090, 2140, 2200, 2260, 2320, 2390, 2470),
            Stream.of(Observation.suspended(1500).times(6), Observation.suspended(2500).times(8))),
        example(
            "Synthetic: 120 control boards, of which only some have a flaw",
            LifeModel.LIMITED,
            failed(
                40, 75, 105, 130, 150, 175, 195, 215, 240, 260, 285, 310, 340, 370, 410, 455, 520,
                630),
            Stream.of(
                Observation.suspended(1500).times(42), Observation.suspended(3000).times(60))),
        example(
            "Synthetic: 50 springs that fail by fatigue",
            LifeModel.DELAYED,
            failed(
                1040, 1075, 1100, 1120, 1140, 1160, 1175, 1195, 1210, 1225, 1240, 1255, 1270, 1285,
                1300, 1315, 1330, 1345, 1360, 1375, 1390, 1405, 1420, 1435, 1450, 1470, 1485, 1500,
                1520, 1535, 1555, 1575, 1595, 1615, 1635, 1660, 1685, 1710, 1740, 1770, 1805, 1845,
                1890, 1945, 2015, 2110),
            Stream.of(Observation.suspended(2200).times(4))));
  }

  @SafeVarargs
  private static Example<LifeModelInput> example(
      String title, LifeModel model, Stream<Observation>... lots) {
    List<Observation> rows = new ArrayList<>();
    for (Stream<Observation> lot : lots) {
      lot.forEach(rows::add);
    }
    return new Example<>(title, new LifeModelInput(model, rows, 0.9, null));
  }

  private static Stream<Observation> failed(double... ages) {
    return Arrays.stream(ages).mapToObj(Observation::failed);
  }
}
