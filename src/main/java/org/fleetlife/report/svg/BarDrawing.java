package org.fleetlife.report.svg;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.report.Axis;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Series;
import org.fleetlife.report.svg.Canvas.Anchor;

/** Draws level bars from a baseline, each with its value at its tip. */
final class BarDrawing {
  private static final double LABELS_SHARE = 0.3125;
  private static final double NARROW_LABEL = 150;
  private static final double TOP = 6;

  private BarDrawing() {}

  /** Draws the chart and gives its height. */
  static double draw(BarChart chart, Canvas canvas) {
    double baseline = Double.isFinite(chart.baseline()) ? chart.baseline() : 0;
    List<Double> values =
        chart.bars().stream()
            .flatMap(bar -> bar.values().stream())
            .map(Numbers::finiteOrNull)
            .filter(Objects::nonNull)
            .toList();
    int perLine = chart.bars().stream().mapToInt(bar -> bar.values().size()).max().orElse(1);
    double thickness = perLine > 1 ? 14 : 18;
    double labelRoom = LABELS_SHARE * canvas.width();
    int mostLines = labelRoom < NARROW_LABEL ? 4 : 2;
    List<List<String>> labels =
        chart.bars().stream().map(bar -> Labels.wrap(bar.label(), labelRoom, mostLines)).toList();
    int lines = labels.stream().mapToInt(List::size).max().orElse(0);
    double pitch = Math.max(Math.max(2, lines) * Labels.LINE + 2, perLine * thickness + 10);
    double left =
        14 + Math.min(labelRoom, Labels.widest(chart.bars().stream().map(BarChart.Bar::label)));
    Frame frame =
        new Frame(left, TOP, canvas.width() - 26, TOP + pitch * Math.max(1, chart.bars().size()));
    Ruler ruler = ruler(baseline, values, frame.width());
    Plot plot = new Plot(frame, ruler, ruler);

    double bottom = Axes.level(canvas, frame, ruler, chart.axisLabel());
    double base = plot.across(baseline);
    for (int line = 0; line < chart.bars().size(); line++) {
      BarChart.Bar bar = chart.bars().get(line);
      double middle = TOP + (line + 0.5) * pitch;
      canvas.lines(labels.get(line), new Spot(left - 10, middle), Anchor.END, Palette.INK);
      for (int i = 0; i < bar.values().size(); i++) {
        Double value = Numbers.finiteOrNull(bar.values().get(i));
        if (value != null) {
          Spot tip = new Spot(plot.across(value), middle + (i - (perLine - 1) / 2.0) * thickness);
          canvas.rectangle(
              Frame.around(
                  new Spot((base + tip.x()) / 2, tip.y()), Math.abs(tip.x() - base), thickness - 1),
              0,
              SeriesDrawing.paint(Series.Style.COLUMNS, i));
          boolean below = value < baseline;
          canvas.text(
              Numbers.format(value),
              tip.moved(below ? -5 : 5, 0),
              below ? Anchor.END : Anchor.START,
              Palette.MUTED);
        }
      }
    }
    canvas.line(
        new Spot(base, TOP),
        new Spot(base, frame.bottom()),
        Canvas.Paint.stroke(Palette.MUTED, 1.1));
    if (values.isEmpty()) {
      canvas.tag(List.of("Nothing to show"), Frame.around(frame.centre(), 130, 24));
    }
    List<Legend.Entry> entries =
        IntStream.range(0, chart.legend().size())
            .mapToObj(i -> new Legend.Entry(chart.legend().get(i), Series.Style.COLUMNS, i))
            .toList();
    return Legend.draw(canvas, entries, left, bottom);
  }

  /** Leaves room beyond the longest bars for their values. */
  private static Ruler ruler(double baseline, List<Double> values, double length) {
    boolean anyBelow = values.stream().anyMatch(value -> value < baseline);
    double text = Labels.widest(values.stream().map(Numbers::format)) + 10;
    return Ruler.fit(
            Axis.linear("").between(anyBelow ? null : baseline, null),
            DoubleStream.concat(
                DoubleStream.of(baseline), values.stream().mapToDouble(value -> value)),
            0)
        .widened(anyBelow ? text / length : 0, text / length);
  }
}
