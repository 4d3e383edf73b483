package org.fleetlife.kind.economiclife;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

class EconomicLifeIT {
  private static final String LOADER = "Demo wheel loader";

  @Test
  void fromATypesPageToAnApprovedStudyItsCapitalPlanAndAUnitsLimit() {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    Api manager = admin.newUser("manager");
    String study;
    try (Chromium engineer = Chromium.as(admin.newUser("engineer"))) {
      engineer
          .open("/types")
          .click(LOADER)
          .click("When should we replace these units?")
          .sees("Kept with " + LOADER)
          .fill("price", "110000")
          .sees("Replace these units at")
          .screenshot("life-form");
      engineer
          .click("Save the study")
          .sees("so the change would save")
          .sees("How far the answer moves")
          .click("Submit for review")
          .sees("Submitted");
      study = engineer.page().url();
    }
    try (Chromium tab = Chromium.as(manager)) {
      tab.open(study).click("Approve").sees("This study is in force");
      look(tab, "life-study");
      tab.open("/types")
          .click(LOADER)
          .sees("110,000.00")
          .screenshot("life-type")
          .click("Capital plan")
          .sees("Unit by unit");
      tab.fill("budget", "lots").field("budget").press("Enter");
      tab.sees("The budget cannot be used").fill("budget", "450000").field("budget").press("Enter");
      tab.sees("4 in the first year");
      look(tab, "life-plan");
      assertThat(tab.page().waitForDownload(() -> tab.click("CSV")).path())
          .content(UTF_8)
          .contains("DEMO-L-", ",replace,", ",wait,");
    }

    planAnInspection(admin, manager);
    try (Chromium tab = Chromium.as(admin.newUser("technician"))) {
      tab.open("/units?q=DEMO-L-008").click("DEMO-L-008").sees("A repair may cost up to about");
      look(tab, "life-unit");
      tab.open("/events/new?serial=DEMO-L-008&kind=check")
          .sees("Repair limit")
          .sees("40,000")
          .sees("its cost is above today's limit");
      look(tab, "life-inspection");
      tab.fill("extension", "300").click("Save").sees("Saved: Check");
      tab.open(
              "/events/"
                  + admin.get("/events?serial=DEMO-L-008&kind=check").json().at("/items/0/id"))
          .sees("its cost is above today's limit");
    }
  }

  private static void planAnInspection(Api author, Api manager) {
    long id =
        author
            .post(
                "/studies",
                Map.of(
                    "kind",
                    "overhaul-interval",
                    "records",
                    Map.of("type", LOADER),
                    "input",
                    Map.of(
                        "shape",
                        2,
                        "scale",
                        2000,
                        "overhaulCost",
                        40_000,
                        "repairCost",
                        2000,
                        "extension",
                        500,
                        "tolerance",
                        0.05)))
            .id();
    author.post("/studies/" + id + "/submit", "{}").expect(200);
    manager.post("/studies/" + id + "/approve", "{}").expect(200);
  }

  private static void look(Chromium tab, String name) {
    assertThat(tab.screenshot(name).faults()).isEmpty();
    tab.page().setViewportSize(Chromium.PHONE_WIDTH, 844);
    assertThat(tab.screenshot(name + "-phone").faults()).isEmpty();
    tab.page().setViewportSize(1440, 900);
  }
}
