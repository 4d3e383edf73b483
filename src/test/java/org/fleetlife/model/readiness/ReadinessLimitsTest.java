package org.fleetlife.model.readiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ReadinessLimitsTest {
  private static final Standby.Call CALL = new Standby.Call(0.3, 0.98, 0.995, 0.25, 0.5, 0.995);
  private static final Standby RELIABLE = new Standby(300, 0.0002, 0.5, 0.5, 2, CALL);
  private static final Standby FRAGILE = new Standby(1, 0.0002, 0.5, 0.5, 2, CALL);

  @Test
  void eachLimitLiesOnTheTargetWithLongerValuesBelowIt() {
    ReadinessLimits limits = new ReadinessLimits(RELIABLE, 2, 72, 0.96);
    double repair = limits.longestRepairTime().orElseThrow();
    double period = limits.longestCheckPeriod().orElseThrow();
    assertThat(limits.atRepairTime(repair)).isCloseTo(0.96, within(1e-12));
    assertThat(limits.atPeriod(period)).isCloseTo(0.96, within(1e-12));
    assertThat(limits.atRepairTime(repair * 1.001)).isLessThan(0.96);
    assertThat(limits.atPeriod(period * 1.001)).isLessThan(0.96);
    assertThat(limits.bestCheckPeriod()).isEmpty();
  }

  @Test
  void theBestPeriodBeatsItsNeighbours() {
    ReadinessLimits limits = new ReadinessLimits(FRAGILE, 8, 72, 0.5);
    double best = limits.bestCheckPeriod().orElseThrow();
    assertThat(limits.atPeriod(best * 0.999)).isLessThan(limits.atPeriod(best));
    assertThat(limits.atPeriod(best * 1.001)).isLessThan(limits.atPeriod(best));
    assertThat(limits.longestCheckPeriod()).isEmpty();
  }

  @Test
  void aTargetMetOnlyAtThePeakStillHasALongestPeriod() {
    ReadinessLimits limits = new ReadinessLimits(FRAGILE, 8, 72, 0.5);
    double best = limits.bestCheckPeriod().orElseThrow();
    ReadinessLimits narrow = new ReadinessLimits(FRAGILE, 8, 72, limits.atPeriod(best) - 1e-11);
    assertThat(narrow.longestCheckPeriod().orElseThrow()).isBetween(best, best * 1.001);
  }

  @Test
  void thePapersCustomaryFigureNeedsAHigherMissionReliabilityThanItPrints() {
    assertThat(paper(0.99).longestRepairTimeByAvailability().orElseThrow())
        .isCloseTo(1.684, within(5e-4));
    assertThat(paper(0.99166).longestRepairTimeByAvailability().orElseThrow())
        .isCloseTo(1.754, within(5e-4));
    assertThat(paper(0.99).longestRepairTime().orElseThrow()).isCloseTo(0.467, within(5e-4));
  }

  private static ReadinessLimits paper(double mission) {
    Standby.Call call = new Standby.Call(0.001, 0.95, 0.99, 0, 0.25, mission);
    return new ReadinessLimits(new Standby(40, 0, 0.5, 0.1, 0.15, call), 0.44, 12, 0.95);
  }
}
