package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.fault;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that go in without their bad rows. */
@QuarkusTest
class BadRowsTest {
  private static final String ORDERS = "serial,date,event,reference,component,cost\n";

  private final Depot depot = new Depot();
  private final String cranes = fault("two-bad-rows.csv", "BR-|Crane");
  private final String skipping = "events?skipBad=true&value.usage_unit=days";
  private final String typed = skipping + "&value.type=" + depot.prefix + "T";

  @Test
  void theSoundRowsGoInAndTheOthersAreListedKeptAndCountedInTheTrail() {
    depot.send("events", cranes).expect(422);
    JsonNode tried = depot.load(skipping + "&dryRun=true", cranes);
    assertThat(tried.get("rows")).hasSize(8);

    JsonNode result = depot.load(skipping, cranes);

    assertThat(counts(result)).containsExactly(8, 0, 0);
    assertThat(result.get("leftOut")).isEqualTo(tried.get("leftOut"));
    assertThat(lines(result)).containsExactly(10, 11);
    assertThat(result.at("/leftOut/1/message").asText()).contains("future");
    assertThat(download(result).lines())
        .containsExactly(
            "Asset,Date,Event,Type",
            depot.file(",2022-05-05,failure,@Crane"),
            depot.file("@BR-1,2099-01-01,maintenance,@Crane"));
    assertThat(Api.admin().get("/audit?subjectType=import&subjectId=" + result.get("id")).text())
        .contains("8 new, 2 left out");
  }

  @Test
  void studiesCountTheRowsOnceAndOnlyWhileTheyAreMissing() {
    JsonNode first = depot.load(skipping, cranes);
    assertThat(studyWarnings()).contains("left out on import: 2 rows (import " + first.get("id"));
    JsonNode again = depot.load(skipping, cranes);
    assertThat(counts(again)).containsExactly(0, 0, 8);
    assertThat(studyWarnings()).contains("2 rows (import " + again.get("id") + ")");

    depot.load(
        skipping, "Asset,Date,Event,Type\n" + "@BR-1,2023-01-01,maintenance,@Crane\n".repeat(3));
    assertThat(studyWarnings()).as("other work on the same unit mends nothing").contains("2 rows");

    JsonNode mended =
        depot.load("events", download(again).replace("\n,", "\n@BR-2,").replace("2099", "2022"));
    assertThat(counts(mended)).containsExactly(2, 0, 0);
    assertThat(studyWarnings()).doesNotContain("left out on import");
    depot.undo(mended).expect(200);
    assertThat(studyWarnings()).contains("2 rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"leak, left,5|\"leak, left\",5", "leak,12,5|leak,12.5", "leak,5,x|leak,5"})
  void aRowWithTooManyCellsStopsCountingOnceItIsMended(String split, String mended) {
    String header = "serial,date,event,notes,cost\n";
    String row = "@BR-1,2023-01-01,failure,";
    depot.load(skipping, cranes.replaceAll("(?m)^(,|.*2099).*\\R?", ""));
    depot.load(skipping, header + "@BR-1,2022-09-01,failure,,\n" + row + split);
    depot.load(skipping, header + "@BR-2,2023-01-01,failure," + mended);
    assertThat(studyWarnings()).contains("import: 1 row");
    depot.load(skipping, header + row + mended);
    assertThat(studyWarnings()).doesNotContain("left out on import");
  }

  @Test
  void otherWorkThatLooksLikeARowWithNoDateOrSerialDoesNotMendIt() {
    JsonNode first = depot.load(skipping, cranes);
    String header = "Asset,Date,Event,Type\n";
    String later = header + "@BR-1,2023-01-01,maintenance,@Crane\n";
    depot.load(skipping, later);
    depot.load(
        skipping,
        header
            + "@X,2022-05-04,failure,@Crane\n"
            + "@X,2022-05-05,failure,@Crane\n"
            + "@X,2022-05-06,failure,@Crane\n");
    assertThat(studyWarnings()).contains("import: 2 rows");

    depot.load(skipping + "&fileName=left-out-" + first.get("id") + ".csv", later);
    assertThat(studyWarnings()).contains("import: 1 row");
  }

  @Test
  void aMendedRowDoesNotCountAgainWhenTheNextExportHasItUnmended() {
    JsonNode first = depot.load(skipping, cranes);
    JsonNode second = depot.load(skipping, cranes);
    JsonNode mended =
        depot.load("events", download(first).replace("\n,", "\n@BR-2,").replace("2099", "2023"));
    depot.undo(second).expect(200);
    assertThat(studyWarnings()).doesNotContain("left out on import");
    assertThat(lines(depot.load(skipping, cranes))).hasSize(2);
    assertThat(studyWarnings()).doesNotContain("left out on import");
    depot.undo(mended).expect(200);
    assertThat(studyWarnings()).contains("import: 2 rows");
  }

