package org.fleetlife.report;

import org.jspecify.annotations.Nullable;

/**
 * A key figure of a report.
 *
 * @param low the lower bound, or null where the figure has no bounds
 * @param note a few words under the figure; with bounds, what they are ("90% bounds")
 */
public record Figure(
    String label, Cell value, String unit, @Nullable Cell low, @Nullable Cell high, String note) {
  public static Figure of(String label, @Nullable Double value, String unit) {
    return of(label, Cell.number(value), unit);
  }

  public static Figure of(String label, Cell value, String unit) {
    return new Figure(label, value, unit, null, null, "");
  }

  /** Adds bounds. One that is null or infinite reads "no limit". */
  public Figure within(@Nullable Double from, @Nullable Double to, String meaning) {
    return within(bound(from), bound(to), meaning);
  }

  public Figure within(Cell from, Cell to, String meaning) {
    return new Figure(label, value, unit, from, to, meaning);
  }

  public Figure withNote(String text) {
    return new Figure(label, value, unit, low, high, text);
  }

  /** The value with its unit. */
  public String shown() {
    return (value.text() + " " + unit).strip();
  }

  /** "1.2 to 3.4", or empty where it has no bounds. */
  public String shownBounds() {
    return low == null || high == null ? "" : low.text() + " to " + high.text();
  }

  private static Cell bound(@Nullable Double value) {
    return Numbers.finiteOrNull(value) == null ? Cell.text("no limit") : Cell.number(value);
  }
}
