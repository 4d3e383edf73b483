package org.fleetlife.kind.examination;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.history.LogEnd;
import org.fleetlife.model.advice.Costs;

/** What a log holds in its last year, or in as much longer as holds 30 failures and jobs. */
record LastYear(long failures, long jobs, double usage, int after) {
  private static final int DAYS = 365;
  private static final int FEWEST_EVENTS = 30;

  /** Rows with no dates count whole. */
  static LastYear of(List<Stretch> rows) {
    int[] days =
        rows.stream()
            .filter(row -> row.failed() || row.planned())
            .mapToInt(Stretch::to)
            .sorted()
            .toArray();
    if (days.length <= FEWEST_EVENTS || !rows.stream().allMatch(Stretch::isDated)) {
      return all(rows);
    }
    int[] distinct = Arrays.stream(days).distinct().toArray();
    int breaksOff = LogEnd.of(distinct);
    // Where stray events follow, their units were watched alone, and the year ends before them.
    int last =
        breaksOff < distinct[distinct.length - 1]
            ? breaksOff
            : rows.stream().mapToInt(Stretch::to).max().orElseThrow();
    int counted = (int) Arrays.stream(days).filter(day -> day <= last).count();
    int after = Math.min(last - DAYS, days[Math.max(0, counted - FEWEST_EVENTS)] - 1);
    return counted(Stretch.between(after, last, rows).toList(), after);
  }

  static LastYear all(List<Stretch> rows) {
    return counted(rows, Stretch.NO_DAY);
  }

  private static LastYear counted(List<Stretch> rows, int after) {
    return new LastYear(
        rows.stream().filter(Stretch::failed).count(),
        rows.stream().filter(Stretch::planned).count(),
        rows.stream().mapToDouble(Stretch::usage).sum(),
        after);
  }

  /** Per unit of usage; NaN where there is none. */
  double rate(Costs costs) {
    return usage > 0
        ? (costs.failure() * (double) failures + costs.planned() * (double) jobs) / usage
        : Double.NaN;
  }
}
