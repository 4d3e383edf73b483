package org.fleetlife.model.life.weigh;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.repair.RepairLog;

/** One part, watched from one age to another. */
record Life(int group, double entry, double time, boolean failed) {
  /** Lives at even quantiles of a law, of which those beyond an age are suspended there. */
  static List<Life> evenly(LifeLaw law, int count, double watchedTo, int group) {
    return IntStream.range(0, count)
        .mapToDouble(i -> law.quantile((i + 0.5) / count))
        .mapToObj(age -> new Life(group, 0, Math.min(age, watchedTo), age < watchedTo))
        .toList();
  }

  static AgeTable table(List<Life> lives) {
    RepairLog log = new RepairLog(lives.size());
    lives.forEach(life -> log.add(false, life.entry, life.time, life.failed, life.failed, 0.0));
    int groups = lives.stream().mapToInt(Life::group).max().orElseThrow() + 1;
    return AgeTable.of(log.asLogged(), groups, row -> lives.get(row).group);
  }
}
