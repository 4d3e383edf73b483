package org.fleetlife.model.life.repair;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeData;

/** Some rows of a repair log, with their ages counted in one way. */
public record Ages(
    RepairLog log, IntToDoubleFunction entry, IntToDoubleFunction time, IntPredicate kept) {
  public Ages only(IntPredicate rows) {
    return new Ages(log, entry, time, kept.and(rows));
  }

  public IntStream rows() {
    return IntStream.range(0, log.size()).filter(kept);
  }

  public double greatest() {
    return rows().mapToDouble(time).max().orElse(0);
  }

  public long failures() {
    return rows().filter(log::failed).count();
  }

  /** As life data in which the chosen rows end in the event, and the others are suspended. */
  public LifeData endedBy(IntPredicate event) {
    LifeData.Builder data = LifeData.builder((int) rows().count());
    for (int row = 0; row < log.size(); row++) {
      if (!kept.test(row)) {
        continue;
      }
      if (event.test(row)) {
        data.failed(entry.applyAsDouble(row), time.applyAsDouble(row), 1);
      } else {
        data.suspended(entry.applyAsDouble(row), time.applyAsDouble(row), 1);
      }
    }
    return data.build();
  }
}
