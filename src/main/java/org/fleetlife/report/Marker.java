package org.fleetlife.report;

/** A labelled line across a chart or, where {@code to} exceeds {@code from}, a shaded stretch. */
public record Marker(String label, boolean vertical, double from, double to) {
  public static Marker atX(String label, double x) {
    return new Marker(label, true, x, x);
  }

  public static Marker atY(String label, double y) {
    return new Marker(label, false, y, y);
  }

  public static Marker spanX(String label, double from, double to) {
    return new Marker(label, true, from, to);
  }
}
