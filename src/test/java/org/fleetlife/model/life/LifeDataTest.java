package org.fleetlife.model.life;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LifeDataTest {
  @Test
  void aRowThatEntersAtAFailureIsARepair() {
    LifeData data = LifeData.builder().failed(0, 5, 1).failed(5, 9, 1).suspended(9, 12, 1).build();
    assertThat(data.repairs()).isEqualTo(2);
    assertThat(data.units()).isEqualTo(1);
  }

  @Test
  void repairsAreFoundInAShuffledTable() {
    LifeData data = LifeData.builder().suspended(9, 12, 1).failed(5, 9, 1).failed(0, 5, 1).build();
    assertThat(data.repairs()).isEqualTo(2);
  }

  @Test
  void anotherUnitEnteringAtTheSameAgeIsNoRepair() {
    LifeData data = LifeData.builder().unit("A").failed(0, 5, 1).unit("B").failed(5, 9, 1).build();
    assertThat(data.minimalRepair()).isFalse();
    assertThat(data.units()).isEqualTo(2);
  }

  @Test
  void rowsAtAgeZeroAreLeftOut() {
    LifeData data = LifeData.builder().failed(0, 0, 3).suspended(0, 0, 2).failed(0, 4, 1).build();
    assertThat(data.size()).isEqualTo(1);
    assertThat(data.failures()).isEqualTo(1);
    assertThat(data.deadOnArrival()).isEqualTo(3);
  }
}
