package org.fleetlife.report.svg;

import java.util.Optional;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Picture;

/**
 * Draws a picture as one {@code <svg>} element. It has no ids and no styles, so any number can be
 * inlined in a page under a strict content security policy, or in a PDF.
 */
public final class Svg {
  private static final double WIDTH = 640;
  private static final double PHONE_WIDTH = 350;

  private Svg() {}

  /** The title and the caption go to screen readers only: the page prints them itself. */
  public static String draw(Picture picture) {
    return draw(picture, new Canvas(WIDTH));
  }

  /** A chart laid out for a phone, so that its text keeps its size. A diagram's boxes cannot be. */
  public static Optional<String> drawNarrow(Picture picture) {
    return picture instanceof Diagram
        ? Optional.empty()
        : Optional.of(draw(picture, new Canvas(PHONE_WIDTH)));
  }

  private static String draw(Picture picture, Canvas canvas) {
    double height;
    if (picture instanceof Chart chart) {
      height = ChartDrawing.draw(chart, canvas);
    } else if (picture instanceof BarChart bars) {
      height = BarDrawing.draw(bars, canvas);
    } else {
      height = new DiagramDrawing((Diagram) picture, canvas).draw();
    }
    return canvas.document(picture.title(), picture.caption(), height);
  }
}
