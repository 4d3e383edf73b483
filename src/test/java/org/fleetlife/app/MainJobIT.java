package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page.LocatorOptions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the first start to a saved overhaul study, as a newcomer would go. */
class MainJobIT {
  @Test
  void aStudySavedAfterTheFirstStartIsThereAfterARestart(@TempDir Path folder) {
    Chromium.require();
    String answer;
    String path;
    try (PackagedApp app = new PackagedApp(folder, Map.of()).awaitReady();
        Chromium tab = new Chromium(app.base())) {
      Matcher link = Pattern.compile("http://\\S+/setup\\?key=\\S+").matcher(app.output());
      assertThat(link.find()).as(app.output()).isTrue();
      tab.open(link.group())
          .fill("newPassword", Api.PASSWORD)
          .screenshot("set-up")
          .click("Create the user");
      tab.sees("Welcome")
          .screenshot("welcome")
          .click("Load the demo fleet")
          .sees("synthetic")
          .screenshot("home");

      // The third click since the set-up link.
      tab.click("Review the fleet")
          .sees("would save about")
          .sees("Demo compressor")
          .sees("wears")
          .screenshot("fleet-review");
      // The page does not wait long for a scorecard, which is worked out in the background.
      Waiting.until(
          "the scorecard",
          () -> tab.open("/?role=manager").words().contains("Worse than predicted"));
      tab.sees("would save about").sees("Open the due list").screenshot("home-manager");
      tab.click("Maintenance advice: Demo haul truck")
          .sees("Failures since")
          .screenshot("scorecard");
      tab.open("/studies/new/maintenance-advice?type=Demo+haul+truck&component=Brake+set")
          .fill("plannedCost", "777")
          .fill("until", "2025-01-01");
      tab.field("until").blur();
      tab.sees("what you typed is kept. Nothing is saved yet");
      assertThat(tab.field("plannedCost").inputValue()).isEqualTo("777");
      tab.choose("component", "Air filter");
      tab.page().waitForURL(url -> url.contains("Air+filter"));
      assertThat(tab.field("plannedCost").inputValue()).isNotEqualTo("777");
      tab.open("/types").click("Demo haul truck").sees("Plans in force").screenshot("type");
      tab.open("/").click("When should we overhaul?").sees("saved with this study");
      tab.page().locator(".answer").waitFor();
      tab.screenshot("overhaul-preview").click("Save the study");

      answer =
          tab.sees("The study is saved")
              .screenshot("overhaul")
              .page()
              .locator(".answer")
              .innerText();
      assertThat(answer).containsPattern("(?i)overhaul.* [34],\\d{3} h");
      path = URI.create(tab.page().url()).getPath();
      assertThat(new Visitor(app.base()).open(link.group().substring(app.base().length())).status())
          .isEqualTo(404);
    }
    try (PackagedApp app = new PackagedApp(folder, Map.of()).awaitReady();
        Chromium tab = Chromium.as(app.admin())) {
      assertThat(tab.open(path).page().locator(".answer").innerText()).isEqualTo(answer);
    }
  }

  @Test
  void aLogOfOnesOwnLeadsToItsSavingsInUnderTenClicks(@TempDir Path folder) throws IOException {
    Chromium.require();
    SimulatedFleet world = SimulatedFleet.of(SimulatedFleet.weibull(3, 1000), 0, true, 1300);
    Path file =
        Files.writeString(
            folder.resolve("log.csv"), world.eventsFile("P", world.log(30, 4000, 1), 5000));
    try (PackagedApp app = new PackagedApp(folder, Map.of()).awaitReady();
        Chromium tab = new Chromium(app.base())) {
      Matcher link = Pattern.compile("http://\\S+/setup\\?key=\\S+").matcher(app.output());
      assertThat(link.find()).as(app.output()).isTrue();
      tab.open(link.group())
          .fill("newPassword", Api.PASSWORD)
          .click("Create the user")
          .click("Import a log of events");
      tab.field("file").setInputFiles(file);
      tab.page().getByRole(AriaRole.BUTTON).getByText("Upload").click();
      // Choosing the file was the third click, and the last here is the seventh.
      tab.sees("The start of the file")
          .fill("value.type", "Pump")
          .click("Continue")
          .sees("can be imported")
          .click("Import the file")
          .sees("Events from log.csv")
          .click("Review the fleet");
      tab.sees("1 change would save about").sees("Renew at");
    }
  }

  @Test
  void anUploadedTableIsFittedAndSaved(@TempDir Path folder) throws IOException {
    Chromium.require();
    Path file =
        Files.writeString(folder.resolve("lives.csv"), "Hours;Status\n100,5;F\n199,5;F\n300;S\n");
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin())) {
      tab.open("/studies/new/life-fit?start=table").choose("distribution", "exponential");
      tab.field("file").setInputFiles(file);
      // 600 hours in all, and two failures.
      tab.click("Show the result")
          .page()
          .locator(".answer", new LocatorOptions().setHasText("300 h"))
          .waitFor();
      tab.click("Save the study").sees("The study is saved").sees("3 frozen rows");
    }
  }

  @Test
  void aFailureIsLoggedWithTypeAhead() {
    Chromium.require();
    try (Chromium tab = Chromium.as(PackagedApp.shared().admin().newUser("technician"))) {
      tab.click("Log a failure").fill("serial", "DEMO-T-080").sees("Demo haul truck, last read");
      assertThat(tab.field("newMeter").isVisible()).isFalse();
      tab.fill("component", "Electrics")
          .fill("downtimeHours", "2,5")
          .screenshot("log-a-failure")
          .click("Save");
      tab.sees("Saved: Failure, DEMO-T-080").sees("2.5").screenshot("unit");
    }
  }
}
