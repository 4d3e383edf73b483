package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.fleetlife.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6,5|6.5",
        "0,125|0.125",
        "1.200|1.2",
        "1 200|1200",
        "1,200.5|1200.5",
        "1.200,5|1200.5",
        "1,200,000|1200000",
        "1234,567|1234.567",
        "−3|-3",
        "2e-3|0.002"
      })
  void readsNumbersAsPeopleTypeThem(String typed, String number) {
    assertThat(TypedValues.number(Field.number("x", "X"), typed)).isEqualByComparingTo(number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,200", "12 34", "1,2,3", "1.200.5", "NaN", "Infinity", "0x10", "5d", "1e99999"})
  void refusesWhatCouldMeanSomethingElse(String typed) {
    assertThatThrownBy(() -> TypedValues.number(Field.number("x", "X"), typed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(typed);
  }

  @Test
  void anAmountAsksAboutThreeDecimalsWhateverItsNameAndSettings() {
    Field budget =
        Field.amount("budget", "Budget")
            .optional()
            .unit("EUR")
            .hint("A year's")
            .initial("1")
            .when("plan", "true")
            .suggestedBy("/budgets");

    assertThatThrownBy(() -> TypedValues.number(budget, "250.000"))
        .hasMessageContaining("could mean 250000 or 250.");
    assertThat(TypedValues.shown(budget, new BigDecimal("1.234"))).isEqualTo("1.2340");
  }
}
