package org.fleetlife.kind.maintenanceadvice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.life.check.Counts;
import org.fleetlife.report.Numbers;

/** What a log still tells where no age is known: how often its units fail, by the calendar. */
final class FailureRate {
  private static final double YEAR = 365.25;
  private static final int PERIODS = 6;

  private FailureRate() {}

  static Optional<String> inWords(AdviceCase facts) {
    LocalDate first = facts.input().log().lateFirstFailure();
    int after = first == null ? Integer.MIN_VALUE : (int) first.toEpochDay() - 1;
    List<Stretch> rows =
        facts.exam().watched().stream()
            .filter(row -> row.from() != Stretch.NO_DAY && row.to() > after)
            .toList();
    int from = Math.max(after, rows.stream().mapToInt(Stretch::from).min().orElse(0));
    int to = rows.stream().mapToInt(Stretch::to).max().orElse(0);
    double days = days(rows, from, to);
    long failures = rows.stream().filter(Stretch::failed).count();
    if (failures == 0 || days == 0) {
      return Optional.empty();
    }
    String rate = Numbers.format(YEAR * (double) failures / days, 2);
    IntUnaryOperator edge = period -> from + (int) ((long) (to - from) * period / PERIODS);
    List<Counts.Count> periods = new ArrayList<>();
    for (int period = 0; period < PERIODS; period++) {
      int low = edge.applyAsInt(period);
      int high = edge.applyAsInt(period + 1);
      long seen =
          rows.stream().filter(row -> row.failed() && row.to() > low && row.to() <= high).count();
      double expected = (double) failures * days(rows, low, high) / days;
      if (expected > 0) {
        periods.add(new Counts.Count((double) seen, expected));
      }
    }
    boolean steady = new Counts(periods).refuting(1).isEmpty();
    return Optional.of(
        (first == null
                ? ""
                : "Failures are on record only from %s, later than the rest of the log. "
                    .formatted(first))
            + (steady
                    ? "While failures were logged, their rate was steady, at about %s a unit a"
                        + " year."
                    : "A unit has had about %s failures a year. That rate has not been steady.")
                .formatted(rate));
  }

  private static double days(List<Stretch> rows, int after, int to) {
    return rows.stream()
        .mapToDouble(row -> Math.max(0, Math.min(to, row.to()) - Math.max(after, row.from())))
        .sum();
  }
}
