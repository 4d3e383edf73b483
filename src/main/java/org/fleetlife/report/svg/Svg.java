package org.fleetlife.report.svg;

import org.fleetlife.report.BarChart;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Picture;

/**
 * Draws a picture as one {@code <svg>} element. It has no ids and no styles, so any number can be
 * inlined in a page under a strict content security policy, or in a PDF.
 */
public final class Svg {
  private Svg() {}

  /** The title and the caption go to screen readers only: the page prints them itself. */
  public static String draw(Picture picture) {
    Canvas canvas = new Canvas();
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
