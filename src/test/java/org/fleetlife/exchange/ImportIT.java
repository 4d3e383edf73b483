package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

class ImportIT {
  private static final String LOG =
      """
      Журнал заявок, 2023

      Машина;Begun;Order;Пробіг, км;Вартість;Crew
      0017;03/04/2023;PM01;1 200;1 420,50;A
      0017;05/06/2023;PM02;4 800;-80;B
      0018;07/08/2023;XX;;;B
      0018;09/10/2023;PM01;3 100;99,9;A
      Разом;;;;1 440,40;
      """;

  @Test
  void anUntidyLogGoesInThroughThePagesAndItsMappingServesTheNext() throws IOException {
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      shoot(tab.click("Import and export"), "overview").click("Import events");
      upload(shoot(tab, "upload"), LOG).sees("Begun").click("Continue").sees("Choose its column");
      tab.choose("column.date", "Begun")
          .choose("column.event", "Order")
          .fill("value.type", "Yard truck")
          .choose("value.usage_unit", "km")
          .click("Continue")
          .sees("codes mean");
      tab.choose("code.event.pm01", "failure")
          .choose("code.event.pm02", "maintenance")
          .choose("code.event.xx", "Leave these rows out");
      shoot(tab, "mapping").click("Continue").sees("more than one way");
      tab.page().getByLabel("Day first").check();
      shoot(tab, "question")
          .click("Check the file again")
          .sees("can be imported")
          .sees("2023-04-03")
          .sees("1420.5")
          .sees("count as credits");
      shoot(tab, "preview")
          .fill("saveMapping", "Yard orders")
          .click("Import the file")
          .sees("Events from orders.csv");
      shoot(tab, "done").open("/units?type=Yard+truck").sees("0017").sees("0018");

      tab.open("/imports/new?table=events").choose("mapping", "Yard orders");
      upload(tab, LOG + "0018;31/02/2023;PM01;many;;\n").click("Continue").sees("Found 2 problems");
      Path problems =
          shoot(tab, "problems")
              .page()
              .waitForDownload(() -> tab.click("Download them all"))
              .path();
      assertThat(Files.readAllLines(problems)).hasSize(3).last().asString().startsWith("9,meter,");

      tab.click("Upload the mended file");
      upload(tab, LOG + "0018;11/11/2023;PM02;3 500;;\n").click("Continue").sees("can be imported");
      assertThat(tab.page().locator(".figures .value").allInnerTexts())
          .containsExactly("1 row", "3 rows");
      tab.click("Import the file")
          .sees("Events from orders.csv")
          .click("Undo")
          .fill("reason", "Too early")
          .click("Undo the import")
          .sees("Undone by admin");
      shoot(tab.open("/imports"), "history").sees("Your unfinished uploads").sees("Yard orders");
    }
  }

  private static Chromium upload(Chromium tab, String text) {
    tab.field("file")
        .setInputFiles(
            new FilePayload(
                "orders.csv", "text/csv", text.getBytes(Charset.forName("windows-1251"))));
    tab.page().getByRole(AriaRole.BUTTON).getByText("Upload").click();
    return tab.sees("The start of the file");
  }

  static Chromium shoot(Chromium tab, String name) {
    assertThat(tab.faults()).as(name).isEmpty();
    return tab.screenshot("import-" + name);
  }
}
