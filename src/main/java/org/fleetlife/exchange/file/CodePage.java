package org.fleetlife.exchange.file;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/**
 * Tells Windows-1251 from 1252 by which of them makes words of the bytes. A statistical detector
 * always names some encoding, however short the file; this one says when it cannot tell.
 */
final class CodePage {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Parts words: ASCII but for letters, and the signs that both pages share. */
  private static final String GAP = "[\\x00-\\x7f&&[^A-Za-z]]\u00a0°±µ§©®«»·–—‘’“”„…•™";

  private static final Pattern WORD = Pattern.compile("[^" + GAP + "]+");
  private static final Pattern CYRILLIC_WORD =
      Pattern.compile("[А-ЯЁІЇЄҐЎ]?[а-яёіїєґў]{1,40}|[А-ЯЁІЇЄҐЎ]{1,40}|к[ВГ][тАц]?|[№€]");
  private static final Pattern WESTERN_WORD =
      Pattern.compile(
          "[A-Za-z][À-ÿŠšŒœŽž]{1,2}[A-Za-z]?|[À-ÿŠšŒœŽž]{1,2}[A-Za-z]|[A-Za-z]?[€£¥¢½¼¾²³ºª´][A-Za-z]?"
              + "|[àéèÀ×Ø¿¡]");

  private CodePage() {}

  static Charset of(byte[] evidence, int line) {
    String cyrillic = new String(evidence, CYRILLIC);
    String western = new String(evidence, WESTERN);
    double asCyrillic = shareOfWords(cyrillic, CYRILLIC_WORD);
    double asWestern = shareOfWords(western, WESTERN_WORD);
    if (cyrillic.equals(western) || (asWestern >= 0.75 && asCyrillic < asWestern)) {
      return WESTERN;
    }
    if (asCyrillic >= 0.75 && asWestern < asCyrillic) {
      return CYRILLIC;
    }
    String message =
        "The file is not UTF-8, and its letters do not show which encoding it has. Set encoding,"
            + " such as windows-1251 for Cyrillic or windows-1252 for Western European text.";
    throw new Refusal(List.of(new Problem("encoding", message, line)));
  }

  private static double shareOfWords(String text, Pattern plausible) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
        .mapToInt(word -> plausible.matcher(word).matches() ? 1 : 0)
        .average()
        .orElse(0);
  }
}
