package org.fleetlife.exchange.file;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet's number format, which says whether a number is a date, a duration or a measure.
 */
final class CellFormat {

  /** Days 10,000 to 80,000 run from 1927 to 2119. Other plain numbers are no dates. */
  private static final int FIRST_DAY = 10_000;

  private static final int LAST_DAY = 80_000;
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LONGEST = 300;

  /** A spreadsheet shows 15 digits; what a formula leaves beyond them is rounding noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?");
  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");

  /** Quoted words, an escaped sign, a currency, padding, or a colour or condition. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*]|[_*].|(?i:\\[(?!h+]|m+]|s+])[^\\]]*])");

  static final CellFormat GENERAL = new CellFormat("", false);

  private final String code;
  private final boolean from1904;

  /** The part for positive numbers in lower case, without its literals. */
  private final String pattern;

  private final String label;
  private final NameFormat name;
  private final boolean temporal;
  private final boolean duration;

  CellFormat(String given, boolean from1904) {
    code = given.length() > LONGEST ? "" : given;
    this.from1904 = from1904;
    name = new NameFormat(code);
    StringBuilder signs = new StringBuilder();
    StringBuilder words = new StringBuilder();
    Matcher literal = LITERAL.matcher(code);
    for (int at = 0; at < code.length() && code.charAt(at) != ';'; ) {
      if (literal.region(at, code.length()).lookingAt()) {
        for (int group = 1; group <= literal.groupCount(); group++) {
          words.append(requireNonNullElse(literal.group(group), ""));
        }
        at = literal.end();
      } else {
        char sign = code.charAt(at++);
        (sign > 0x7f || sign == '$' ? words : signs).append(sign);
      }
    }
    pattern = signs.toString().toLowerCase(Locale.ROOT).replace("general", "#");
    // Some programs leave a unit unquoted, as in 0.0 km; no date has a digit ahead of its letters.
    boolean digits = pattern.matches("[^a-z]*[#0?].*");
    temporal = !digits && pattern.matches(".*[ymdhs].*");
    duration = temporal && !pattern.contains("y") && pattern.matches(".*[hs:\\[].*");
    label = (words + (digits ? pattern.replaceAll("e[-+]|[^a-z]", "") : "")).strip();
  }

  /** A format by its number, where the workbook may or may not spell it out. */
  static CellFormat of(int id, @Nullable String spelled, boolean from1904) {
    if (spelled != null) {
      return new CellFormat(spelled, from1904);
    }
    // These are the dates of East Asian versions, and the currency of whichever version opens it.
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return new CellFormat("yyyy-mm-dd", from1904);
    }
    String builtIn = requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "");
    return new CellFormat(builtIn.startsWith("reserved") ? "" : builtIn.replace("$", ""), from1904);
  }

  /** Whether this is a number as programs write it. */
  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static double asShown(double result) {
    return Double.isFinite(result) ? BigDecimal.valueOf(result).round(SHOWN).doubleValue() : result;
  }

  SheetValue value(double value) {
    if (!Double.isFinite(value)) {
      return SheetValue.error("#NUM!");
    }
    if (temporal && value < 3e6) {
      boolean elapsed = value < 1 || pattern.contains("[") || (duration && value < FIRST_DAY);
      return elapsed ? elapsed(value) : moment(dateTime(value));
    }
    BigDecimal number = new BigDecimal(Numbers.exact(value));
    if (pattern.contains("%")) {
      BigDecimal percent = number.movePointRight(2);
      return new SheetValue(percent.toPlainString() + "%", percent, null, false);
    }
    String text = number.toPlainString();
    if (value >= 0 && number.scale() <= 0 && ZERO_PADDED.matcher(code).matches()) {
      text = "0".repeat(Math.max(0, code.length() - text.length())) + text;
    }
    LocalDateTime day = value >= FIRST_DAY && value <= LAST_DAY ? dateTime(value) : null;
    return new SheetValue(
        text,
        number,
        day == null ? null : day.toLocalDate(),
        false,
        day == null || value == Math.rint(value) ? null : day.toLocalTime(),
        label,
        value >= 0 && number.scale() <= 0 ? name.ofNumber(number.toPlainString()) : text);
  }

  /** A text to which this format adds words; null if it shows the text as it is. */
  @Nullable SheetValue worded(String text) {
    String shown = text.isBlank() ? text : name.ofText(text);
    return shown.strip().equals(text.strip())
        ? null
        : new SheetValue(text, null, null, false, null, "", shown);
  }

  /** A cell that holds a date, a time or a duration in the words of ISO 8601. */
  SheetValue value(String iso) {
    if (iso.startsWith("P") || iso.startsWith("-P")) {
      return elapsed((double) Duration.parse(iso).toSeconds() / SECONDS_A_DAY);
    }
    String local = iso.replaceFirst("(?<=:\\d\\d|\\.\\d{1,9})(?:Z|[-+]\\d\\d:\\d\\d)$|Z$|^T", "");
    if (!local.contains("-")) {
      return elapsed(LocalTime.parse(local).toNanoOfDay() / 1e9 / SECONDS_A_DAY);
    }
    // Spreadsheets count a day that never was, as their day 60.
    boolean leapDay = local.startsWith("1900-02-29");
    String real = leapDay ? local.replace("02-29", "03-01") : local;
    LocalDateTime moment = LocalDateTime.parse(real.contains("T") ? real : real + "T00:00");
    LocalDate day = moment.toLocalDate();
    LocalDate origin =
        from1904 && day.getYear() >= 1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, leapDay || day.isBefore(LocalDate.of(1900, 3, 1)) ? 31 : 30);
    double days =
        Math.max(0, day.toEpochDay() - origin.toEpochDay())
            + moment.toLocalTime().toNanoOfDay() / 1e9 / SECONDS_A_DAY;
    return days < 1 || (duration && days < FIRST_DAY) ? elapsed(days) : moment(moment);
  }

  private SheetValue moment(LocalDateTime moment) {
    LocalTime time = moment.toLocalTime();
    boolean timed = pattern.contains("h") || !time.equals(LocalTime.MIDNIGHT);
    LocalDate day = moment.toLocalDate();
    return new SheetValue(day.toString(), null, day, false, timed ? time : null, "");
  }

  /** A time of day or a duration, which is neither a date nor a number. */
  private static SheetValue elapsed(double days) {
    long seconds = Math.round(Math.abs(days) * SECONDS_A_DAY);
    String clock =
        String.format(
                Locale.ROOT, "%s%d:%02d", days < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60)
            + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
    return new SheetValue(clock, null, null, false);
  }

  private LocalDateTime dateTime(double days) {
    return DateUtil.getLocalDateTime(days, from1904, true);
  }
}
