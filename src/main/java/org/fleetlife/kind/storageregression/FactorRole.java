package org.fleetlife.kind.storageregression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fleetlife.web.Coded;

/** The factors that the form knows, recognised in a table by their headers. */
enum FactorRole implements Coded {
  YEARS("\\byears?\\b|\\bлет\\b|\\bгод|\\bрок[иі]"),
  TEMPERATURE("\\btemp(erature)?\\b|температур"),
  HUMIDITY("\\bhumidity\\b|\\brh\\b|влажност|вологіст");

  private final Pattern header;

  FactorRole(String words) {
    header = Pattern.compile(words, Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** The place of this factor among the names, or −1. Its own name wins over a likeness. */
  int placeIn(List<String> names) {
    int exact = names.indexOf(code());
    return exact >= 0
        ? exact
        : IntStream.range(0, names.size())
            .filter(j -> resembles(names.get(j)))
            .findFirst()
            .orElse(-1);
  }

  /** "Temperature × years" is neither of the two, so only one role may claim a header. */
  private boolean resembles(String name) {
    String words = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return !words.matches(".*[*×²^].*|.*\\bsquared\\b.*")
        && Arrays.stream(values())
            .allMatch(role -> role.header.matcher(words).find() == (role == this));
  }
}
