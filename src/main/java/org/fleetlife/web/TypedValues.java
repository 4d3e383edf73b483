package org.fleetlife.web;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;

/** Numbers and dates as people type them into a form. */
final class TypedValues {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,. '])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
  private static final int LONGEST_NUMBER = 60;

  /** Half of Europe writes a thousand so. */
  private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private TypedValues() {}

  static BigDecimal number(Field of, String typed) {
    String field = of.name();
    String text = typed.replaceAll("[\\s\\u00a0\\u202f]+", " ").strip().replace('−', '-');
    Require.that(text.length() <= LONGEST_NUMBER, field, "Is too long to be a number.");
    if (EITHER.matcher(text).matches()) {
      throw eitherOf(field, text, text.replace(",", ""), text.replace(',', '.'));
    }
    if (isAmbiguous(of, text)) {
      throw eitherOf(field, text, text.replace(".", ""), shown(of, new BigDecimal(text)));
    }
    if (PLAIN.matcher(text).matches()) {
      return new BigDecimal(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    Require.that(grouped.matches(), field, Texts.quoted(text) + " is not a number.");
    return new BigDecimal(text.replace(grouped.group(1), "").replace(',', '.'));
  }

  /** As {@link #number} reads it back without a question: an amount of 1.234 gains a zero. */
  static String shown(Field field, BigDecimal value) {
    String text = value.stripTrailingZeros().toPlainString();
    return isAmbiguous(field, text) ? text + "0" : text;
  }

  private static Refusal eitherOf(String field, String text, String one, String other) {
    return new Refusal(
        field,
        "%s could mean %s or %s. Type the one that you mean."
            .formatted(Texts.quoted(text), one, other));
  }

  private static boolean isAmbiguous(Field field, String text) {
    return field.amount() && POINT_OR_THOUSANDS.matcher(text).matches();
  }

  static LocalDate date(String field, String typed) {
    String message = Texts.quoted(typed) + " is not a date. Write it as 2024-03-31.";
    Require.that(typed.strip().matches("\\d{4}-\\d\\d-\\d\\d"), field, message);
    try {
      return LocalDate.parse(typed.strip());
    } catch (DateTimeParseException e) {
      throw new Refusal(field, message);
    }
  }
}
