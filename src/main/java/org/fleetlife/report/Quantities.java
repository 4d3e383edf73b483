package org.fleetlife.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Keeps a number on one line with its unit: 11,000 km, 3 years, over 95%. It works on text as it is
 * drawn, so what is stored or sent to programs stays as it was.
 */
@API(status = INTERNAL)
public final class Quantities {
  /** Bounded, so that no text of a user's can become too long for a line. */
  private static final String NUMBER =
      "(?<![\\w.,])[−±]?\\d[\\d,.]{0,19}+(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]{1,4})?";

  private static final String UNIT =
      "(?:h|km|mm|°C|[kMG]B|a (?:year|month|day)|per (?:km|hour|mile|cycle|day|year)"
          + "|(?:hour|mile|cycle|minute|day|week|month|year"
          + "|unit|lot|job|failure|stop|event|reading|row|spare|replacement|change|finding)s?)\\b";

  private static final Pattern QUANTITY =
      Pattern.compile(NUMBER + " " + UNIT + "|\\b(?:[Oo]ver|[Uu]nder|[Aa]bout) " + NUMBER + "%");

  /** A tag that opens an element whose text can take no markup, or is to stay as it is. */
  private static final Pattern PLAIN =
      Pattern.compile("<(textarea|option|title|style|script|svg|code)\\b");

  private Quantities() {}

  /**
   * Wraps each quantity in a {@code <no-break>} element, so that what is copied stays as it was.
   */
  public static String inPage(String html) {
    return rewritten(html, quantity -> "<no-break>" + quantity + "</no-break>");
  }

  /** Uses no-break spaces, since elements would put the text of a PDF out of its reading order. */
  public static String inPdf(String html) {
    return rewritten(html, Quantities::joined);
  }

  /** The last space up to this index that lies in no quantity, or -1. */
  public static int lastBreak(String text, int index) {
    return QUANTITY
        .matcher(text)
        .replaceAll(found -> joined(found.group()))
        .lastIndexOf(' ', index);
  }

  private static String joined(String quantity) {
    return quantity.replace(' ', '\u00a0');
  }

  /** The HTML's text and attributes must be escaped, as templates leave them. */
  private static String rewritten(String html, UnaryOperator<String> keep) {
    StringBuilder marked = new StringBuilder(html.length());
    Matcher quantity = QUANTITY.matcher(html);
    Matcher plain = PLAIN.matcher(html);
    int copied = 0;
    for (int text = 0; text < html.length(); ) {
      int tag = next(html, "<", text);
      if (hasDigitAndSpace(html, text, tag)) {
        quantity.region(text, tag);
        while (quantity.find()) {
          marked.append(html, copied, quantity.start()).append(keep.apply(quantity.group()));
          copied = quantity.end();
        }
      }
      boolean skips = plain.region(tag, html.length()).lookingAt();
      text = next(html, ">", skips ? next(html, "</" + plain.group(1), tag) : tag) + 1;
    }
    return marked.append(html, copied, html.length()).toString();
  }

  /** Most of a page's texts have not, and this is far quicker than the pattern. */
  private static boolean hasDigitAndSpace(String html, int from, int to) {
    boolean digit = false;
    boolean space = false;
    for (int at = from; at < to; at++) {
      digit |= Character.isDigit(html.charAt(at));
      space |= html.charAt(at) == ' ';
    }
    return digit && space;
  }

  private static int next(String html, String wanted, int from) {
    int found = html.indexOf(wanted, from);
    return found < 0 ? html.length() : found;
  }
}
