package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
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
      upload(shoot(tab, "upload"), LOG)
          .sees("Guessed: it holds dates")
          .click("Continue")
          .sees("Choose its column");
      assertThat(tab.field("column.date").inputValue()).isEqualTo("Begun");
      tab.choose("column.event", "Order")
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
          .sees("1 420.5")
          .sees("count as credits");
      shoot(tab, "preview")
          .fill("saveMapping", "Yard orders")
          .click("Import the file")
          .sees("Events from orders.csv");
      shoot(tab, "done").open("/units?type=Yard+truck").sees("0017").sees("0018");

      tab.open("/imports/new?table=events").choose("mapping", "Yard orders");
      upload(tab, LOG + "0018;31/02/2023;PM01;many;;\n")
          .click("Continue")
          .sees("if you leave out 1 row");
      Path problems =
          shoot(tab, "problems")
              .page()
              .waitForDownload(() -> tab.click("Download them all"))
              .path();
      assertThat(Files.readAllLines(problems))
          .hasSize(2)
          .last()
          .asString()
          .startsWith("9,date,")
          .contains("meter: “many”");

      tab.click("Upload the mended file");
      upload(tab, LOG + "0018;11/11/2023;PM02;3 500;;\n").click("Continue").sees("can be imported");
      assertThat(tab.page().locator(".figures .value").allInnerTexts())
          .containsExactly("1\u00a0row", "3\u00a0rows");
      tab.click("Import the file")
          .sees("Events from orders.csv")
          .click("Undo")
          .fill("reason", "Too early")
          .click("Undo the import")
          .sees("Undone by admin");
      shoot(tab.open("/imports"), "history").sees("Your unfinished uploads").sees("Yard orders");
    }
  }

  /** The form is sent from an address with a fragment, which the page of progress inherits. */
  @Test
  void aSlowCheckMovesOnAndTheSoundRowsGoIn() throws IOException, SQLException {
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      String file =
          new String(Depot.fault("two-bad-rows.csv"), UTF_8).replace("Crane", "Yard crane");
      upload(tab.open("/imports/new?table=events"), file);
      tab.page().navigate(tab.page().url() + "#codes");
      try (Connection database = PackagedApp.connect(PackagedApp.shared().dataFolder());
          Statement otherImport = database.createStatement()) {
        otherImport.execute("select pg_advisory_lock(hashtext('import'))");
        tab.click("Continue").sees("This page renews itself");
      }
      tab.sees("8 rows can be imported");
      shoot(tab, "sound-rows").click("Import the sound rows").sees("Rows left out");
      Path rows =
          shoot(tab, "left-out")
              .page()
              .waitForDownload(() -> tab.click("Download the rows"))
              .path();
      assertThat(rows).content(UTF_8).contains("BR-1,2099-01-01,maintenance,Yard crane");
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
