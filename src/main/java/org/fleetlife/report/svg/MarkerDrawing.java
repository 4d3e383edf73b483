package org.fleetlife.report.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.report.Marker;
import org.fleetlife.report.svg.Canvas.Paint;

/**
 * Draws a chart's markers. The labels of upright ones stand in lanes above the plot, so that they
 * hide neither the data nor each other; those of level ones lie along their lines.
 */
final class MarkerDrawing {
  private static final Paint LINE = Paint.stroke(Palette.MUTED, 1.1).dashed();
  private static final Paint SHADE = Paint.fill(Palette.series(2), 0.11);
  private static final double LANE = 17;
  private static final double WIDEST_LABEL = 300;

  private final List<Marker> markers;
  private final List<Flag> flags = new ArrayList<>();

  /** An upright marker's label; the patch is measured from the top of the plot. */
  private record Flag(Marker marker, String text, Frame patch) {}

  /**
   * Lays out the labels like flags on poles, from right to left, so that no pole crosses a flag.
   * Only the plot's left and right edges matter here.
   */
  MarkerDrawing(List<Marker> all, Plot plot, double room) {
    markers =
        all.stream()
            .filter(marker -> visible(marker, marker.vertical() ? plot.x() : plot.y()))
            .sorted(Comparator.comparingDouble(Marker::from).reversed())
            .toList();
    markers.stream()
        .filter(marker -> marker.vertical() && !marker.label().isBlank())
        .forEach(marker -> flags.add(flag(marker, plot, room)));
  }

  /** The room that the labels need above the plot. */
  double headroom() {
    return flags.stream().mapToDouble(flag -> -flag.patch().top()).max().orElse(0);
  }

  void drawStretches(Canvas canvas, Plot plot) {
    markers.stream()
        .filter(MarkerDrawing::stretch)
        .forEach(marker -> canvas.rectangle(extent(marker, plot), 0, SHADE));
  }

  void drawLinesAndLabels(Canvas canvas, Plot plot) {
    double top = plot.frame().top();
    for (Marker marker : markers) {
      Frame at = extent(marker, plot);
      double rise =
          flags.stream()
              .filter(flag -> flag.marker().equals(marker))
              // A label that was moved in from the edge stands on its pole, not beside it.
              .mapToDouble(
                  flag ->
                      flag.patch().left() < at.left() - 1
                          ? flag.patch().bottom()
                          : flag.patch().top())
              .min()
              .orElse(0);
      if (!stretch(marker)) {
        canvas.line(new Spot(at.left(), at.top() + rise), new Spot(at.right(), at.bottom()), LINE);
      } else if (rise < 0) {
        canvas.rectangle(new Frame(at.left(), top + rise, at.right(), top), 0, SHADE);
      }
    }
    for (Flag flag : flags) {
      canvas.text(
          flag.text(), flag.patch().centre().moved(0, top), Canvas.Anchor.MIDDLE, Palette.INK);
    }
    List<Frame> taken = new ArrayList<>();
    markers.stream()
        .filter(marker -> !marker.vertical() && !marker.label().isBlank())
        .forEach(marker -> levelLabel(canvas, marker, plot, taken));
  }

  private Flag flag(Marker marker, Plot plot, double room) {
    String text = Labels.shorten(marker.label(), WIDEST_LABEL);
    double width = Labels.width(text) + 8;
    double start = extent(marker, plot).left();
    double x = Math.min(start, room - width) + width / 2;
    Frame patch =
        Stream.iterate(0, lane -> lane + 1)
            .map(lane -> Frame.around(new Spot(x, -1 - (lane + 0.5) * LANE), width, LANE - 1))
            .filter(place -> flags.stream().noneMatch(flag -> flag.patch().overlaps(place)))
            .findFirst()
            .orElseThrow();
    return new Flag(marker, text, patch);
  }

  /** Takes the first free place above or below the line, from the right. */
  private static void levelLabel(Canvas canvas, Marker marker, Plot plot, List<Frame> taken) {
    Frame frame = plot.frame();
    String text = Labels.shorten(marker.label(), Math.min(WIDEST_LABEL, frame.width() - 20));
    double width = Labels.width(text) + 6;
    double y = extent(marker, plot).centre().y();
    for (double x = frame.right() - 3 - width / 2; x - width / 2 > frame.left(); x -= 10) {
      for (double offset : new double[] {-10, 10}) {
        Frame patch = Frame.around(new Spot(x, y + offset), width, Labels.LINE);
        if (patch.top() >= frame.top()
            && patch.bottom() <= frame.bottom()
            && taken.stream().noneMatch(patch::overlaps)) {
          taken.add(patch);
          canvas.tag(List.of(text), patch);
          return;
        }
      }
    }
  }

  private static Frame extent(Marker marker, Plot plot) {
    Frame frame = plot.frame();
    double to = stretch(marker) ? marker.to() : marker.from();
    return marker.vertical()
        ? new Frame(
            within(plot.across(marker.from()), frame.left(), frame.right()),
            frame.top(),
            within(plot.across(to), frame.left(), frame.right()),
            frame.bottom())
        : new Frame(
            frame.left(),
            within(plot.down(to), frame.top(), frame.bottom()),
            frame.right(),
            within(plot.down(marker.from()), frame.top(), frame.bottom()));
  }

  private static boolean visible(Marker marker, Ruler ruler) {
    return stretch(marker)
        ? ruler.share(marker.from()) < 1 && ruler.share(marker.to()) > 0
        : ruler.shows(marker.from());
  }

  private static boolean stretch(Marker marker) {
    return marker.to() > marker.from();
  }

  private static double within(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
