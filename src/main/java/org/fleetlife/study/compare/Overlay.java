package org.fleetlife.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Series;
import org.fleetlife.study.Study;
import org.jspecify.annotations.Nullable;

/** Draws the charts of two studies on shared axes, one colour for each study. */
final class Overlay {
  private static final int MOST_NAMED_SERIES = 4;

  private Overlay() {}

  /** Each chart of the first study for which the second has one on the same axes. */
  static List<Chart> of(Study first, Study second) {
    List<Chart> others = new ArrayList<>(charts(second));
    List<Chart> overlaid = new ArrayList<>();
    for (Chart chart : charts(first)) {
      others.stream()
          .filter(other -> alike(chart.x(), other.x()) && alike(chart.y(), other.y()))
          .findFirst()
          .ifPresent(
              other -> {
                others.remove(other);
                overlaid.add(merge(first.id(), chart, second.id(), other));
              });
    }
    return overlaid;
  }

  private static Chart merge(long firstId, Chart first, long secondId, Chart second) {
    return new Chart(
        first.title(),
        "Study " + firstId + " in blue, study " + secondId + " in orange.",
        union(first.x(), second.x()),
        union(first.y(), second.y()),
        Stream.concat(series(firstId, first, 0), series(secondId, second, 1)).toList(),
        Stream.concat(markers(firstId, first), markers(secondId, second)).toList());
  }

  private static Stream<Series> series(long id, Chart chart, int colour) {
    List<Series> all = chart.series();
    return IntStream.range(0, all.size())
        .mapToObj(
            i -> {
              Series each = all.get(i);
              String name = each.name().isEmpty() ? "" : "Study " + id + ": " + each.name();
              if (all.size() > MOST_NAMED_SERIES || all.size() == 1) {
                name = i == 0 ? "Study " + id : "";
              }
              return new Series(name, each.style(), colour, each.points());
            });
  }

  /** Lines only: two shaded stretches would hide each other. */
  private static Stream<Marker> markers(long id, Chart chart) {
    return chart.markers().stream()
        .filter(marker -> marker.to() <= marker.from())
        .map(
            marker ->
                new Marker(
                    marker.label() + " (study " + id + ")",
                    marker.vertical(),
                    marker.from(),
                    marker.to()));
  }

  private static List<Chart> charts(Study study) {
    return study.content().readReport().pictures().stream()
        .filter(Chart.class::isInstance)
        .map(Chart.class::cast)
        .toList();
  }

  /** A label holds its unit, so hours are never drawn against kilometres. */
  private static boolean alike(Axis one, Axis other) {
    return one.label().equals(other.label()) && one.scale() == other.scale();
  }

  private static Axis union(Axis one, Axis other) {
    return one.between(
        wider(one.min(), other.min(), Math::min), wider(one.max(), other.max(), Math::max));
  }

  private static @Nullable Double wider(
      @Nullable Double one, @Nullable Double other, DoubleBinaryOperator pick) {
    return one == null || other == null ? null : pick.applyAsDouble(one, other);
  }
}
