package org.fleetlife.report.svg;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Series.Style;
import org.fleetlife.report.svg.Canvas.Paint;

/** Draws a chart's series: bands at the back, then columns, lines and dots. */
final class SeriesDrawing {
  private static final List<Style> BACK_TO_FRONT =
      List.of(Style.BAND, Style.COLUMNS, Style.STEP, Style.DASHED, Style.LINE, Style.DOTS);

  private final Canvas canvas;
  private final Plot plot;
  private final List<Series> all;

  SeriesDrawing(Canvas canvas, Plot plot, List<Series> all) {
    this.canvas = canvas;
    this.plot = plot;
    this.all = all;
  }

  static Paint paint(Style style, int index) {
    String colour = Palette.series(index);
    return switch (style) {
      case LINE -> Paint.stroke(colour, 2);
      case DASHED -> Paint.stroke(colour, 1.6).dashed();
      case STEP -> Paint.stroke(colour, 1.6);
      case DOTS -> Paint.fill(colour, 0.85).outlined(Palette.PAPER, 0.5);
      case BAND -> Paint.fill(colour, 0.16);
      case COLUMNS -> Paint.fill(colour, 0.8);
    };
  }

  /** The least distance between neighbouring columns, or 1 where there are not two. */
  static double columnPitch(List<Series> all, DoubleUnaryOperator place) {
    double[] xs =
        all.stream()
            .filter(series -> series.style() == Style.COLUMNS)
            .flatMap(series -> series.points().stream())
            .mapToDouble(point -> place.applyAsDouble(point.x()))
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(1, xs.length).mapToDouble(i -> xs[i] - xs[i - 1]).min().orElse(1);
  }

  void draw() {
    for (Style style : BACK_TO_FRONT) {
      List<Series> alike = all.stream().filter(series -> series.style() == style).toList();
      for (int i = 0; i < alike.size(); i++) {
        List<Point> points = alike.get(i).points();
        Paint paint = paint(style, alike.get(i).colour());
        switch (style) {
          case LINE, DASHED -> line(spots(points), paint, alike.get(i).colour());
          case STEP -> line(steps(points), paint, alike.get(i).colour());
          case DOTS -> dots(spots(points), paint);
          case BAND -> band(points, paint);
          case COLUMNS -> columns(points, paint, i, alike.size());
        }
      }
    }
  }

  private List<Spot> spots(List<Point> points) {
    return points.stream()
        .filter(point -> plot.x().hasPlaceFor(point.x()) && plot.y().hasPlaceFor(point.y()))
        .map(point -> plot.at(point.x(), point.y()))
        .toList();
  }

  private List<Spot> steps(List<Point> points) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (i > 0) {
        spots.add(plot.at(points.get(i).x(), points.get(i - 1).y()));
      }
      spots.add(plot.at(points.get(i).x(), points.get(i).y()));
    }
    return spots;
  }

  private void line(List<Spot> spots, Paint paint, int colour) {
    if (spots.size() == 1) {
      dots(spots, paint(Style.DOTS, colour));
    }
    plot.frame().clipLine(spots).forEach(stretch -> canvas.line(stretch, paint));
  }

  private void dots(List<Spot> spots, Paint paint) {
    double radius = spots.size() > 80 ? 2.4 : 3.4;
    spots.stream().filter(plot.frame()::holds).forEach(spot -> canvas.dot(spot, radius, paint));
  }

  private void band(List<Point> points, Paint paint) {
    Deque<Spot> outline = new ArrayDeque<>();
    for (Point point : points) {
      outline.addFirst(plot.at(point.x(), point.y()));
      outline.addLast(plot.at(point.x(), requireNonNullElse(point.high(), point.y())));
    }
    canvas.area(plot.frame().clipArea(List.copyOf(outline)), paint);
  }

  /** Several series of columns stand side by side at each place. */
  private void columns(List<Point> points, Paint paint, int position, int count) {
    double pitch = points.size() == 1 ? canvas.width() : columnPitch(all, plot::across);
    double width = Math.max(1, Math.min(48, 0.78 * pitch / count));
    for (Point point : points) {
      Spot top = plot.at(point.x(), point.y()).moved((position - count / 2.0) * width, 0);
      Spot foot = new Spot(top.x(), plot.down(0));
      List<Spot> corners = List.of(foot, top, top.moved(width, 0), foot.moved(width, 0));
      canvas.area(plot.frame().clipArea(corners), paint);
    }
  }
}
