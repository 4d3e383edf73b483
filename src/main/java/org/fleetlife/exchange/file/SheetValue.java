package org.fleetlife.exchange.file;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's cell that is not text.
 *
 * @param text the cell much as the spreadsheet shows it
 * @param date a date cell's day, or the day that a plain number would be in this workbook
 * @param error a formula's error, or a formula with no saved result
 * @param time the time of day on that date, where the cell has or shows one
 * @param label the words that the cell's format shows beside its number, such as a unit; or empty
 * @param shown the cell as a name: with the letters and zeros that its format adds, such as T-017
 */
public record SheetValue(
    String text,
    @Nullable BigDecimal number,
    @Nullable LocalDate date,
    boolean error,
    @Nullable LocalTime time,
    String label,
    String shown) {
  static final SheetValue BLANK_FORMULA = new SheetValue("", null, null, false);

  /** A cell that is shown as its text. */
  public SheetValue(
      String text,
      @Nullable BigDecimal number,
      @Nullable LocalDate date,
      boolean error,
      @Nullable LocalTime time,
      String label) {
    this(text, number, date, error, time, label, text);
  }

  /** A cell with no time of day, and no words in its format. */
  public SheetValue(
      String text, @Nullable BigDecimal number, @Nullable LocalDate date, boolean error) {
    this(text, number, date, error, null, "");
  }

  static SheetValue error(String text) {
    return new SheetValue(text, null, null, true);
  }
}
