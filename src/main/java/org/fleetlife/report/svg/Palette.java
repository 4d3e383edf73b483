package org.fleetlife.report.svg;

import java.util.List;
import org.fleetlife.report.Tone;

/** The colours. The series' hues follow Okabe and Ito's set for colour-blind readers. */
final class Palette {
  static final String INK = "#1f2937";
  static final String MUTED = "#56606e";
  static final String AXIS = "#98a2b0";
  static final String GRID = "#e3e7ed";
  static final String FINE_GRID = "#f2f4f7";
  static final String PAPER = "#ffffff";

  private static final List<String> SERIES =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#b4629a", "#c98a00", "#3fa3dc", "#4b5563", "#882255");

  private Palette() {}

  static String series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  static String of(Tone tone) {
    return switch (tone) {
      case NEUTRAL -> MUTED;
      case INFO -> series(0);
      case GOOD -> series(2);
      case CAUTION -> series(4);
      case BAD -> series(1);
    };
  }
}
