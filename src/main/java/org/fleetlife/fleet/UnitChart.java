package org.fleetlife.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.LoggedEvent;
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
    List<Point> line = new ArrayList<>(points(timeline, event -> true));
    if (inService != null && timeline.start() == 0) {
      line.add(new Point((double) inService.toEpochDay(), 0));
    }
    line.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
    Set<EventKind> work = Set.of(EventKind.FAILURE, EventKind.OVERHAUL, EventKind.MAINTENANCE);
    List<Series> series =
        Stream.of(
                new Series("", Series.Style.LINE, 6, line),
                new Series(
                    "Other record",
                    Series.Style.DOTS,
                    6,
                    points(timeline, event -> !work.contains(event.kind()))),
                new Series(
                    "Maintenance",
                    Series.Style.DOTS,
                    0,
                    points(timeline, event -> event.kind() == EventKind.MAINTENANCE)),
                new Series(
                    "Overhaul",
                    Series.Style.DOTS,
                    2,
                    points(timeline, event -> event.kind() == EventKind.OVERHAUL)),
                new Series(
                    "Failure",
                    Series.Style.DOTS,
                    1,
                    points(timeline, event -> event.kind() == EventKind.FAILURE)))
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

  private static List<Point> points(Timeline timeline, Predicate<LoggedEvent> chosen) {
    return timeline.moments().stream()
        .filter(moment -> chosen.test(moment.event()))
        .map(moment -> new Point(moment.event().day(), moment.usage()))
        .toList();
  }
}