  @Test
  void aRowWithNoDateInAFileOfOtherMonthsIsFurtherWork() {
    String undated = "Asset,Date,Event,Type\n@BR-1,,failure,@Crane\n";
    depot.load(
        skipping, undated + "@BR-1,2022-01-01,failure,@Crane\n@BR-1,2022-03-01,failure,@Crane");
    depot.load(skipping, undated.replace(",,", ",2022-02-01,"));
    assertThat(studyWarnings()).doesNotContain("left out on import");
    depot.load(skipping, undated + "@BR-1,2022-06-01,failure,@Crane");
    assertThat(studyWarnings()).contains("import: 1 row");
  }

  @Test
  void linesOfAnOrderThatWereOnRecordStopCountingWithTheMendedOne() {
    String order = ORDERS + "@BR-1,2023-05-01,failure,7,Pump,1\n@BR-1,2023-05-01,failure,7,Belt,";
    depot.load(skipping, cranes.replaceAll("(?m)^(,|.*2099).*\\R?", ""));
    depot.load(skipping, order + "2");
    JsonNode spoilt = depot.load(skipping, order + "many");
    assertThat(studyWarnings()).contains("import: 2 rows");
    assertThat(counts(depot.load("events", download(spoilt).replace("many", "2"))))
        .containsExactly(0, 0, 2);
    assertThat(studyWarnings()).doesNotContain("left out on import");
  }

  @ParameterizedTest
  @ValueSource(strings = {"03/04/2019", "2019", "0000-00-00"})
  void aDateInServiceThatWasNotAskedForCostsNoRow(String date) {
    String file = "serial,date,event,Commissioned\n@1,2024-01-01,failure," + date;
    String unskipped = typed.replace("skipBad=true&", "");
    depot.send(unskipped + "&column.in_service=Commissioned", file).expect(422);
    JsonNode result = depot.load(unskipped, file);
    assertThat(counts(result)).containsExactly(1, 0, 0);
    assertThat(Depot.warnings(result)).contains("give no in_service");
  }

  @Test
  void aSavedMappingRemembersTheChoice() {
    depot.load(skipping + "&saveMapping=" + depot.prefix, cranes);
    assertThat(lines(depot.load("events?mapping=" + depot.prefix, cranes))).hasSize(2);
    depot.send("events?skipBad=false&mapping=" + depot.prefix, cranes).expect(422);
    assertThat(depot.send("events?skipBad=yes", cranes).errors())
        .containsExactly("skipBad: Must be true or false.");
  }

  @Test
  void aBadRowLeavesNoUnitOrTypeBehind() {
    depot.load(
        "events?skipBad=true",
        "serial,date,event,meter,type\n@1,2024-01-01,check,5 km,@A\n@2,2024-01-01,check,7 h,@A\n");
    assertThat(depot.export("units")).containsExactly("@1,@A,,,,km,,,");
  }

  @Test
  void otherTablesLeaveTheirBadRowsOutToo() {
    assertThat(lines(depot.load("units?skipBad=true", "serial,type\n@1,@A\n@2,@A\n@1,@B\n")))
        .containsExactly(4);
    JsonNode runs =
        depot.load(
            "run-ins?skipBad=true",
            "serial,repair_kind,start,hours,failure_hour\n"
                + "@1,Major,2024-01-01,50,10\n"
                + "@1,Major,2024-01-01,50,70\n");
    assertThat(lines(runs)).containsExactly(3);
    assertThat(counts(runs)).containsExactly(1, 0, 0);
  }

  @Test
  void moreBadRowsThanSoundOnesAreRefused() {
    String file = ORDERS + "@1,2024-01-01,failure,,,1\n@1,2024-01-02,failure,,,x\n";
    assertThat(depot.send(typed, file + "@1,2024-01-03,failure,,,y\n").expect(422).errors())
        .hasSize(3)
        .last()
        .asString()
        .contains("more bad rows (2) than sound ones (1)");
    assertThat(depot.export("units")).isEmpty();
    assertThat(lines(depot.load(typed, file))).containsExactly(3);
  }

  @Test
  void moreBadRowsThanARefusalListsAreAllKept() {
    String file =
        ORDERS
            + "@1,2024-01-01,failure,,,x\n".repeat(5_001)
            + "@1,2024-01-01,failure,,,1\n".repeat(5_001);
    JsonNode result = depot.load(typed + "&dryRun=true", file);
    assertThat(result.get("created").asInt()).isEqualTo(5_001);
    assertThat(result.get("leftOut")).hasSize(5_001);
  }

