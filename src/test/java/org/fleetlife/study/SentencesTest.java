package org.fleetlife.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fleetlife.study.report.Sentences;
import org.junit.jupiter.api.Test;

class SentencesTest {
  @Test
  void aCountOrAListOfNamesIsToldOnlyWhereThereAreAny() {
    Sentences sentences =
        new Sentences()
            .addCount(0, "unit", "Retired: %s.")
            .addCount(1200, "unit", "Over 5% idle: %s.")
            .addNames(List.of(), "Never measured: %s.")
            .addNames(List.of("%s", "B", "C", "D", "E", "F", "G"), "Measured once: %s.");

    assertThat(sentences.toList())
        .containsExactly("Over 5% idle: 1,200 units.", "Measured once: %s, B, C, D, E and 2 more.");
  }
}
