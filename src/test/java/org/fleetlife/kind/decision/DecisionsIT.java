package org.fleetlife.kind.decision;

import static org.assertj.core.api.Assertions.assertThat;

import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

/** From the demo's failure log to each maintenance decision, in the browser. */
class DecisionsIT {
  private static final String SAVED = "The study is saved";

  @Test
  void theLogLeadsToAMaintenanceIntervalAndToAGuaranteeWithNothingTyped() {
    try (Chromium tab = open()) {
      String fit = saveFit(tab, "type=Demo standby pump");
      tab.click("When should we renew a part").sees("Mean downtime of").sees("Maintain at");
      tab.screenshot("maintenance-preview");
      // The demo's pumps have shape 2.8 and scale 900 h, and a failure costs about four renewals.
      assertThat(save(tab, "maintenance"))
          .containsPattern("Maintain at [45]\\d\\d(\\.\\d)? h.*chance");
      tab.sees("Utilisation").sees("Which input moves the answer most");

      tab.open(fit).click("Which interval is safe").sees("Price of the guarantee");
      assertThat(save(tab, "guarantee")).containsAnyOf("at most", "In the worst case");
    }
  }

  @Test
  void aTypeMeteredInKilometresIsAskedForItsUsagePerHour() {
    try (Chromium tab = open()) {
      saveFit(tab, "type=Demo haul truck&component=Brake set");
      tab.click("When should we renew a part").click("Save the study");
      tab.sees("Give the km covered in an hour").screenshot("maintenance-km-asked");
      tab.fill("usagePerHour", "30").click("Show the result").sees("Maintain at");
      assertThat(save(tab, "maintenance-km")).containsPattern("Maintain at \\d\\d,\\d{3} km");
    }
  }

  @Test
  void theLogLeadsToAReadinessStudy() {
    try (Chromium tab = open()) {
      tab.open("/studies/new").click("Will standby equipment work when called?");
      tab.choose("type", "Demo standby pump").sees("found at checks").sees("Readiness is");
      tab.screenshot("readiness-preview")
          .fill("target", "99.5")
          .click("Show the result")
          .sees("cannot be reached");
      tab.fill("target", "95").click("Show the result").sees("target of 95%");
      assertThat(save(tab, "readiness")).containsPattern("Readiness is 9\\d");
      tab.sees("States and their shares of time");
    }
  }

  @Test
  void anOverhaulStudyLeadsToAVerdictOnItsData() {
    try (Chromium tab = open()) {
      saveFit(tab, "type=Demo generator");
      tab.click("When should we overhaul?").sees("Mean cost of").sees("Overhaul at");
      assertThat(save(tab, "overhaul-from-fit")).contains("chance that this costs within 5%");
      tab.click("Do we have enough data").sees("at least");
      assertThat(save(tab, "accuracy")).contains("The data are enough");
    }
  }

  @Test
  void thePapersExamplesLoadWithOneClick() {
    try (Chromium tab = open()) {
      tab.open("/studies/new/overhaul-interval?start=table")
          .click("Lanetsky and Kobzev")
          .sees("from 729.8 to 1,370 h");
      tab.fill("shape", "0.9")
          .click("Show the result")
          .sees("An overhaul does not pay")
          .screenshot("overhaul-does-not-pay");
      tab.open("/studies/new/guaranteed-interval?start=table")
          .click("Mogilevich")
          .sees("Maintain at 63.57 h");
      tab.screenshot("guarantee-example");
      tab.open("/studies/new/readiness?start=table")
          .click("Lanetsky, Burtsev")
          .sees("may rise to 0.4667 h");
      tab.screenshot("readiness-example");
    }
  }

  private static Chromium open() {
    Chromium.require();
    return Chromium.as(PackagedApp.shared().admin());
  }

  /** Gives the saved fit's address. */
  private static String saveFit(Chromium tab, String records) {
    tab.open("/studies/new/life-fit?" + records).sees("Probability plot");
    return tab.click("Save the study").sees(SAVED).page().url();
  }

  /** Gives the saved study's answer. */
  private static String save(Chromium tab, String picture) {
    tab.click("Save the study").sees(SAVED).screenshot(picture);
    return tab.page().locator(".answer").innerText();
  }
}
