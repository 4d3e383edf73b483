package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.fleetlife.exchange.file.SheetValue;
import org.jspecify.annotations.Nullable;

/** Reads text, and refuses the names that a spreadsheet has spoilt. */
final class TextCells implements CellReader {
  static final String FORMULA_ERROR = "is a formula's error, or a formula with no saved result.";

  /** The errors of Excel and LibreOffice as they are saved in text, also in a few languages. */
  private static final Pattern ERROR =
      Pattern.compile(
          "#(?:N/[AD]|N\\.?[VB]|Н/Д|GETTING_DATA|DIV/0!|ДЕЛ/0!|¿?\\p{Lu}{3,12}\\?|¡?\\p{Lu}{3,12}!|#{3,})"
              + "|Err:5\\d\\d");

  /** How a spreadsheet shows, and then saves, a number of twelve digits or more. */
  private static final Pattern ROUNDED =
      Pattern.compile("[1-9](?:[.,]\\d+[eE]\\+?|[eE]\\+)0?[1-9]\\d");

  /** A spreadsheet keeps 15 digits of a number, and turns the rest into zeros. */
  private static final int DIGITS_KEPT = 15;

  private final Place place;
  private final boolean guarded;

  /** {@code guarded}: the file is text, in which a leading apostrophe may guard a formula. */
  TextCells(Place place, boolean guarded) {
    this.place = place;
    this.guarded = guarded;
  }

  @Override
  public Object read(int line, String text, @Nullable SheetValue value) {
    if (text.indexOf(0) >= 0) {
      return place.unreadable(line, text, "holds a zero byte: the file is damaged.");
    }
    if (place.column().is(Column.Trait.FREE_TEXT)) {
      return clean(text);
    }
    if (isError(text)) {
      return place.unreadable(line, text, FORMULA_ERROR);
    }
    if (Character.isDigit(text.charAt(0)) && isRounded(text, value)) {
      return place.unreadable(
          line,
          text,
          "is a long number that a spreadsheet has rounded, so its last digits are lost. Export it"
              + " again, with this column formatted as text.");
    }
    if (value != null && value.number() == null && value.date() != null) {
      place.warn(
          line,
          "Cells under %s are dates. A spreadsheet may have made them of names such as 3-12."
              .formatted(place.column().name()));
    }
    return clean(text);
  }

  static boolean isError(String text) {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR.matcher(text).matches();
  }

  String clean(String text) {
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      ascii &= text.charAt(i) < 0x80;
    }
    String whole = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    if (whole.startsWith("=\"") && whole.matches("=\"\\d+\"")) {
      // The usual trick to keep a spreadsheet from dropping leading zeros.
      return whole.substring(2, whole.length() - 1);
    }
    return guarded ? FormulaGuard.remove(whole) : whole;
  }

  private static boolean isRounded(String text, @Nullable SheetValue value) {
    BigDecimal number = value == null ? null : value.number();
    return number == null
        ? ROUNDED.matcher(text).matches()
        : number.precision() - number.scale() > DIGITS_KEPT;
  }
}
