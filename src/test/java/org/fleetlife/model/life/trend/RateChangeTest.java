package org.fleetlife.model.life.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RateChangeTest {
  @Test
  void isTwiceTheSmallerBinomialTail() {
    // 3 of 4 failures in a quarter of the exposure: (4·3 + 1)/256 for 3 or more.
    assertThat(RateChange.pValue(1, 300, 3, 100)).isCloseTo(26.0 / 256, within(1e-14));
    assertThat(RateChange.pValue(3, 100, 1, 300)).isCloseTo(26.0 / 256, within(1e-14));
  }

  @Test
  void equalRatesAndNoFailuresShowNoChange() {
    assertThat(RateChange.pValue(20, 200, 10, 100)).isEqualTo(1);
    assertThat(RateChange.pValue(0, 200, 0, 100)).isEqualTo(1);
  }
}
