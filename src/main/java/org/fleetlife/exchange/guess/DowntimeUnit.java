package org.fleetlife.exchange.guess;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.exchange.cell.DateOrder;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.cell.NumberText;
import org.fleetlife.exchange.cell.TimeOfDay;

/** Tells the unit of a downtime from the times at which the same rows start and end. */
final class DowntimeUnit {
  private static final Map<String, Integer> SECONDS =
      Map.of("seconds", 1, "minutes", 60, "days", 86_400);
  private static final int ROWS_COMPARED = 200;
  private static final double TOLERANCE = 0.1;

  private DowntimeUnit() {}

  /** The unit in which most rows agree with their own times, unless that is hours. */
  static Optional<String> of(Profile downtime, Profile start, Profile end) {
    Map<String, Integer> votes = new HashMap<>();
    int compared = 0;
    for (int row = 0; row < downtime.cells().size() && compared < ROWS_COMPARED; row++) {
      BigDecimal number = NumberText.plain(downtime.cells().get(row));
      Set<Long> spans = seconds(start.cells().get(row), end.cells().get(row));
      if (number != null && number.signum() > 0 && !spans.isEmpty()) {
        compared++;
        SECONDS.forEach(
            (unit, seconds) -> {
              double stated = number.doubleValue() * seconds;
              if (spans.stream().anyMatch(span -> Math.abs(span - stated) <= TOLERANCE * stated)) {
                votes.merge(unit, 1, Integer::sum);
              }
            });
      }
    }
    int needed = compared * 2 / 3;
    return votes.entrySet().stream()
        .filter(vote -> vote.getValue() > needed)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The time between two cells, under each order of dates that makes sense of both. */
  private static Set<Long> seconds(String start, String end) {
    TimeOfDay midnight = new TimeOfDay(0, null);
    TimeOfDay from = requireNonNullElse(TimeOfDay.in(start), midnight);
    TimeOfDay to = requireNonNullElse(TimeOfDay.in(end), midnight);
    Map<DateOrder, LocalDate> ends = DateText.parse(end).readings();
    Set<Long> spans = new HashSet<>();
    DateText.parse(start)
        .readings()
        .forEach(
            (order, first) -> {
              LocalDate last = ends.get(order);
              if (last != null) {
                spans.add(from.secondsUntil(ChronoUnit.DAYS.between(first, last), to));
              }
            });
    return spans;
  }
}
