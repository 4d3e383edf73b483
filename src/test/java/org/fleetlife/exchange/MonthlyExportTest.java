package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.fault;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.ChangedUnits;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same report every month, overlapping the last. */
@QuarkusTest
class MonthlyExportTest {
  private static final String LINES = "serial,date,event,reference,component,cost\n";

  @Inject Sql sql;

  private final Depot depot = new Depot();
  private final String typed = "events?value.usage_unit=days&value.type=" + depot.prefix + "T";
  private final String mapped =
      typed + "&column.reference=Order&only.Status=closed&only.Status=open";
  private final String june = fault("orders-june.csv", "D\\d");
  private final String july = fault("orders-july.csv", "D\\d");

  @Test
  void julyCorrectsJuneThroughOneSavedMapping() {
    assertThat(counts(depot.load(mapped + "&saveMapping=" + depot.prefix, june)))
        .containsExactly(4, 0, 0);
    JsonNode second = depot.load("events?mapping=" + depot.prefix, july);
    assertThat(counts(second)).containsExactly(1, 2, 2);
    assertThat(warnings(second)).contains("“rejected” under “Status” are left out");
    assertThat(costs()).containsExactlyInAnyOrder("400", "250", "900", "350", "600");
    assertThat(counts(depot.load(mapped, july))).containsExactly(0, 0, 5);
    String export = depot.api.get("/exports/events.csv").text().lines().findFirst().orElseThrow();
    assertThat(
            counts(depot.load("events", export + "\n" + String.join("\n", depot.export("events")))))
        .containsExactly(0, 0, 5);
  }

  @Test
  void theTrailShowsACorrectionAndUndoRestoresIt() {
    JsonNode first = depot.load(mapped, june);
    List<String> before = depot.export("events");
    JsonNode second = depot.load(mapped, july.replace("closed,250", "rejected,250"));
    assertThat(second.get("voided").asInt()).isEqualTo(1);
    String page = "/events/" + depot.events("D1").at("/0/id");
    Visitor visitor = Visitor.as(depot.api);
    assertThat(visitor.open(page).words())
        .contains("503", "cost: 0 → 900", "Import " + second.get("id"));
    assertThat(depot.undo(first).errors().get(0)).contains("Undo that import first");
    depot.undo(second).expect(200);
    assertThat(depot.export("events")).isEqualTo(before);
    assertThat(visitor.open(page).words()).contains("cost: 900 → 0");
    assertThat(Api.admin().get("/audit/verify").json().get("intact").asBoolean()).isTrue();
    assertThat(counts(depot.load(mapped, july))).containsExactly(1, 2, 2);
  }

  @Test
  void undoingACorrectionReachesTheTypeThatItsUnitHasMovedTo() {
    depot.load(typed, LINES + line("7,,1"));
    JsonNode second = depot.load(typed, LINES + line("7,,2"));
    TestFleet other = TestFleet.of(Api.admin(), "days");
    depot.correct("/units/" + depot.unit(""), "type", other.type());
    long seen = sql.number("select max(id) from record_change");

    depot.undo(second).expect(200);

    assertThat(new ChangedUnits(sql, seen, RecordTopic.EVENTS).of(other.typeId())).isNull();
  }

  @Test
  void aColumnOfFreeTextGivesFewWarnings() {
    String rows =
        IntStream.range(0, 50)
            .mapToObj(i -> "@" + i + ",2024-01-01,check,Desk " + i + "\n")
            .collect(Collectors.joining());
    JsonNode result = depot.load(typed, "serial,date,event,extension\n" + rows);
    assertThat(result.get("warnings").valueStream().map(JsonNode::asText))
        .filteredOn(warning -> warning.contains("read as an empty cell"))
        .hasSize(11)
        .last()
        .asString()
        .startsWith("Other text under extension");
  }

  @Test
  void aCorrectionByHandWins() {
    depot.load(mapped, june);
    depot.correct(
        "/events/" + depot.events("D1").at("/0/id"), "cost", 777, "serial", depot.prefix + "D2");
    depot.voidRecord("/events/" + depot.events("D3").at("/0/id"));
    JsonNode result = depot.load(mapped, july);
    assertThat(counts(result)).containsExactly(1, 0, 4);
    assertThat(warnings(result)).contains("by hand stay as they are", "Lines 4, 5");
    assertThat(costs()).containsExactlyInAnyOrder("400", "250", "777", "600");
    JsonNode leftOut = depot.load(mapped, july.replace("closed,900", "rejected,900"));
    assertThat(leftOut.get("voided").asInt()).isZero();
    assertThat(warnings(leftOut)).contains("corrected by hand stay");
  }

  @Test
  void linesPairByComponentAndThenInOrder() {
    depot.load(
        typed, LINES + line("7,Pump,1") + line("7,Belt,2") + line("7,Belt,3") + line("8,,4"));
    JsonNode result =
        depot.load(typed, LINES + line("7,Belt,20") + line("9,,5") + line("7,Pump,1"));
    assertThat(counts(result)).containsExactly(1, 1, 1);
    assertThat(result.get("voided").asInt()).isEqualTo(1);
    assertThat(costs()).containsExactly("1", "20", "4", "5");
    JsonNode longer = depot.load(typed, LINES + line("8,Fan,4") + line("8,Hose,6"));
    assertThat(counts(longer)).containsExactly(1, 1, 0);
  }

