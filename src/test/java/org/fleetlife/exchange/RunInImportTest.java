package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunInImportTest {
  private static final String HEADER =
      "serial,repair_kind,start,hours,status,failure_hour,component,cost,type\n";
  private static final String FIRST =
      HEADER
          + """
          @A,overhaul,2024-01-10,100,closed,2.5,Pump,120.5,@T
          @B,trial,2024-02-10,10,open,,,,@T
          @A,overhaul,2024-01-10,100,closed,40,,,@T
          """;

  private Depot depot;

  @BeforeEach
  void newDepot() {
    depot = new Depot();
  }

  @Test
  void anExportReadsBackUnchanged() {
    assertThat(Depot.counts(depot.load("run-ins", FIRST))).containsExactly(3, 0, 0);

    assertThat(depot.export("run-ins"))
        .containsExactly(
            "@A,overhaul,2024-01-10,100,closed,2.5,Pump,120.5,@T,hours,",
            "@A,overhaul,2024-01-10,100,closed,40,,,@T,hours,",
            "@B,trial,2024-02-10,10,open,,,,@T,hours,");
    for (String format : List.of("csv", "xlsx")) {
      JsonNode again =
          depot
              .api
              .post("/imports/run-ins", depot.api.get("/exports/run-ins." + format).bytes())
              .expect(200)
              .json();
      assertThat(Depot.counts(again)).startsWith(0, 0);
    }
  }

  @Test
  void aLaterFileCarriesAnOpenRunOnAndCanBeUndone() {
    depot.load("run-ins", FIRST);
    List<String> before = depot.export("run-ins");

    JsonNode later =
        depot.load(
            "run-ins",
            HEADER
                + """
                @B,overhaul,2024-03-01,5,open,,,,
                @B,Trial,2024-02-10,60,closed,30,,,
                @A,overhaul,2024-01-10,120,closed,40,,,
                """);

    assertThat(Depot.counts(later)).containsExactly(2, 1, 1);
    assertThat(Depot.warnings(later)).contains("which are kept");
    assertThat(depot.export("run-ins"))
        .endsWith(
            "@B,trial,2024-02-10,60,closed,30,,,@T,hours,",
            "@B,overhaul,2024-03-01,5,open,,,,@T,hours,");
    depot.undo(later).expect(200);
    assertThat(depot.export("run-ins")).isEqualTo(before);
  }

  @Test
  void undoNeverLeavesAFailureBeyondItsRun() {
    depot.load("run-ins", FIRST);
    JsonNode later = depot.load("run-ins", HEADER + "@B,trial,2024-02-10,60,open,,,,\n");
    depot.api.post("/run-ins/" + run("B") + "/failures", Map.of("hour", 50)).id();

    assertThat(depot.undo(later).errors())
        .singleElement()
        .asString()
        .contains("1 failure entered later");
    assertThat(depot.export("run-ins")).endsWith("@B,trial,2024-02-10,60,open,50,,,@T,hours,");
  }

  @Test
  void undoNeverLeavesTwoRunsOpen() {
    depot.load("run-ins", FIRST);
    JsonNode later = depot.load("run-ins", HEADER + "@B,trial,2024-02-10,60,closed,,,,\n");
    depot
        .api
        .post(
            "/run-ins",
            Map.of("serial", depot.file("@B"), "repairKind", "trial", "start", "2024-06-01"))
        .id();

    assertThat(depot.undo(later).errors()).singleElement().asString().contains("another one open");
  }

  @Test
  void anOldFileBringsNoMistakeBack() {
    depot.load("run-ins", FIRST);
    depot.api.post("/run-ins/" + run("A") + "/void", Map.of("reason", "Never ran")).expect(200);
    depot
        .api
        .put(
            "/run-ins/" + run("B"),
            Map.of(
                "serial",
                depot.file("@B"),
                "repairKind",
                "trial",
                "start",
                "2024-02-11",
                "hours",
                1,
                "reason",
                "Typo"))
        .expect(200);

    assertThat(Depot.counts(depot.load("run-ins", FIRST))).containsExactly(0, 0, 3);
    assertThat(depot.export("run-ins")).containsExactly("@B,trial,2024-02-11,1,open,,,,@T,hours,");
  }

  @Test
  void faultsNameLineAndColumnAndStoreNothing() {
    String faulty =
        FIRST
            + """
            @A,overhaul,2024-01-10,100,closed,101,,,
            @A,overhaul,2024-01-10,90,closed,5,,,
            @A,overhaul,2024-01-10,100,closed,,Pump,,
            @C,overhaul,2024-01-10,100,closed,,,,
            """;

    assertThat(
            depot
                .send("run-ins", faulty)
                .expect(422)
                .json()
                .get("errors")
                .valueStream()
                .map(error -> error.get("line") + " " + error.get("field").asText()))
        .containsExactly("5 failure_hour", "6 hours", "7 failure_hour", "8 serial");
    assertThat(depot.send("run-ins", FIRST + "@B,trial,2024-05-01,1,open,,,,\n").errors())
        .singleElement()
        .asString()
        .contains("another open run-in");
    assertThat(depot.export("run-ins")).isEmpty();
  }

  private long run(String serial) {
    return depot
        .api
        .get("/run-ins?serial=" + depot.prefix + serial)
        .json()
        .at("/items/0/id")
        .asLong();
  }
}
