package org.fleetlife.report.svg;

import java.util.List;
import org.fleetlife.report.Series;

/** A key under a chart, wrapped into as many lines as it needs. */
final class Legend {
  private static final int MOST_ENTRIES = 24;
  private static final double SAMPLE = 22;
  private static final double LINE = 19;

  /** A name beside a sample of its style. */
  record Entry(String name, Series.Style style, int colour) {}

  private Legend() {}

  /** Draws the entries that have a name, and gives the height at which the legend ends. */
  static double draw(Canvas canvas, List<Entry> entries, double left, double top) {
    List<Entry> named =
        entries.stream().filter(entry -> !entry.name().isBlank()).distinct().toList();
    double room = canvas.width() - left - SAMPLE - 10;
    Spot at = new Spot(left, top + 13);
    for (int i = 0; i < Math.min(named.size(), MOST_ENTRIES + 1); i++) {
      boolean overflow = i == MOST_ENTRIES;
      String name =
          overflow
              ? "and " + (named.size() - i) + " more"
              : Labels.shorten(named.get(i).name(), room);
      if (at.x() - left + Labels.width(name) > room) {
        at = new Spot(left, at.y() + LINE);
      }
      if (!overflow) {
        sample(canvas, named.get(i), at);
      }
      canvas.text(name, at.moved(SAMPLE + 6, 0), Canvas.Anchor.START, Palette.INK);
      at = at.moved(SAMPLE + Labels.width(name) + 18, 0);
    }
    return named.isEmpty() ? top : at.y() + 11;
  }

  private static void sample(Canvas canvas, Entry entry, Spot at) {
    Canvas.Paint paint = SeriesDrawing.paint(entry.style(), entry.colour());
    Spot middle = at.moved(SAMPLE / 2, 0);
    switch (entry.style()) {
      case LINE, DASHED, STEP -> canvas.line(at, at.moved(SAMPLE, 0), paint);
      case DOTS -> canvas.dot(middle, 3.5, paint);
      case BAND, COLUMNS -> canvas.rectangle(Frame.around(middle, SAMPLE, 11), 2, paint);
    }
  }
}
