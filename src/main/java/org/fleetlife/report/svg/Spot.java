package org.fleetlife.report.svg;

/** A place on the canvas; y runs downward. */
record Spot(double x, double y) {
  /** The place at a share of the way to another. */
  Spot toward(Spot other, double share) {
    return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  Spot moved(double right, double down) {
    return new Spot(x + right, y + down);
  }

  double distance(Spot other) {
    return Math.hypot(other.x - x, other.y - y);
  }
}
