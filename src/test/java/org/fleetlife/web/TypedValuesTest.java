package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fleetlife.model.Refusal;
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
    assertThat(TypedValues.number("x", typed)).isEqualByComparingTo(number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,200", "12 34", "1,2,3", "1.200.5", "NaN", "Infinity", "0x10", "5d", "1e99999"})
  void refusesWhatCouldMeanSomethingElse(String typed) {
    assertThatThrownBy(() -> TypedValues.number("x", typed))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(typed);
  }
}
