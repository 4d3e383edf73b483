package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

class DueListIT {
  @Test
  void anApprovedIntervalMakesAUnitOverdueUntilItsOverhaulIsLogged() {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    PlannedFleet fleet = PlannedFleet.of(admin, "hours");
    String worn = fleet.unit(1000, "");
    fleet.log(worn, 2, "reading", 1500);
    String other = fleet.unitAt(900, "");
    fleet.submit(1000, Map.of());

    try (Chromium manager = Chromium.as(admin.newUser("manager"))) {
      manager.sees("Waiting for review").click("Overhaul of " + fleet.type());
      manager.click("Approve").sees("Approved");
    }
    try (Chromium technician = Chromium.as(admin.newUser("technician"))) {
      technician.click("Open the due list").choose("type", fleet.type());
      technician.page().waitForURL(url -> url.contains("type="));
      technician.sees("Overdue (1)").sees(worn).screenshot("due-list");
      technician.click("Log work").fill("meter", "1503").click("Save").sees("2,503 h");
      technician.open("/due?type=" + fleet.type()).sees("Overdue (0)").sees(other);
      assertThat(technician.words()).doesNotContain(worn);
    }
  }
}