  @Test
  void anOrderThatWasLeftOutComesBack() {
    depot.load(mapped, july);
    depot.load(mapped, july.replace("closed,600", "rejected,600"));
    assertThat(counts(depot.load(mapped, july))).containsExactly(1, 0, 4);
    assertThat(warnings(depot.load(mapped, june))).contains("costs are replaced by none");
  }

  @Test
  void aNewReferenceAdoptsAnEventThatHadNone() {
    depot.load(typed + "&only.Status=closed&only.Status=open", june);
    assertThat(counts(depot.load(mapped, july))).containsExactly(1, 4, 0);
    assertThat(costs()).containsExactlyInAnyOrder("400", "250", "900", "350", "600");
    assertThat(counts(depot.load(mapped, july))).containsExactly(0, 0, 5);
  }

  @Test
  void rowsWithNoOrderNumberAreNoOrderAndAreAdoptedOnce() {
    depot.load(typed, LINES + line("-,,1") + line("0,Pump,2"));
    assertThat(counts(depot.load(typed, LINES + line("5,,1") + line("-,,1"))))
        .containsExactly(1, 0, 1);
    assertThat(costs()).containsExactly("1", "2", "1");
  }

  @Test
  void aCorrectedReadingIsCheckedAgainstTheRestOfTheLog() {
    String file =
        "serial,date,event,reference,meter,type\n"
            + "@1,2024-01-01,check,1,900,@M\n"
            + "@1,2024-03-01,check,2,1000,@M\n";
    depot.load("events", file);
    assertThat(depot.send("events", file.replace("1000", "100")).errors().get(0))
        .contains("less than half");
    assertThat(counts(depot.load("events", file.replace("900", "90").replace("1000", "100"))))
        .containsExactly(0, 2, 0);
  }

  @Test
  void refusesAFilterOnAColumnThatIsNotThereOrHoldsAnError() {
    assertThat(depot.send(mapped, june.replace("rejected", "#N/A")).errors().get(0))
        .startsWith("Status: “#N/A”");
    assertThat(depot.send(typed + "&only.State=closed", june).errors().get(0))
        .startsWith("only.State: The file has no column");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rename component",
        "merge component",
        "rename unit",
        "reuse serial",
        "void unit",
        "rename type"
      })
  void renamingOrVoidingNeverLetsAFileInTwice(String change) {
    String file = fault("reimport-after-rename.csv", "C-1|Comp rig");
    String units = "serial,type\n@C-1,@Comp rig\n";
    depot.load("events", file);
    String unit = "/units/" + depot.unit("C-1");
    String type = "/types/" + depot.api.get("/types?q=" + depot.prefix).json().at("/items/0/id");
    String component =
        "/components/" + depot.api.get(type + "/components").json().at("/items/0/id");
    Api engineer = Api.as(Roles.ENGINEER);
    switch (change) {
      case "rename component" ->
          engineer.put(component, Map.of("name", "Pump", "reason", "Typo")).expect(200);
      case "merge component" -> {
        engineer.post(type + "/components", Map.of("name", "Pump")).id();
        depot
            .events("C-1")
            .forEach(event -> depot.correct("/events/" + event.get("id"), "component", "Pump"));
        depot.voidRecord(component);
      }
      case "void unit" -> depot.voidRecord(unit);
      case "rename type" -> depot.correct(type, "name", depot.prefix + "Compressor");
      default -> depot.correct(unit, "serial", depot.prefix + "C-9");
    }
    if (change.equals("reuse serial")) {
      engineer
          .post("/units", Map.of("serial", depot.prefix + "C-1", "type", depot.prefix + "Comp rig"))
          .id();
    }
    JsonNode again = depot.load("events", file);
    assertThat(counts(again)).containsExactly(0, 0, 2);
    assertThat(warnings(again)).doesNotContain("New ");
    assertThat(counts(depot.load("units", units))).containsExactly(0, 0, 1);
  }

  @Test
  void laterRowsFollowARenamedUnitAndTheOrdersOfAVoidedOneStayOut() {
    depot.load(mapped, june);
    depot.correct("/units/" + depot.unit("D3"), "serial", depot.prefix + "E3");
    depot.voidRecord("/units/" + depot.unit("D1"));
    JsonNode result = depot.load(mapped, july);
    assertThat(counts(result)).containsExactly(1, 1, 3);
    assertThat(warnings(result)).contains("D3” is now");
    assertThat(depot.events("E3")).hasSize(2);
  }

  /** Rows are stored while later ones are read, and those create components in between. */
  @Test
  void aFileOfSeveralBatchesGoesInWholeOrNotAtAll() {
    String file =
        IntStream.range(0, 600)
            .mapToObj(i -> line(i + ",Part " + i / 50 + "," + i + "," + "x".repeat(9_000)))
            .collect(Collectors.joining("", LINES.replace("cost", "cost,notes"), ""));
    depot.send(typed, file + line("600,,many,")).expect(422);
    assertThat(depot.events("1")).isEmpty();
    JsonNode imported = depot.load(typed, file);
    assertThat(counts(imported)).containsExactly(600, 0, 0);
    assertThat(counts(depot.load(typed, file))).containsExactly(0, 0, 600);
    depot.undo(imported).expect(200);
  }

  private static String line(String rest) {
    return "@1,2024-05-01,failure," + rest + "\n";
  }

  private List<String> costs() {
    return depot.export("events").stream().map(row -> row.split(",", -1)[7]).toList();
  }
}
