package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Secrets;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The backups that earlier versions made must restore, and all that they hold must verify. */
class KeptBackupIT {
  static final Path FOLDER = Path.of("src/test/resources/backups");

  /** Kinds that are added later are in the backups of later versions. */
  private static final int KINDS_IN_THE_FIRST = 13;

  /** Only advice has had its numbers corrected, and only since this schema. */
  private static final int LAST_WITH_OLD_ADVICE = 18;

  static Stream<Path> backups() throws IOException {
    return Files.list(FOLDER).sorted();
  }

  @ParameterizedTest
  @MethodSource("backups")
  void restoresAndVerifies(Path backup, @TempDir Path folder) throws IOException {
    int schema = Integer.parseInt(backup.getFileName().toString().replaceAll("\\D", ""));
    StartIT.success(folder, Map.of(), "restore", backup.toString());

    try (PackagedApp app = new PackagedApp(folder, Map.of()).awaitReady()) {
      Api admin = app.admin();
      assertThat(dueList(admin))
          .containsExactlyInAnyOrderElementsOf(Files.readAllLines(keptDueList(schema)));
      Visitor visitor = Visitor.as(admin);
      JsonNode studies = admin.get("/studies?size=1000").json().get("items");
      assertThat(studies.valueStream().map(study -> study.get("kind")).distinct())
          .hasSizeGreaterThanOrEqualTo(KINDS_IN_THE_FIRST);
      for (JsonNode study : studies) {
        String path = "/studies/" + study.get("id");
        JsonNode verdict = admin.post(path + "/verify", "").expect(200).json();

        boolean oldAdvice =
            study.get("kind").asText().equals("maintenance-advice")
                && schema <= LAST_WITH_OLD_ADVICE;
        assertThat(verdict.get("verdict").asText())
            .as("%s: %s", study, verdict)
            .isIn(oldAdvice ? List.of("reproduced", "method_corrected") : List.of("reproduced"));
        if (oldAdvice) {
          assertThat(visitor.open(path).words()).contains("It should be run again.");
          assertThat(visitor.open("/?role=manager").words()).contains("Studies to run again");
        }
        assertThat(visitor.open(path).expect(200).html().select(".answer")).isNotEmpty();
      }
      assertThat(admin.get("/exports/events.csv").text())
          .contains("\"Знос, \"\"quoted\"\" and a back\\slash\"");

      for (JsonNode entry :
          admin.get("/audit?subjectType=attachment&action=created").json().get("items")) {
        byte[] file = admin.get("/attachments/" + entry.get("subjectId")).expect(200).bytes();
        assertThat(entry.get("after").toString()).contains(Secrets.sha256(file));
      }

      // New records take up the ids and the trail where the backup left them.
      new TestFleet(admin, SmallDepot.TYPE, 0).log("P-1", "2024-06-01", "failure", 3500).id();
      assertThat(admin.get("/audit/verify").json().get("intact").asBoolean()).isTrue();
    }
  }

  /** The list as the version that made the backup gave it. */
  static Path keptDueList(int schema) {
    return FOLDER.resolveSibling("due-lists").resolve("schema-" + schema + ".txt");
  }

  /** Each job's meter and date, which do not age. */
  static List<String> dueList(Api admin) {
    return admin
        .get("/due?within=all&size=1000")
        .json()
        .get("items")
        .valueStream()
        .map(
            item ->
                String.join(
                    "|",
                    item.get("serial").asText(),
                    item.get("work").asText(),
                    item.get("component").asText(""),
                    item.get("job").asText(""),
                    item.get("dueMeter").isNull()
                        ? ""
                        : Long.toString(Math.round(item.get("dueMeter").asDouble())),
                    item.get("dueDate").asText("")))
        .sorted()
        .toList();
  }
}
