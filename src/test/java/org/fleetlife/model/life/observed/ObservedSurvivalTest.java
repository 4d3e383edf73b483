package org.fleetlife.model.life.observed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fleetlife.model.life.LifeData;
import org.junit.jupiter.api.Test;

class ObservedSurvivalTest {
  @Test
  void kaplanMeierHonoursEntryTiesAndCounts() {
    // At 2: 1 of 4 at risk. At 5: 2 of 4, as one has left, two have joined and one joins only at 5.
    ObservedSurvival observed =
        ObservedSurvival.of(
            LifeData.builder()
                .failed(0, 5, 2)
                .suspended(5, 8, 1)
                .suspended(3, 5, 2)
                .failed(0, 2, 1)
                .suspended(0, 4, 1)
                .build());
    assertThat(observed.at(1.9)).isEqualTo(1);
    assertThat(observed.at(2)).isEqualTo(0.75);
    assertThat(observed.at(7)).isEqualTo(0.375);
    assertThat(observed.cumulativeFailures(1)).isEqualTo(0.75);
  }

  @Test
  void turnbullSharesAWideIntervalInProportion() {
    // The likelihood p1·p2³·(p1 + p2)⁴·p3² peaks at p3 = 0.2 and p1 : p2 = 1 : 3.
    ObservedSurvival observed =
        ObservedSurvival.of(
            LifeData.builder()
                .foundFailed(0, 0, 2, 4)
                .foundFailed(0, 1, 2, 3)
                .suspended(0, 2, 2)
                .foundFailed(0, 0, 1, 1)
                .build());
    assertThat(observed.estimator()).isEqualTo("Turnbull");
    assertThat(observed.at(1)).isCloseTo(0.8, within(1e-8));
    assertThat(observed.at(2)).isCloseTo(0.2, within(1e-8));
  }

  @Test
  void turnbullCountsLateEntrantsOnlyFromTheirEntry() {
    // 1 of 2 fails in the first year; 1 of 4 in the second.
    ObservedSurvival observed =
        ObservedSurvival.of(
            LifeData.builder()
                .foundFailed(0, 0, 1, 1)
                .foundFailed(0, 1, 2, 1)
                .suspended(1, 2, 3)
                .build());
    assertThat(observed.at(2)).isCloseTo(0.5 * 0.75, within(1e-8));
  }
}
