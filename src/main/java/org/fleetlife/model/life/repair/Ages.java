package org.fleetlife.model.life.repair;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeData;

/** Some rows of a repair log, with their ages counted in one way. */
public record Ages(
    RepairLog log, IntToDoubleFunction entry, IntToDoubleFunction time, IntPredicate kept) {
  public Ages only(IntPredicate rows) {
    BitSet chosen = new BitSet(log.size());
    rows().filter(rows).forEach(chosen::set);
    return new Ages(log, entry, time, new Chosen(chosen));
  }

  public IntStream rows() {
    return kept instanceof Chosen chosen
        ? chosen.rows().stream()
        : IntStream.range(0, log.size()).filter(kept);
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
    rows()
        .forEach(
            row -> {
              if (event.test(row)) {
                data.failed(entry.applyAsDouble(row), time.applyAsDouble(row), 1);
              } else {
                data.suspended(entry.applyAsDouble(row), time.applyAsDouble(row), 1);
              }
            });
    return data.build();
  }

  /** Rows that were picked once, so that a pass over one site's need not test every other's. */
  private record Chosen(BitSet rows) implements IntPredicate {
    @Override
    public boolean test(int row) {
      return rows.get(row);
    }
  }
}
