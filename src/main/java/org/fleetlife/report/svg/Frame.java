package org.fleetlife.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A rectangle on the canvas. It clips by geometry, because a clip path would need an id. */
record Frame(double left, double top, double right, double bottom) {
  private static final double SLACK = 0.01;

  static Frame around(Spot centre, double width, double height) {
    return new Frame(
        centre.x() - width / 2,
        centre.y() - height / 2,
        centre.x() + width / 2,
        centre.y() + height / 2);
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  Spot centre() {
    return new Spot((left + right) / 2, (top + bottom) / 2);
  }

  Frame grown(double margin) {
    return new Frame(left - margin, top - margin, right + margin, bottom + margin);
  }

  boolean holds(Spot spot) {
    return sides().stream().allMatch(side -> side.applyAsDouble(spot) >= 0);
  }

  boolean overlaps(Frame other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** The stretches of a line that lie inside (Liang and Barsky). */
  List<List<Spot>> clipLine(List<Spot> line) {
    List<List<Spot>> stretches = new ArrayList<>();
    boolean joined = false;
    for (int i = 1; i < line.size(); i++) {
      Spot from = line.get(i - 1);
      Spot to = line.get(i);
      double enter = 0;
      double leave = 1;
      for (ToDoubleFunction<Spot> side : sides()) {
        double before = side.applyAsDouble(from);
        double after = side.applyAsDouble(to);
        if (before < 0) {
          enter = Math.max(enter, after < 0 ? 2 : before / (before - after));
        } else if (after < 0) {
          leave = Math.min(leave, before / (before - after));
        }
      }
      if (enter <= leave) {
        if (!joined) {
          stretches.add(new ArrayList<>(List.of(from.toward(to, enter))));
        }
        stretches.get(stretches.size() - 1).add(from.toward(to, leave));
      }
      joined = enter <= leave && holds(to);
    }
    return stretches;
  }

  /** The part of a polygon that lies inside (Sutherland and Hodgman). */
  List<Spot> clipArea(List<Spot> polygon) {
    List<Spot> corners = polygon;
    for (ToDoubleFunction<Spot> side : sides()) {
      List<Spot> kept = new ArrayList<>();
      for (int i = 0; i < corners.size(); i++) {
        Spot from = corners.get(i);
        Spot to = corners.get((i + 1) % corners.size());
        double before = side.applyAsDouble(from);
        double after = side.applyAsDouble(to);
        if (before >= 0) {
          kept.add(from);
        }
        if ((before < 0) != (after < 0)) {
          kept.add(from.toward(to, before / (before - after)));
        }
      }
      corners = kept;
    }
    return corners;
  }

  /** For each side, how far inside it a place lies. */
  private List<ToDoubleFunction<Spot>> sides() {
    return List.of(
        spot -> spot.x() - left + SLACK,
        spot -> right - spot.x() + SLACK,
        spot -> spot.y() - top + SLACK,
        spot -> bottom - spot.y() + SLACK);
  }
}
