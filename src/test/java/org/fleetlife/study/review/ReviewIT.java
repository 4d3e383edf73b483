package org.fleetlife.study.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study's whole life, by three people in Chromium, and then its zip on the command line. */
class ReviewIT {
  @Test
  void aStudyIsReturnedApprovedGoesStaleAndIsVerified(@TempDir Path folder) throws IOException {
    Chromium.require();
    Api admin = PackagedApp.shared().admin();
    Api author = admin.newUser("engineer");
    TestFleet fleet = TestFleet.of(author, "hours");
    String serial = fleet.wearOut().get(1);
    long fit = fleet.fit(author);
    String title = "Overhaul of " + fleet.type();
    long id =
        author
            .post(
                "/studies",
                Map.of(
                    "kind",
                    "overhaul-interval",
                    "title",
                    title,
                    "from",
                    fit,
                    "input",
                    Map.of("tolerance", 0.05)))
            .id();
    String study = "/studies/" + id;
    Path zip = folder.resolve("study.zip");

    try (Chromium engineer = Chromium.as(author);
        Chromium manager = Chromium.as(admin.newUser("manager"));
        Chromium auditor = Chromium.as(admin.newUser("auditor"))) {
      engineer.open("/studies/" + fit).screenshot("study-fit");
      engineer.open(study).click("Submit for review").sees("waits for a manager");
      manager.click("Review queue").screenshot("review-queue").click(title);
      manager.screenshot("study-submitted");
      manager
          .fill("comment", "Is the overhaul's cost complete?")
          .click("Return")
          .sees("returned to its author");
      engineer.open(study).sees("Is the overhaul's cost complete?");
      engineer
          .fill("comment", "It is, parts and labour.")
          .click("Submit for review")
          .sees("waits for a manager");
      manager.click("Review queue").click(title).click("Approve").sees("The study is approved");

      fleet.log(serial, "2024-07-01", "failure", 3500, "cost", 1900).id();
      engineer.open(study).sees("This study is stale").sees(serial).screenshot("study-stale");

      auditor
          .open(study)
          .click("Verify")
          .sees("Reproduced: the study is as it was saved")
          .screenshot("study-verified");
      Download download = auditor.page().waitForDownload(() -> auditor.click("Export as zip"));
      download.saveAs(zip);
      auditor
          .open(study)
          .click("See it in the audit trail")
          .sees("It is, parts and labour.")
          .screenshot("audit-trail");
      auditor.click("Verify the trail").sees("The trail is intact").screenshot("audit-verified");

      engineer.click("Re-run the whole chain").sees("This is the re-run of study " + id);
      engineer.click("Compare").sees("+10%").screenshot("study-compare");
    }

    PackagedApp sound = new PackagedApp(folder, Map.of(), "verify", zip.toString());
    assertThat(sound.awaitExit()).as(sound.output()).isZero();
    assertThat(sound.output()).contains(title + " (approved)", "The zip verifies.");
    assertThat(folder.resolve("data")).doesNotExist();

    Map<String, byte[]> files = Zips.read(Files.readAllBytes(zip));
    files.remove("study-" + fit + "/data.csv");
    Files.write(zip, Zips.write(files));
    PackagedApp damaged = new PackagedApp(folder, Map.of(), "verify", zip.toString());
    assertThat(damaged.awaitExit()).isEqualTo(1);
    assertThat(damaged.output()).contains("data.csv is missing", "The zip does not verify");
  }
}
