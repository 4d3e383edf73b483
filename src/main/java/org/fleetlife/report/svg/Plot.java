package org.fleetlife.report.svg;

/** The area between a chart's axes, which turns values into places. */
record Plot(Frame frame, Ruler x, Ruler y) {
  double across(double value) {
    return frame.left() + x.share(value) * frame.width();
  }

  double down(double value) {
    return frame.bottom() - y.share(value) * frame.height();
  }

  Spot at(double xValue, double yValue) {
    return new Spot(across(xValue), down(yValue));
  }
}
