package org.fleetlife.kind.trend;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Totals the failures by component or by failure mode. */
final class Ranking {
  static final String UNNAMED = "Not recorded";

  private long failures;
  private @Nullable Double downtime;
  private @Nullable BigDecimal cost;

  private Ranking() {}

  /** The most failures first; empty where no failure has a name. */
  static List<TrendResult.Cause> by(
      List<TrendInput.Run> runs, Function<TrendInput.FailureDetail, @Nullable String> key) {
    Map<String, Ranking> totals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (TrendInput.Run run : runs) {
      List<TrendInput.FailureDetail> details =
          requireNonNullElse(
              run.details(),
              Collections.nCopies(Runs.failures(run).size(), TrendInput.FailureDetail.NONE));
      for (TrendInput.FailureDetail detail : details) {
        String name = key.apply(detail);
        totals
            .computeIfAbsent(
                name == null || name.isBlank() ? UNNAMED : name.strip(), first -> new Ranking())
            .add(detail);
      }
    }
    if (totals.size() == 1 && totals.containsKey(UNNAMED)) {
      return List.of();
    }
    return totals.entrySet().stream()
        .map(entry -> entry.getValue().as(entry.getKey()))
        .sorted(Comparator.comparingLong(TrendResult.Cause::failures).reversed())
        .toList();
  }

  private void add(TrendInput.FailureDetail detail) {
    failures++;
    if (detail.downtime() != null) {
      downtime = requireNonNullElse(downtime, 0.0) + detail.downtime();
    }
    if (detail.cost() != null) {
      cost = requireNonNullElse(cost, BigDecimal.ZERO).add(detail.cost());
    }
  }

  private TrendResult.Cause as(String name) {
    return new TrendResult.Cause(
        name, failures, downtime, cost == null ? null : cost.doubleValue());
  }
}
