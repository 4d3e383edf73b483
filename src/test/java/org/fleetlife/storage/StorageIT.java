package org.fleetlife.storage;

import static org.assertj.core.api.Assertions.assertThat;

import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StorageIT {
  @BeforeAll
  static void needsChromium() {
    Chromium.require();
  }

  @Test
  void anInspectionRoundLeadsToASavedForecastForANewSite() {
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin().newUser("engineer"))) {
      tab.open("/storage")
          .screenshot("storage-lots")
          .click("Inspection round")
          .choose("site", "Demo upland store");
      tab.sees("0 of 3 ticked").click("Save the round").sees("No lot is marked as inspected");
      tab.page().locator("[data-tick=all]").click();
      tab.sees("3 of 3 ticked").click("Untick all").sees("0 of 3 ticked");
      tab.page().getByLabel("DEMO-B41, ageing").fill("4");
      tab.page().getByLabel("DEMO-B42, corrosion").fill("900");
      tab.sees("2 of 3 ticked");
      tab.click("Save the round").sees("900 cannot have failed").screenshot("storage-round");
      tab.page().getByLabel("DEMO-B42, corrosion").fill("3");
      tab.click("Save the round")
          .sees("2 lots inspected, 7 units found failed")
          .screenshot("storage-inspections");

      tab.open("/storage")
          .click("How long does it keep")
          .choose("site", "Demo river depot")
          .sees("at 1 site");
      tab.sees("Inspect or re-preserve after").screenshot("storage-life");

      tab.open("/storage").click("How will a new type keep").sees("Each year in storage takes");
      tab.fill("forecast.temperature", "35")
          .fill("forecast.humidity", "140")
          .fill("forecast.years", "8");
      tab.sees("humidity of 140% is impossible");
      tab.fill("forecast.humidity", "60").sees("outside the observed range: temperature is 35");
      tab.fill("forecast.temperature", "15").sees("after 8 years at 15 °C and 60% humidity");
      assertThat(tab.words()).doesNotContain("outside the observed");
      tab.click("Save the study")
          .sees("The study is saved")
          .sees("To keep 90% sound there")
          .screenshot("storage-forecast");
    }
  }

  @Test
  void measuredDriftLeadsOnToAStorageLife() {
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin().newUser("engineer"))) {
      tab.open("/storage").click("DEMO-J-001").sees("Holding pressure").screenshot("storage-lot");
      tab.open("/studies/new/degradation?type=Demo+hydraulic+jack")
          .sees("is the first to reach its limit");
      tab.click("Save the study").sees("The study is saved").screenshot("storage-degradation");
      tab.click("How long does it keep")
          .sees("Inspect or re-preserve after")
          .click("Save the study")
          .sees("12 failures");
    }
  }
}
