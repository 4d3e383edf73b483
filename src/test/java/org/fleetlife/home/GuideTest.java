package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guide is for the depot, so it stays short and leaves formulas to the reference. */
class GuideTest {
  private static final int MOST_WORDS = 12_000;

  /** A sign of mathematics, a Greek letter, a raised or lowered sign, arithmetic, or f(x). */
  private static final Pattern FORMULA =
      Pattern.compile(
          "[=^−·²³¹\\p{InMathematicalOperators}\\p{InGreek}\\p{InSuperscriptsAndSubscripts}]"
              + "|\\S [+*/] \\S|\\p{L}\\(");

  @Test
  void isShort() throws IOException {
    assertThat(String.join(" ", lines()).split("\\s+").length).isBetween(1_000, MOST_WORDS);
  }

  @Test
  void hasNoFormula() throws IOException {
    assertThat(lines()).isNotEmpty().filteredOn(line -> FORMULA.matcher(line).find()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = b", "the product of (1 − s)", "below e⁻⁷", "H(time)", "k + n", "β"})
  void aFormulaWouldBeNoticed(String formula) {
    assertThat(formula).containsPattern(FORMULA);
  }

  private static List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Path.of("docs", "guide"))) {
      for (Path page : pages.toList()) {
        lines.addAll(Files.readAllLines(page));
      }
    }
    return lines;
  }
}
