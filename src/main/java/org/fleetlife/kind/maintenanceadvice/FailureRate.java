package org.fleetlife.kind.maintenanceadvice;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.life.trend.LaplaceTest;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.report.Numbers;

/** What a log still tells where no age is known: how often its units fail, by the calendar. */
final class FailureRate {
  private static final double YEAR = 365.25;
  private static final double CHANCE = 0.05;

  private FailureRate() {}

  static Optional<String> inWords(AdviceCase facts) {
    LocalDate first = facts.input().log().lateFirstFailure();
    int after = first == null ? Integer.MIN_VALUE : (int) first.toEpochDay() - 1;
    Map<Integer, List<Stretch>> units =
        facts.exam().watched().stream()
            .filter(row -> row.from() != Stretch.NO_DAY && row.to() > after)
            .collect(
                Collectors.groupingBy(
                    row -> row.owner().unit(), TreeMap::new, Collectors.toList()));
    List<Watch> watches = units.values().stream().map(rows -> watch(rows, after)).toList();
    double days = watches.stream().mapToDouble(watch -> watch.end() - watch.entry()).sum();
    long failures = watches.stream().mapToLong(Watch::failures).sum();
    if (failures == 0 || days == 0) {
      return Optional.empty();
    }
    String rate = Numbers.format(YEAR * (double) failures / days, 2);
    boolean steady = LaplaceTest.of(watches).pValue() > CHANCE;
    return Optional.of(
        (first == null
                ? ""
                : "Failures are on record only from %s, later than the rest of the log. "
                    .formatted(first))
            + (steady
                    ? "While failures were logged, their rate was steady, at about %s a unit a"
                        + " year."
                    : "A unit has had about %s failures a year. That rate has not been steady, as"
                        + " the chart by year shows.")
                .formatted(rate));
  }

  private static Watch watch(List<Stretch> rows, int after) {
    int from = Math.max(after, rows.stream().mapToInt(Stretch::from).min().orElseThrow());
    return new Watch(
        "",
        0,
        rows.stream().mapToInt(Stretch::to).max().orElseThrow() - from,
        rows.stream()
            .filter(Stretch::failed)
            .mapToDouble(row -> row.to() - from)
            .sorted()
            .toArray());
  }
}
