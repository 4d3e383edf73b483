package org.fleetlife.exchange.cell;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Compares words as people mean them, and quotes them in messages. */
public final class Words {
  private static final int QUOTED = 40;
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+|ʼ");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private Words() {}

  /** Lower-case letters and digits only, so that "Serial No." equals "serial_no". */
  public static String key(String text) {
    String plain = fold(text).replace('ё', 'е');
    String key = NO_LETTER.matcher(plain).replaceAll("");
    return key.isEmpty() ? plain : key;
  }

  /** A short, printable quotation of a cell. */
  public static String quote(String text) {
    String start = text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text;
    return "“" + CONTROL.matcher(start).replaceAll(" ") + "”";
  }

  /** Lower case, with full-width forms and every kind of space made plain. */
  @API(status = INTERNAL)
  public static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
  }
}
