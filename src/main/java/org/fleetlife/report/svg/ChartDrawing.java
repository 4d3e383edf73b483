package org.fleetlife.report.svg;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Series.Style;

/** Lays out a chart: limits from its data, margins from its labels. */
final class ChartDrawing {
  private static final double TALLEST_PLOT = 290;

  private ChartDrawing() {}

  /** Draws the chart and gives its height. */
  static double draw(Chart chart, Canvas canvas) {
    boolean dotted = chart.series().stream().anyMatch(series -> series.style() == Style.DOTS);
    Ruler x = Ruler.fit(chart.x(), across(chart), dotted ? 0.03 : 0);
    Ruler y = Ruler.fit(chart.y(), up(chart, x), 0.04);
    double height = Math.min(TALLEST_PLOT, 0.7 * canvas.width());
    double right = canvas.width() - 26;
    double left = Axes.uprightWidth(height, y, chart.y().label());
    MarkerDrawing markers =
        new MarkerDrawing(
            chart.markers(), new Plot(new Frame(left, 0, right, height), x, y), canvas.width());
    double top = Math.max(10, markers.headroom() + 2);
    Frame frame = new Frame(left, top, right, top + height);
    Plot plot = new Plot(frame, x, y);

    Axes.upright(canvas, frame, y, chart.y().label());
    double bottom = Axes.level(canvas, frame, x, chart.x().label());
    markers.drawStretches(canvas, plot);
    new SeriesDrawing(canvas, plot, chart.series()).draw();
    markers.drawLinesAndLabels(canvas, plot);
    List<Legend.Entry> entries =
        chart.series().stream()
            .filter(series -> !series.points().isEmpty())
            .map(series -> new Legend.Entry(series.name(), series.style(), series.colour()))
            .toList();
    if (entries.isEmpty()) {
      canvas.tag(List.of("Nothing to show"), Frame.around(frame.centre(), 130, 24));
    }
    return Legend.draw(canvas, entries, left, bottom);
  }

  private static DoubleStream across(Chart chart) {
    double pitch = SeriesDrawing.columnPitch(chart.series(), value -> value);
    DoubleStream.Builder values = marked(chart, true);
    for (Series series : chart.series()) {
      double half = series.style() == Style.COLUMNS ? pitch / 2 : 0;
      series.points().forEach(point -> values.add(point.x() - half).add(point.x() + half));
    }
    return values.build();
  }

  /** Only what lies within the level axis decides the upright one. */
  private static DoubleStream up(Chart chart, Ruler x) {
    DoubleStream.Builder values = marked(chart, false);
    for (Series series : chart.series()) {
      if (series.style() == Style.COLUMNS) {
        values.add(0);
      }
      List<Point> shown = series.points().stream().filter(point -> x.shows(point.x())).toList();
      (shown.isEmpty() ? series.points() : shown)
          .forEach(point -> values.add(point.y()).add(requireNonNullElse(point.high(), point.y())));
    }
    return values.build();
  }

  private static DoubleStream.Builder marked(Chart chart, boolean vertical) {
    DoubleStream.Builder values = DoubleStream.builder();
    chart.markers().stream()
        .filter(marker -> marker.vertical() == vertical)
        .forEach(marker -> values.add(marker.from()).add(marker.to()));
    return values;
  }
}
