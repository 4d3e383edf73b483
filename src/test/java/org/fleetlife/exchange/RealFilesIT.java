package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.ImportIT.shoot;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

/** A depot's own files, through the pages of the packaged application. */
class RealFilesIT {
  @Test
  void twoMonthsOfOrdersGoInThroughOneSavedMapping() {
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      upload(
              tab.open("/imports/new?table=events"),
              "orders-june.csv",
              Depot.fault("orders-june.csv"))
          .choose("column.reference", "Order")
          .fill("value.type", "Order digger")
          .choose("value.usage_unit", "days");
      tab.page().getByLabel("rejected (1 row)").uncheck();
      shoot(tab, "orders-mapping").click("Continue").sees("can be imported");
      tab.fill("saveMapping", "Monthly orders")
          .click("Import the file")
          .sees("Events from orders-june.csv");

      tab.open("/imports/new?table=events").choose("mapping", "Monthly orders");
      upload(tab, "orders-july.csv", Depot.fault("orders-july.csv"))
          .click("Continue")
          .sees("can be imported");
      assertThat(tab.page().locator(".figures .value").allInnerTexts())
          .containsExactly("1\u00a0row", "2\u00a0rows", "2\u00a0rows");
      shoot(tab, "orders-check").click("Import the file").sees("Events from orders-july.csv");
      shoot(tab, "orders-done").open("/events?type=Order+digger");
      assertThat(tab.page().locator("main tbody tr").count()).isEqualTo(5);
      shoot(tab.click("2024-06-27").sees("cost: 0 → 900"), "orders-event");
      tab.open("/studies/new/overhaul-interval?type=Order+digger")
          .sees("Mean cost of 5 recorded failures (500)");
    }
  }

  @Test
  void aLogThatStartsInMidLifeIsAskedAbout() {
    String log =
        """
        serial,date,meter,event,type
        Late-1,2024-01-05,120000 km,reading,Late van
        Late-1,2024-03-11,124000 km,failure,Late van
        """;
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      upload(tab.open("/imports/new?table=events"), "vans.csv", log.getBytes(UTF_8))
          .click("Continue");
      tab.sees("Where does the log start?")
          .click("Import the file")
          .sees("Choose one of the answers");
      tab.page().getByLabel("From a certain day").check();
      shoot(tab.fill("startDate", "2024-01-01"), "start-question")
          .click("Import the file")
          .sees("recorded on 1 unit");
      tab.open("/units?q=Late-1").click("Late-1").sees("2024-01-01");
    }
  }

  @Test
  void aTableWithItsOwnHeadersAndCodesReachesAFit() {
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      choose(
          tab.open("/studies/new/life-fit?start=table"),
          "pumps.csv",
          Depot.fault("own-headers-and-codes.csv"));
      shoot(tab.sees("headers or codes of its own"), "table-unknown")
          .click("Map columns and codes");
      tab.choose("column.time", "Kilohours").choose("code.status.replaced", "failed");
      shoot(tab, "table-mapping").click("Continue").sees("Now reading “pumps.csv”").sees("4.523");
      shoot(tab, "table-fit").click("Save the study").sees("2.21").sees("4.523");

      choose(
          tab.open("/studies/new/life-fit?start=table"),
          "ages.csv",
          Depot.fault("repeated-serials.csv"));
      shoot(tab.click("Say which they are"), "table-repeats")
          .choose("repeats", "ages")
          .sees("401.5");
    }
  }

  private static void choose(Chromium tab, String name, byte[] content) {
    tab.field("file").setInputFiles(new FilePayload(name, "text/csv", content));
  }

  private static Chromium upload(Chromium tab, String name, byte[] content) {
    choose(tab, name, content);
    tab.page().getByRole(AriaRole.BUTTON).getByText("Upload").click();
    return tab.sees("The start of the file");
  }
}
