package org.fleetlife.kind.lifefit;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fleetlife.fleet.history.MadeUpFleet;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WarmUpTest {
  @Inject WarmUp warmUp;
  @Inject Sql sql;

  /** The application only logs a failure here, so nothing else would show one. */
  @Test
  void theMadeUpFleetCanBeFittedAndLeavesNoRecord() {
    long events = sql.number("select count(*) from event");

    assertThat(warmUp.round(MadeUpFleet.read(sql))).hasSize(64);
    assertThat(sql.number("select count(*) from event")).isEqualTo(events);
  }

  @Test
  void theRoundOnTheDepotsOwnRecordsSavesNoStudy() {
    TestFleet fleet = TestFleet.of(Api.as("engineer"), "hours");
    fleet.wearOut();
    long studies = sql.number("select count(*) from study");

    assertThat(warmUp.roundOn(fleet.type())).isEqualTo(11);
    assertThat(sql.number("select count(*) from study")).isEqualTo(studies);
    assertThat(warmUp.largestType()).isNotBlank();
  }
}
