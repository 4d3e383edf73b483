package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fleetlife.sql.Sql;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MadeUpFleetTest {
  @Inject Sql sql;

  /** Nothing in the application calls it, so nothing else would show that it had broken. */
  @Test
  @SuppressWarnings("deprecation")
  void itCanStillBeRead() {
    FleetLog fleet = MadeUpFleet.read(sql);

    assertThat(fleet.eventCount()).isEqualTo(100_000);
    assertThat(MadeUpFleet.siteNames()).containsKey(fleet.units().get(0).siteId());
  }
}
