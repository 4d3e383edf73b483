package org.fleetlife.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** A unit's history as a timeline: its usage against the date, with a dot for each event. */
final class UnitChart {
  private UnitChart() {}

  /** Empty where there is no event to draw. */
  static Optional<Chart> of(Timeline timeline, UsageUnit unit) {
    if (timeline.moments().isEmpty()) {
      return Optional.empty();
    }
    LocalDate inService = timeline.unit().inService();
    List<Point> line = new ArrayList<>(points(timeline, kind -> true));
    if (inService != null && timeline.start() == 0) {
      line.add(new Point((double) inService.toEpochDay(), 0));
    }
    line.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));

    List<Series> series =
        Stream.of(
                new Series("", Series.Style.LINE, 6, line),
                dots("Other record", 6, timeline, kind -> !kind.isWork()),
                dots("Maintenance", 0, timeline, EventKind.MAINTENANCE::equals),
                dots("Overhaul", 2, timeline, EventKind.OVERHAUL::equals),
                dots("Failure", 1, timeline, EventKind.FAILURE::equals))
            .filter(each -> !each.points().isEmpty())
            .toList();
    return Optional.of(
        new Chart(
            "Timeline",
            "Each dot is an event. The line shows how the usage has grown.",
            Axis.of("Date", Axis.Scale.DATE),
            Axis.linear((unit.metered() ? "Usage (" : "Age (") + unit.symbol() + ")"),
            series,
            List.of()));
  }

  private static Series dots(
      String name, int colour, Timeline timeline, Predicate<EventKind> chosen) {
    return new Series(name, Series.Style.DOTS, colour, points(timeline, chosen));
  }

  private static List<Point> points(Timeline timeline, Predicate<EventKind> chosen) {
    return timeline.moments().stream()
        .filter(moment -> chosen.test(moment.event().kind()))
        .map(moment -> new Point(moment.event().day(), moment.usage()))
        .toList();
  }
}
