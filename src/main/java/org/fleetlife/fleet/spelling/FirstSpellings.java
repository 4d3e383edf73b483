package org.fleetlife.fleet.spelling;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Takes names that differ only in case or spacing for one, under the spelling that came first. */
public final class FirstSpellings {
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");

  private final Map<String, String> byKey = new HashMap<>();
  private final Map<String, String> seen = new HashMap<>();

  /** Equal for two spellings of one name. */
  public static String key(String name) {
    String plain = Normalizer.normalize(Spelling.plain(name), Normalizer.Form.NFKC);
    return SPACE.matcher(plain).replaceAll("").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** The first spelling of this name, with single spaces. A large study asks from two threads. */
  public synchronized String of(String name) {
    return seen.computeIfAbsent(
        name,
        given ->
            byKey.computeIfAbsent(key(given), key -> SPACE.matcher(given).replaceAll(" ").strip()));
  }
}
