package org.fleetlife.exchange.cell;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it.
 *
 * @param readings its value under each decimal mark that makes sense of it; none if it is no number
 * @param unit the unit or currency beside it, or empty
 */
public record NumberText(Map<DecimalMark, BigDecimal> readings, String unit) {
  private static final int LONGEST = 60;
  private static final NumberText NONE = new NumberText(Map.of(), "");
  private static final Pattern PARTS =
      Pattern.compile(
          "(?<sign>[-+]?) ?(?<before>[^\\d.,+-]*(?:(?<=\\p{L})\\. )?)(?<inner>-?)"
              + "(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?[.,]?(?:e[-+]?\\d+)?)"
              + "(?<trailing>-?)(?<after>[^\\d-]*)");

  public static NumberText parse(String cell) {
    if (cell.length() > LONGEST) {
      return NONE;
    }
    String text = Words.fold(cell).replace('−', '-').replace('–', '-');
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher parts = PARTS.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
    if (!parts.matches()) {
      return NONE;
    }
    String signs =
        (bracketed ? "-" : "")
            + parts.group("sign")
            + parts.group("inner")
            + parts.group("trailing");
    String beside = (parts.group("before") + parts.group("after")).strip();
    String unit = beside.isEmpty() ? "" : Measures.unit(beside);
    if (unit == null || signs.length() > 1) {
      return NONE;
    }
    Map<DecimalMark, BigDecimal> readings = new EnumMap<>(DecimalMark.class);
    for (DecimalMark mark : DecimalMark.values()) {
      BigDecimal value = mark.read(parts.group("digits"));
      if (value != null && Math.abs(value.precision() - value.scale()) < 308) {
        readings.put(mark, signs.equals("-") ? value.negate() : value);
      }
    }
    return new NumberText(readings, unit);
  }

  /**
   * The quick way for bare digits with at most one point, and null for all else, and for a point
   * that could group thousands. A result with a scale above 0 shows a decimal point.
   */
  public static @Nullable BigDecimal plain(String text) {
    int length = text.length();
    if (length == 0 || length > 18) {
      return null;
    }
    long digits = 0;
    int point = -1;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0 && i < length - 1) {
        point = i;
      } else {
        return null;
      }
    }
    int scale = point < 0 ? 0 : length - point - 1;
    return scale == 3 && point <= 3 ? null : BigDecimal.valueOf(digits, scale);
  }
}
