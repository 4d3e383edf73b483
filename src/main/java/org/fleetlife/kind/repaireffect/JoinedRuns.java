package org.fleetlife.kind.repaireffect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.kind.lifefit.Histories;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.trend.TrendInput;
import org.fleetlife.model.life.repair.Ages;
import org.jspecify.annotations.Nullable;

/** Joins stretches of usage into runs: a stretch goes on a run if it starts where that one ends. */
final class JoinedRuns {
  private static final double SAME_READING = 1e-5;

  private final List<TrendInput.Run> runs = new ArrayList<>();
  private List<Double> failures = new ArrayList<>();

  /** The runs in a life fit's checked rows; none where those are not units' histories. */
  static List<TrendInput.Run> of(List<Observation> rows) {
    JoinedRuns joined = new JoinedRuns();
    List<Observation> kept = rows.stream().filter(row -> requireNonNull(row.time()) > 0).toList();
    Histories.of(rows)
        .repairLog()
        .ifPresent(
            log -> {
              Ages usage = log.sincePlanned();
              usage
                  .rows()
                  .forEach(
                      row ->
                          joined.add(
                              kept.get(row).serial(),
                              usage.entry().applyAsDouble(row),
                              log.usage(row),
                              log.failed(row)));
            });
    return joined.runs();
  }

  /** Adds a stretch, in the usage since the last planned renewal. */
  void add(@Nullable String serial, double from, double to, boolean fails) {
    TrendInput.Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    double end = Timeline.difference(to, 0);
    Double entry = Timeline.difference(from, 0);
    if (last != null
        && from > 0
        && Objects.equals(serial, last.serial())
        && Math.abs(from - requireNonNull(last.duration())) < SAME_READING) {
      runs.remove(runs.size() - 1);
      entry = last.entry();
      end = Math.max(end, requireNonNull(last.duration()));
    } else {
      failures = new ArrayList<>();
    }
    if (fails) {
      failures.add(end);
    }
    runs.add(new TrendInput.Run(serial, entry, end, failures, null));
  }

  List<TrendInput.Run> runs() {
    return runs;
  }
}
