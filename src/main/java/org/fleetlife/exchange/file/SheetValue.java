package org.fleetlife.exchange.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's cell that is not text.
 *
 * @param text the cell much as the spreadsheet shows it
 * @param date a date cell's day, or the day that a plain number would be in this workbook
 * @param error a formula's error, or a formula with no saved result
 */
public record SheetValue(
    String text, @Nullable BigDecimal number, @Nullable LocalDate date, boolean error) {

  static final SheetValue BLANK_FORMULA = new SheetValue("", null, null, false);

  /** Days 10,000 to 80,000 run from 1927 to 2119. Other plain numbers are no dates. */
  private static final int FIRST_DAY = 10_000;

  private static final int LAST_DAY = 80_000;

  /** A spreadsheet shows 15 digits; what a formula leaves beyond them is rounding noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.");

  static SheetValue error(String text) {
    return new SheetValue(text, null, null, true);
  }

  static SheetValue of(
      double value, boolean formula, int formatId, String format, boolean from1904) {
    if (!Double.isFinite(value)) {
      return error("#NUM!");
    }
    if (value >= 0 && value < 3e6 && DateUtil.isADateFormat(formatId, format)) {
      return moment(value, format, from1904);
    }
    BigDecimal number = new BigDecimal(Numbers.exact(value));
    if (formula) {
      number = number.round(SHOWN).stripTrailingZeros();
    }
    if (format.contains("%") && LITERALS.matcher(format).replaceAll("").contains("%")) {
      BigDecimal percent = number.movePointRight(2);
      return new SheetValue(percent.toPlainString() + "%", percent, null, false);
    }
    String text = number.toPlainString();
    if (value >= 0 && number.scale() <= 0 && ZERO_PADDED.matcher(format).matches()) {
      text = "0".repeat(Math.max(0, format.length() - text.length())) + text;
    }
    boolean day = value >= FIRST_DAY && value <= LAST_DAY;
    return new SheetValue(text, number, day ? day(value, from1904) : null, false);
  }

  /** A date, or a time of day or a duration, which is neither a date nor a number. */
  private static SheetValue moment(double days, String format, boolean from1904) {
    if (days < 1 || format.toLowerCase(Locale.ROOT).contains("[h")) {
      long minutes = Math.round(days * 24 * 60);
      String text = String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
      return new SheetValue(text, null, null, false);
    }
    LocalDate date = day(days, from1904);
    return new SheetValue(date.toString(), null, date, false);
  }

  private static LocalDate day(double days, boolean from1904) {
    return DateUtil.getLocalDateTime(days, from1904, true).toLocalDate();
  }
}
