package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFiles;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Makes the backup that every later version must restore: {@code mvn verify -Pkeep-backup}. Run it
 * once for a release; it replaces the file of the schema's present version.
 */
class KeptBackupMaker {
  /** What only a browser's passing work fills, and the paths of files on this computer. */
  private static final Set<String> MAY_BE_EMPTY = Set.of("upload", "upload_part", "backup_run");

  @Test
  void keepASmallDepotWithSomeOfEverything(@TempDir Path folder) throws IOException {
    Path made = folder.resolve("backup.zip");
    List<String> due;
    try (PackagedApp app =
        new PackagedApp(folder, Map.of("FLEETLIFE_ADMIN_PASSWORD", Api.PASSWORD)).awaitReady()) {
      fill(app.admin());
      due = KeptBackupIT.dueList(app.admin());
      StartIT.success(folder, Map.of(), "backup", made.toString());
    }
    try (ZipFile zip = new ZipFile(made.toFile())) {
      JsonNode manifest =
          new ObjectMapper().readTree(zip.getInputStream(zip.getEntry("manifest.json")));
      assertThat(
              manifest
                  .get("tables")
                  .valueStream()
                  .filter(table -> table.get("rows").asLong() == 0)
                  .map(table -> table.get("name").asText()))
          .as("tables with no row")
          .isSubsetOf(MAY_BE_EMPTY);
      Files.write(
          Files.createDirectories(KeptBackupIT.FOLDER)
              .resolve("schema-" + manifest.get("schemaVersion").asText() + ".zip"),
          Files.readAllBytes(made));
      Files.write(KeptBackupIT.keptDueList(manifest.get("schemaVersion").asInt()), due);
    }
  }

  private static void fill(Api admin) {
    admin.post("/demo", "").expect(200);
    Api engineer = admin.newUser("engineer");
    long overhaul = SmallDepot.overhaulStudy(engineer);
    engineer.post("/studies/" + overhaul + "/submit", Map.of()).expect(200);
    admin
        .post("/studies/" + overhaul + "/return", Map.of("comment", "Check the cost."))
        .expect(200);
    engineer.post("/studies/" + overhaul + "/submit", Map.of()).expect(200);
    admin.post("/studies/" + overhaul + "/approve", Map.of()).expect(200);
    for (JsonNode kind : engineer.get("/kinds").json().get("items")) {
      engineer
          .post(
              "/studies",
              Map.of("kind", kind.get("id"), "title", "Example", "input", kind.get("example")))
          .id();
    }

    reviewAndPlan(admin, overhaul);
    SmallDepot.attach(engineer, "synthetic.png", TestFiles.photo("png", 64, 48));
    SmallDepot.attach(engineer, "synthetic.pdf", TestFiles.pdf(2000));
    engineer
        .put("/account/digest", Map.of("enabled", true, "address", "engineer@example.org"))
        .expect(200);
    // An import that corrects a record, a saved mapping, a form, and a sign-in that failed.
    engineer
        .post(
            "/imports/sites?saveMapping=Climates",
            "name,temperature,humidity\nSynthetic yard,8,70\nSynthetic shed,12,60\n")
        .expect(200);
    engineer
        .post(
            "/imports/events?skipBad=true",
            "serial,date,meter,event\nP-3,2023-07-01,3250,reading\nP-3,never,3300,failure\n")
        .expect(200);
    engineer
        .post(
            "/units/"
                + engineer
                    .get("/units?q=P-3&type=" + SmallDepot.TYPE.replace(' ', '+'))
                    .json()
                    .at("/items/0/id")
                + "/moves",
            Map.of("site", "Synthetic shed", "date", "2023-08-01"))
        .id();
    engineer.post("/due/calendars", Map.of("within", "all")).expect(201);
    Visitor visitor = Visitor.as(engineer);
    visitor
        .submit(visitor.open("/sites/new"), "Add the site", Map.of("name", "Synthetic store"))
        .expect(200);
    Api.requestToken(admin.base(), engineer.name(), "mistyped").expect(401);
  }

  private static void reviewAndPlan(Api admin, long approved) {
    String type =
        "/types/"
            + admin
                .get("/types")
                .json()
                .get("items")
                .valueStream()
                .filter(each -> each.get("name").asText().equals(SmallDepot.TYPE))
                .findFirst()
                .orElseThrow()
                .get("id");
    admin
        .put(type + "/costs", Map.of("plannedCost", 3000, "positions", 1, "onCondition", false))
        .expect(200);
    admin.put(type + "/price", Map.of("price", 20_000, "yearlyLoss", 0.2)).expect(200);
    admin.post(type + "/words", Map.of("action", "hide", "words", "quoted")).expect(200);
    for (String mode : List.of("Leak", "Seal leak")) {
      admin
          .post(
              "/events",
              Map.of(
                  "serial",
                  "P-2",
                  "date",
                  "2023-06-01",
                  "kind",
                  "failure",
                  "meter",
                  3300,
                  "failureMode",
                  mode))
          .id();
    }
    admin.post(type + "/mode-merges", Map.of("mode", "Leak", "into", "Seal leak")).id();
    admin
        .post("/schedules", Map.of("type", SmallDepot.TYPE, "name", "Oil change", "everyDays", 90))
        .id();
    admin
        .post(
            "/schedules",
            Map.of(
                "type",
                SmallDepot.TYPE,
                "name",
                "Yearly service",
                "everyMonths",
                12,
                "includes",
                List.of("Oil change")))
        .id();
    admin.get("/studies/" + approved + "/scorecard").expect(200);
    admin
        .post("/due/plans/" + approved + "/withdraw", Map.of("reason", "The pumps were sold."))
        .expect(200);
    admin.put("/upkeep/schedule", Map.of("enabled", false, "keep", 3)).expect(200);
    String review =
        "/fleet-reviews/" + admin.post("/fleet-reviews", "{}").expect(202).json().get("id");
    Waiting.until(
        "the review", () -> admin.get(review).json().get("status").asText().equals("done"));
  }
}
