package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void theTimeZoneIsANameInAnyCaseAndNeverAnOffset() {
    assertThat(Settings.from(Map.of("FLEETLIFE_TIME_ZONE", "america/chicago")).timeZone())
        .isEqualTo(ZoneId.of("America/Chicago"));
    assertThatThrownBy(() -> Settings.from(Map.of("FLEETLIFE_TIME_ZONE", "+02:00")))
        .hasMessageStartingWith("FLEETLIFE_TIME_ZONE must name a zone");
  }

  @Test
  void aNumberOutOfRangeIsRefusedByItsVariable() {
    assertThatThrownBy(() -> Settings.from(Map.of("FLEETLIFE_IDLE_MINUTES", "0")))
        .hasMessageStartingWith("FLEETLIFE_IDLE_MINUTES must be a number from 1 to 720");
  }
}