  @Test
  void aDoubtAboutAWholeColumnIsNeverSettledByLeavingRowsOut() {
    String sound = "@1,25/01/2024,failure,,,1\n@1,03/04/2024,failure,,,1\n";
    assertThat(
            depot
                .send(typed, ORDERS + sound + "@1,04/26/2024,failure,,,1\n")
                .expect(422)
                .errors()
                .get(0))
        .contains("does not agree");
    assertThat(
            depot
                .send(
                    typed,
                    ORDERS
                        + "@1,2024-01-01,failure,,,1\n".repeat(3)
                        + "@1,03/04/2024,failure,,,1\n")
                .expect(422)
                .errors()
                .get(0))
        .startsWith("dateOrder");
    assertThat(
            lines(
                depot.load(
                    typed + "&dateOrder=dmy", ORDERS + sound + "@1,04/26/2024,failure,,,1\n")))
        .containsExactly(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@1,2024-05-01,failure,7,Belt,many",
        ",2024-05-01,failure,7,Belt,2",
        "@1,soon,failure,7,Belt,2",
        "@1,2024-05-01,fail,ure,7,Belt,2"
      })
  void anOrderWithABadLineIsLeftOutWholeAndItsEventsStay(String bad) {
    depot.load(typed, ORDERS + "@1,2024-05-01,failure,7,Pump,1\n@1,2024-05-01,failure,7,Belt,2\n");

    JsonNode result =
        depot.load(
            typed,
            ORDERS
                + "@1,2024-05-01,failure,7,Pump,9\n"
                + bad
                + "\n@1,2024-05-01,failure,8,Fan,3\n");

    assertThat(lines(result)).containsExactly(2, 3);
    assertThat(result.at("/leftOut/0/message").asText())
        .contains("“7” is left out whole", "line 3");
    assertThat(depot.export("events"))
        .extracting(row -> row.split(",", -1)[7])
        .containsExactly("1", "2", "3");
  }

  @Test
  void theSameNumberOnAnotherUnitOrInAnotherYearStillGoesIn() {
    String file =
        ORDERS
            + "@1,2024-05-01,failure,7,,x\n"
            + "@2,2024-05-01,failure,7,,1\n"
            + "@1,2023-05-01,failure,7,,1\n";
    assertThat(lines(depot.load(typed, file))).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({
    "100 200 30 400 500, 4",
    "100 2000 300 400 500, 3",
    "100 1000 110 1200 1300, 4",
    "100 200 300 4000 400, 5 6"
  })
  void theReadingThatIsOutOfStepIsTheOneLeftOut(String readings, String leftOut) {
    StringBuilder file = new StringBuilder("serial,date,event,meter,type\n");
    int year = 2015;
    for (String reading : readings.split(" ", -1)) {
      file.append("@1,%d-01-01,reading,%s,@M\n".formatted(year++, reading));
    }
    assertThat(lines(depot.load("events?skipBad=true", file.toString())))
        .map(String::valueOf)
        .containsExactly(leftOut.split(" ", -1));
  }

  @Test
  void theDownloadReadsBackAsTheFileDidAndHoldsNoFormula() {
    String file =
        "serial;date;event;downtime;cost;notes\n"
            + ";;;min;;\n"
            + "@1;2024-01-01;failure;30;1.200,50;\n"
            + ";2024-01-02;failure;90;-1.200;=1+1\n";
    String rows = download(depot.load(typed, file));
    assertThat(rows.lines())
        .containsExactly(
            "serial;date;event;downtime;cost;notes",
            ";;;min;;",
            ";2024-01-02;failure;90;-1.200;'=1+1");

    JsonNode row =
        depot
            .load(typed + "&dryRun=true&decimalMark=comma", rows.replace("\n;2024", "\n@1;2024"))
            .at("/rows/0");
    assertThat(Stream.of("downtime_hours", "cost", "notes").map(name -> row.get(name).asText()))
        .containsExactly("1.5", "-1200", "=1+1");
  }

  private String download(JsonNode result) {
    return depot.api.get("/imports/" + result.get("id") + "/left-out.csv").expect(200).text();
  }

  private String studyWarnings() {
    Map<String, Object> study =
        Map.of(
            "kind",
            "life-fit",
            "input",
            Map.of("distribution", "exponential"),
            "records",
            Map.of("type", depot.prefix + "Crane"));
    return Api.as(Roles.ENGINEER)
        .post("/studies", study)
        .expect(201)
        .json()
        .at("/result/warnings")
        .toString();
  }

  private static List<Integer> lines(JsonNode result) {
    return result.get("leftOut").valueStream().map(row -> row.get("line").asInt()).toList();
  }
}
