package org.fleetlife.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Numbers as people read them. Nothing here ever prints NaN or Infinity. */
public final class Numbers {
  /** Stands for a number that does not exist. */
  public static final String NONE = "–";

  private static final int DIGITS = 4;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  /** Four significant digits, but every digit before the point: 2.035, 11,792, 6.19×10²¹. */
  public static String format(@Nullable Double value) {
    return format(value, DIGITS);
  }

  public static String format(@Nullable Double value, int digits) {
    if (value == null || !Double.isFinite(value)) {
      return NONE;
    }
    double size = Math.abs(value);
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    if (size != 0 && (size < 1e-5 || size >= 1e12)) {
      int exponent = rounded.precision() - rounded.scale() - 1;
      return grouped(rounded.movePointLeft(exponent)) + "×10" + superscript(exponent);
    }
    return grouped(
        rounded.scale() < 0
            ? BigDecimal.valueOf(value).setScale(0, RoundingMode.HALF_UP)
            : rounded);
  }

  /** A reading or the like, not rounded. It is grouped, so that 2,019 never looks like a year. */
  @API(status = INTERNAL)
  public static String entered(@Nullable Double value) {
    return format(value, 15);
  }

  /** To two digits, which is all that an estimate of money deserves. */
  @API(status = INTERNAL)
  public static String rough(double amount) {
    return format(rounded(amount, 2));
  }

  /** To so many significant digits. */
  @API(status = INTERNAL)
  public static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A count with its noun, made plural by an s: 1 failure, 1,200 failures. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A share as a percentage, with enough digits that one short of 1 never reads 100%. */
  public static String percent(@Nullable Double share) {
    if (share == null || !Double.isFinite(share)) {
      return NONE;
    }
    int nines = share > 0.99 && share < 1 ? (int) -Math.log10(1 - share) - 1 : 0;
    return format(100 * share, 3 + nines) + "%";
  }

  public static String money(@Nullable BigDecimal amount) {
    return amount == null ? NONE : String.format(Locale.ROOT, "%,.2f", amount);
  }

  /** Every digit and no grouping, so that it parses back to the same double. */
  public static String exact(double value) {
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e15) {
      return Long.toString((long) value);
    }
    // The shortest such digits, which Java 17's own method is slower to find and sometimes misses.
    String text = NumberOutput.toString(value, true);
    return size > 1e-7 && size < 1e15 && text.contains("E")
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** Null in place of NaN or an infinity. */
  public static @Nullable Double finiteOrNull(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? value : null;
  }

  private static String grouped(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    StringBuilder text = new StringBuilder(bare.toPlainString());
    int units = bare.scale() > 0 ? text.indexOf(".") : text.length();
    for (int at = units - 3; at > (bare.signum() < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  private static String superscript(int exponent) {
    StringBuilder text = new StringBuilder(exponent < 0 ? "⁻" : "");
    Integer.toString(Math.abs(exponent))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }
}
