package org.fleetlife.runin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;

class RunInIT {
  @Test
  void fromAnEnteredRunInToASavedDuration() {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    TestFleet fleet = TestFleet.of(admin, "hours", "Pump", "Fan");
    String serial = fleet.unit();
    try (Chromium tab = Chromium.as(admin)) {
      tab.click("Run-ins").click("Open a run-in");
      tab.fill("serial", serial)
          .fill("repairKind", "overhaul")
          .fill("start", "2024-03-01")
          .screenshot("run-in-new")
          .click("Open the run-in");
      for (String hour : List.of("0.5", "2", "4", "9", "120")) {
        tab.fill("hour", hour)
            .choose("component", "Pump")
            .fill("cost", "150")
            .click("Add the failure")
            .sees("Saved the failure at " + hour + " h");
      }
      tab.screenshot("run-in-open")
          .fill("hours", "200")
          .click("Close the run-in")
          .sees("Closed after 200 h");

      tab.click("Fit run-ins like this")
          .sees("After repair the failure rate starts at")
          .click("Save the study");
      tab.sees("How long should run-in last?")
          .screenshot("run-in-fit")
          .click("How long should run-in last?");

      assertThat(tab.field("runInRepairCost").inputValue()).isEqualTo("150");
      tab.fill("runInCostPerHour", "30")
          .fill("fieldRepairCost", "1500")
          .fill("serviceTime", "500")
          .click("Show the result");
      tab.sees("Run each unit in for").screenshot("run-in-duration-form").click("Save the study");
      tab.page().waitForURL(Pattern.compile("/studies/\\d+$"));
      tab.sees("Cost decides")
          .sees("chance that this duration costs within 5% of the best")
          .screenshot("run-in-duration");
    }
  }
}
