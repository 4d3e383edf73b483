package org.fleetlife.report;

import java.util.List;

/** Boxes on a grid, joined by labelled arrows. */
public record Diagram(String title, String caption, List<Box> boxes, List<Arrow> arrows)
    implements Picture {

  /** A box at a column and a row, both counted from 0. */
  public record Box(String id, String label, String value, int column, int row, Tone tone) {}

  /** An arrow between the boxes with these ids. */
  public record Arrow(String from, String to, String label) {}
}
