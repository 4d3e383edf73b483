package org.fleetlife.fleet.spelling;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fleetlife.web.Texts;

/** Tells names that are the same but for how they were typed, and those that only look the same. */
public final class Spelling {
  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212\\ufe63\\uff0d]");

  /** The soft hyphen, and the marks of no width that pasted text brings along. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\u00ad\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\ufeff]");

  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");

  /** Between digits a separator tells 1-11 from 11-1; elsewhere it is a matter of habit. */
  private static final Pattern LOOSE_SEPARATORS =
      Pattern.compile("(?<!\\d)[-\\s_./]+|[-\\s_./]+(?!\\d)");

  /** Cyrillic and Greek capitals, each above the Latin one that it looks like. */
  private static final String FOREIGN = "АВЕКМНОРСТУХІЈЅЗΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";

  private static final String LATIN = "ABEKMHOPCTYXIJS3ABEZHIKMNOPTYX";

  private Spelling() {}

  /** The name with every kind of dash as a hyphen, and without the marks that nobody can see. */
  public static String plain(String name) {
    String plain = DASHES.matcher(UNSEEN.matcher(name).replaceAll("")).replaceAll("-").strip();
    return plain.isEmpty() ? name : plain;
  }

  /** Equal for names that a reader would take for one: KP-7 in either alphabet, KP 7, KP-07. */
  public static String look(String name) {
    String text = Normalizer.normalize(plain(name), Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int foreign = letters[i] < 0x80 ? -1 : FOREIGN.indexOf(letters[i]);
      letters[i] = foreign < 0 ? letters[i] : LATIN.charAt(foreign);
    }
    String digits = new String(letters).replaceAll("(?<=\\d)O|(?<!\\p{L})O(?=\\d)", "0");
    return LOOSE_SEPARATORS
        .matcher(LEADING_ZEROS.matcher(digits).replaceAll(""))
        .replaceAll("")
        .replaceAll("[\\s_./]", "-");
  }

  /** A sentence on two different names that look alike. */
  public static String warning(String one, String other) {
    return (scripts(one).equals(scripts(other))
            ? "%s and %s look alike, but count as two. If they are one, spell them the same."
            : "%s and %s look alike, but count as two: they differ in Latin, Cyrillic or Greek"
                + " letters. If they are one, spell them the same.")
        .formatted(Texts.quoted(one), Texts.quoted(other));
  }

  private static List<Character.UnicodeScript> scripts(String name) {
    return name.codePoints()
        .filter(letter -> letter >= 0x80 && Character.isLetter(letter))
        .mapToObj(Character.UnicodeScript::of)
        .toList();
  }
}
