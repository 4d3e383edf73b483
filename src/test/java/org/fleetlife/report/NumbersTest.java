package org.fleetlife.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.035319|2.035",
        "11792.18|11,792",
        "0|0",
        "-0.00123456|-0.001235",
        "999.96|1,000",
        "6.189628e21|6.19×10²¹",
        "1.2927e-6|1.293×10⁻⁶",
        "NaN|–",
        "Infinity|–"
      })
  void roundsToFourDigitsButKeepsWholeNumbers(double value, String text) {
    assertThat(Numbers.format(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0.05,5%", "0.9683,96.8%", "0.99996,99.996%", "1,100%"})
  void aShareShortOfOneNeverReadsAsAll(double share, String text) {
    assertThat(Numbers.percent(share)).isEqualTo(text);
  }

  @Test
  void exactTextParsesBackToTheSameDouble() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      double value = Math.exp(random.nextDouble(-60, 60));
      assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }
    assertThat(Numbers.exact(1200)).isEqualTo("1200");
  }
}
