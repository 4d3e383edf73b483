package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

/** Each kind of work is entered or approved, shows as overdue, is logged, and moves on. */
class DueWorkIT {
  private Api admin;
  private PlannedFleet fleet;

  @Test
  void fourKindsOfWorkShareOneList() {
    Chromium.require();
    admin = PackagedApp.shared().admin();
    fleet = PlannedFleet.of(admin, "hours");
    String unit = fleet.unitAt(1500, "");
    String batch = Api.unique("Radios");
    fleet.storeAnOldBatch(batch);
    long overhaul =
        fleet.submit(
            "overhaul-interval",
            Map.of(
                "shape",
                2.5,
                "scale",
                1000,
                "overhaulCost",
                700,
                "inspectionCost",
                50,
                "repairCost",
                500,
                "extension",
                200,
                "tolerance",
                0.05),
            Map.of());
    long storage = fleet.submit("storage-life", Map.of("at", 10, "preservationCost", 12), Map.of());
    try (Chromium tab = Chromium.as(admin.newUser("engineer", "manager"))) {
      for (long study : List.of(fleet.submitWeeklyChecks(), storage, overhaul)) {
        tab.open("/studies/" + study).click("Approve").sees("This plan is in force");
      }
      tab.screenshot("due-work-overhaul-study");
      tab.open("/types/" + fleet.fleet().typeId())
          .click("Add a fixed schedule")
          .fill("name", "Oil change")
          .fill("everyUsage", "250")
          .fill("everyDays", "90")
          .fill("startsOn", "")
          .fill("downtimeHours", "2")
          .fill("cost", "150");
      tab.screenshot("due-work-schedule-form")
          .click("Add the schedule")
          .sees("every 250 h or 90 days");
      tab.open(list("")).sees("Overdue (5)").screenshot("due-work-list");
      filesHoldAllFour(unit, batch);

      logWork(tab, "check").click("Save").sees(Dates.today().plusDays(7).toString());
      logWork(tab, "inspection")
          .fill("meter", "1500")
          .fill("extension", "400")
          .screenshot("due-work-verdict")
          .click("Save")
          .sees("allows 400 h more")
          .sees("1,900 h");
      logWork(tab, "scheduled").fill("meter", "1500").click("Save").sees("1,750 h");
      logWork(tab, "preservation")
          .fill("preservation", "Sealed")
          .click("Save")
          .sees("Re-preserved")
          .sees("Coming")
          .screenshot("due-work-lot");
      tab.open(list("&within=all"))
          .sees("Overdue (0)")
          .sees("Coming (4)")
          .screenshot("due-work-done");
      tab.click("Load ahead").sees("Month by month").screenshot("due-work-load");

      aMakersServiceADoubtACalendarAndAMove(tab, unit);
      theOtherUsesAreInReach(tab, storage);
      tab.open("/studies/" + overhaul)
          .click("Withdraw the plan")
          .fill("reason", "The fleet is to be sold.")
          .click("Withdraw the plan")
          .sees("This plan is not in force");
      tab.open("/due/plans").sees("Withdrawn").screenshot("due-work-plans");
    }
  }

  private void aMakersServiceADoubtACalendarAndAMove(Chromium tab, String unit) {
    tab.open("/schedules/new?type=" + fleet.type())
        .fill("name", "Yearly service")
        .fill("everyMonths", "12");
    tab.page().getByLabel("Oil change", new Page.GetByLabelOptions().setExact(true)).check();
    tab.screenshot("due-work-nested-form")
        .click("Add the schedule")
        .sees("every 12 months")
        .sees("Includes");

    fleet.log(unit, 0, "reading", 15_100);
    tab.open(list("")).sees("It is passed over").screenshot("due-work-doubt");
    tab.click("Subscribe")
        .screenshot("due-work-subscribe")
        .click("Make the address")
        .sees("/calendar/");
    tab.screenshot("due-work-address")
        .open(list(""))
        .click("Open the record of")
        .sees("cannot gain");

    String site = Api.unique("Yard");
    admin.post("/sites", Map.of("name", site)).id();
    tab.click(unit).click("Correct the unit").choose("site", site).fill("reason", "Sent on");
    tab.page().getByLabel("It has moved").check();
    tab.fill("movedOn", Dates.today().toString()).screenshot("due-work-move-form");
    tab.click("Save the correction").sees("Moves between sites").screenshot("due-work-moved");
  }

  private void theOtherUsesAreInReach(Chromium tab, long storage) {
    tab.open("/studies/" + storage)
        .click("How many stored units will we lose")
        .sees("Replacements to stock")
        .screenshot("due-work-supply");
    tab.open("/storage?type=" + fleet.type())
        .click("Did a preservation method help?")
        .sees("do not name more than one preservation method");
    tab.open("/studies/new/fleet-forecast?example=1")
        .fill("plannedInterval", "3000")
        .click("Show the result")
        .sees("Planned renewals need")
        .screenshot("due-work-forecast");
    tab.open("/studies/new/maintenance-interval?example=0")
        .sees("e0 Working")
        .screenshot("due-work-states");
  }

  private Chromium logWork(Chromium tab, String work) {
    return tab.open(list("&work=" + work)).sees("Overdue (1)").click("Log work");
  }

  private void filesHoldAllFour(String unit, String batch) {
    assertThat(admin.get("/due/export.csv?type=" + fleet.type()).text())
        .contains(
            ",inspection,,overdue,",
            ",check,,overdue,",
            ",preservation,,overdue,",
            ",scheduled,,overdue,",
            ",Oil change,90,");
    String calendar = admin.get("/due/export.ics?type=" + fleet.type()).text().replace("\r\n ", "");
    assertThat(calendar)
        .contains(
            unit + ": Inspection before overhaul",
            unit + ": Standby check",
            batch + ": Re-preservation",
            unit + ": Oil change");
    assertThat(calendar.lines().filter(line -> line.startsWith("UID:")))
        .hasSize(5)
        .doesNotHaveDuplicates();
  }

  private String list(String query) {
    return "/due?type=" + fleet.type() + query;
  }
}
