package org.fleetlife.kind.maintenanceadvice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.testing.SimulatedFleet.weibull;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.SimulatedFleet;
import org.junit.jupiter.api.Test;

class AdviceIT {
  @Test
  void aLogBecomesAdviceAndApprovedAdviceBecomesDueWork() {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    SimulatedFleet world =
        new SimulatedFleet(
            Map.of("Coast", weibull(3, 400), "Inland", weibull(3, 1200)), 0, true, 1500);
    List<SimulatedFleet.Entry> log = world.log(40, 4000, 1);
    String type = "Bilge pump";
    try (Chromium engineer = Chromium.as(admin.newUser("engineer"))) {
      upload(engineer, "units", SimulatedFleet.unitsFile(type, log));
      upload(engineer, "events", world.eventsFile(type, log, 5000));
      engineer
          .open("/")
          .click("What should we do with this equipment?")
          .sees("Coast wears")
          .sees("Mean cost of")
          .screenshot("advice-form");
      engineer
          .click("Save the study")
          .sees("Coast: Renew sooner")
          .screenshot("advice")
          .click("Submit for review")
          .sees("Submitted");
    }
    try (Chromium manager = Chromium.as(admin.newUser("manager"))) {
      manager.click("Maintenance advice: " + type).click("Approve").sees("Approved");
      manager
          .open("/due?type=Bilge+pump&site=Coast")
          .sees("Overdue (20)")
          .sees(type + "/0")
          .screenshot("advice-due");
    }
  }

  private static void upload(Chromium tab, String table, String text) {
    tab.open("/imports/new?table=" + table)
        .field("file")
        .setInputFiles(new FilePayload(table + ".csv", "text/csv", text.getBytes(UTF_8)));
    tab.page().getByRole(AriaRole.BUTTON).getByText("Upload").click();
    tab.sees("The start of the file")
        .click("Continue")
        .sees("can be imported")
        .click("Import the file")
        .sees("from " + table + ".csv");
  }

  @Test
  void aQuestionIsAnsweredInTheReviewAndItsRowMovesIntoTheTotal() {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    String type =
        SimulatedFleet.of(weibull(3, 1000), 1, false, SimulatedFleet.NONE)
            .importAs(admin, 20, 2500, 800);
    admin
        .put(
            "/types/" + admin.get("/types?q=" + type).json().at("/items/0/id") + "/costs",
            Map.of("plannedCost", 1000))
        .expect(200);

    try (Chromium tab = Chromium.as(admin)) {
      tab.open("/fleet-reviews/all")
          .choose("type", type)
          .click("Review the fleet")
          .sees("Provisional, and outside the total")
          .sees("No change is shown to save money")
          .sees("Were failures written down as fully")
          .screenshot("review-question");
      assertThat(tab.faults()).isEmpty();

      tab.choose("evenLogging", "Yes")
          .click("Keep the answer")
          .sees("1 change would save about")
          .screenshot("review-answered");
      assertThat(tab.words()).doesNotContain("Provisional");
    }
  }
}
