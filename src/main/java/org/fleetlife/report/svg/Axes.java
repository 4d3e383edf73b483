package org.fleetlife.report.svg;

import java.util.List;
import org.fleetlife.report.svg.Canvas.Anchor;
import org.fleetlife.report.svg.Canvas.Paint;
import org.fleetlife.report.svg.Ticks.Tick;

/** Draws an axis with its grid lines and labels. */
final class Axes {
  private static final Paint GRID = Paint.stroke(Palette.GRID, 1);
  private static final Paint FINE_GRID = Paint.stroke(Palette.FINE_GRID, 1);
  private static final Paint AXIS = Paint.stroke(Palette.AXIS, 1);

  private Axes() {}

  /** Draws the axis under the frame, and gives the height at which it ends. */
  static double level(Canvas canvas, Frame frame, Ruler ruler, String label) {
    Ticks ticks = new Ticks(ruler, frame.width(), true);
    Spot start = new Spot(frame.left(), frame.bottom());
    Spot end = start.moved(frame.width(), 0);
    for (double share : ticks.fine()) {
      Spot foot = start.toward(end, share);
      canvas.line(foot, foot.moved(0, -frame.height()), FINE_GRID);
    }
    for (Tick tick : ticks.labelled()) {
      Spot foot = start.toward(end, tick.share());
      canvas.line(foot, foot.moved(0, -frame.height()), GRID);
      canvas.line(foot, foot.moved(0, 4), AXIS);
      double half = Labels.width(tick.label()) / 2;
      if (foot.x() >= half && foot.x() + half <= canvas.width()) {
        canvas.text(tick.label(), foot.moved(0, 14), Anchor.MIDDLE, Palette.MUTED);
      }
    }
    canvas.line(start, end, AXIS);
    List<String> lines = Labels.wrap(label, frame.width(), 2);
    double height = lines.size() * Labels.LINE;
    canvas.lines(
        lines, start.toward(end, 0.5).moved(0, 27 + height / 2), Anchor.MIDDLE, Palette.INK);
    return frame.bottom() + 30 + height;
  }

  /** The room that an upright axis of this height needs to its left. */
  static double uprightWidth(double height, Ruler ruler, String label) {
    return Labels.wrap(label, height, 2).size() * Labels.LINE
        + Labels.widest(new Ticks(ruler, height, false).labelled().stream().map(Tick::label))
        + 18;
  }

  static void upright(Canvas canvas, Frame frame, Ruler ruler, String label) {
    Ticks ticks = new Ticks(ruler, frame.height(), false);
    Spot start = new Spot(frame.left(), frame.bottom());
    Spot end = start.moved(0, -frame.height());
    for (double share : ticks.fine()) {
      Spot foot = start.toward(end, share);
      canvas.line(foot, foot.moved(frame.width(), 0), FINE_GRID);
    }
    for (Tick tick : ticks.labelled()) {
      Spot foot = start.toward(end, tick.share());
      canvas.line(foot, foot.moved(frame.width(), 0), GRID);
      canvas.line(foot, foot.moved(-4, 0), AXIS);
      canvas.text(tick.label(), foot.moved(-7, 0), Anchor.END, Palette.MUTED);
    }
    canvas.line(start, end, AXIS);
    List<String> lines = Labels.wrap(label, frame.height(), 2);
    canvas.uprightLines(
        lines, new Spot(2 + lines.size() * Labels.LINE / 2, frame.centre().y()), Palette.INK);
  }
}
