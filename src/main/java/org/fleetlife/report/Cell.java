package org.fleetlife.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table.
 *
 * @param text what people read
 * @param number the unrounded value, which spreadsheets get in place of the text
 * @param link a path in this application
 * @param tone set when the text is a status, drawn as a badge
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Cell(
    String text, @Nullable Double number, @Nullable String link, @Nullable Tone tone) {
  public static Cell text(@Nullable Object text) {
    return new Cell(text == null ? "" : text.toString(), null, null, null);
  }

  public static Cell number(@Nullable Double value) {
    return new Cell(Numbers.format(value), Numbers.finiteOrNull(value), null, null);
  }

  /** With so many decimals, for a column whose values are compared or summed by eye. */
  public static Cell fixed(@Nullable Double value, int decimals) {
    return value == null || !(Math.abs(value) < 1e12)
        ? number(value)
        : new Cell(String.format(Locale.ROOT, "%,." + decimals + "f", value), value, null, null);
  }

  /** A value as it was entered, not rounded. */
  @API(status = INTERNAL)
  public static Cell asEntered(@Nullable Double value) {
    return new Cell(Numbers.entered(value), value, null, null);
  }

  public static Cell count(long value) {
    return new Cell(Numbers.count(value), (double) value, null, null);
  }

  public static Cell percent(@Nullable Double share) {
    return new Cell(Numbers.percent(share), Numbers.finiteOrNull(share), null, null);
  }

  public static Cell money(@Nullable BigDecimal amount) {
    return new Cell(
        Numbers.money(amount), amount == null ? null : amount.doubleValue(), null, null);
  }

  public static Cell link(String text, String path) {
    return new Cell(text, null, path, null);
  }

  public static Cell badge(String text, Tone tone) {
    return new Cell(text, null, null, tone);
  }

  public Cell linkedTo(String path) {
    return new Cell(text, number, path, tone);
  }
}
