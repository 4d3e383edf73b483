package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An order never destroys another event. */
@QuarkusTest
class OrderRulesTest {
  private static final String LINES = "serial,date,event,reference,component,cost\n";

  private final Depot depot = new Depot();
  private final String typed = "events?value.type=" + depot.prefix + "T";

  @Test
  void aNumberThatIsUsedAgainAYearLaterIsAnotherOrder() {
    String failure = "@1,2024-02-10,failure,17,,500\n";
    String service = "@1,2025-02-10,maintenance,17,,80\n";
    load(failure);
    assertThat(counts(load(service))).containsExactly(1, 0, 0);
    assertThat(counts(load(failure + service))).containsExactly(0, 0, 2);

    JsonNode spanning = load("@1,2024-01-01,check,1,,1\n" + service.replace("80", "90"));

    assertThat(counts(spanning)).containsExactly(1, 1, 0);
    assertThat(events()).containsExactly("2024-01-01  1", "2024-02-10  500", "2025-02-10  90");
  }

  @ParameterizedTest
  @CsvSource({"2024-03-31, 1", "2024-04-01, 2"})
  void linesOver90DaysApartAreDifferentOrders(String date, int events) {
    load("@1,2024-01-01,failure,17,,5\n");
    load("@1," + date + ",failure,17,,6\n");
    assertThat(events()).hasSize(events);
  }

  @Test
  void aLineOutsideTheFilesDatesIsNeitherVoidedNorPairedWithAnotherComponent() {
    load("@1,2024-01-30,failure,5,Pump,1\n");
    assertThat(counts(load("@1,2024-02-02,failure,5,Belt,2\n"))).containsExactly(1, 0, 0);
    assertThat(
            counts(
                depot.load(typed, "serial,date,event,reference,cost\n@1,2024-03-01,failure,5,3\n")))
        .containsExactly(1, 0, 0);
    assertThat(events()).containsExactly("2024-01-30 Pump 1", "2024-02-02 Belt 2", "2024-03-01  3");
  }

  @Test
  void aFileWithNoComponentsCorrectsTheLineOfTheSameDay() {
    load("@1,2024-01-30,failure,5,Pump,1\n@1,2024-02-02,failure,5,Belt,2\n");
    depot.load(
        typed,
        "serial,date,event,reference,cost\n@1,2024-02-02,failure,5,7\n@1,2024-01-30,failure,5,6\n");
    assertThat(events()).containsExactly("2024-01-30 Pump 6", "2024-02-02 Belt 7");
  }

  @Test
  void ofTwoLinesForOneComponentThatOfTheFilesDatesIsCorrected() {
    load("@1,2024-01-30,failure,5,Pump,1\n@1,2024-02-02,failure,5,Pump,2\n");
    load("@1,2024-02-03,failure,5,Pump,7\n@1,2024-02-01,check,6,,0\n");
    assertThat(events()).containsExactly("2024-01-30 Pump 1", "2024-02-01  0", "2024-02-03 Pump 7");
  }

  @Test
  void theSpanIncludesRowsThatAFilterLeavesOut() {
    load("@1,2024-01-30,failure,5,Pump,1\n@1,2023-01-30,failure,5,Pump,4\n");
    JsonNode result =
        depot.load(
            typed + "&only.Status=closed",
            "serial,date,event,reference,Status\n"
                + "@1,2024-01-30,failure,5,rejected\n"
                + "@1,2022-02-02,failure,6,closed\n");
    assertThat(result.get("voided").asInt()).isEqualTo(1);
    assertThat(events()).containsExactly("2022-02-02  ", "2023-01-30 Pump 4");
  }

  @Test
  void aFileSpeaksOnlyForItsOwnColumns() {
    String whole =
        "serial,date,event,reference,meter,component,restoration,cost,notes\n"
            + "@1,2024-01-30,failure,5,900,Pump,renewed,1,Seal\n";
    depot.load(typed, whole);
    String narrow = "serial,date,event,reference,cost\n@1,2024-01-30,failure,5,";
    assertThat(counts(depot.load(typed, narrow + "1\n"))).containsExactly(0, 0, 1);
    assertThat(counts(depot.load(typed, narrow + "70\n"))).containsExactly(0, 1, 0);
    assertThat(depot.export("events").get(0))
        .startsWith("@1,2024-01-30,900,failure,Pump,renewed,,70,Seal,");

    assertThat(counts(depot.load(typed, whole.replace(",1,Seal", ",70,Seal"))))
        .containsExactly(0, 0, 1);
    assertThat(counts(depot.load(typed, whole.replace(",1,Seal", ",70,"))))
        .containsExactly(0, 1, 0);
    assertThat(depot.export("events").get(0)).doesNotContain("Seal");
  }

  @Test
  void anOrderThatComesUnderAnotherUnitNamesTheFirst() {
    load("@1,2024-01-30,failure,@5,,1\n@1,2024-01-30,check,@6,,1\n");
    assertThat(warnings(load("@2,2024-01-30,failure,@5,,1\n")))
        .contains(depot.file("“@5” is on record for the unit “@1”"));
    assertThat(warnings(load("@1,2024-01-30,check,@6,,1\n@2,2024-01-30,check,@6,,1\n")))
        .as("one job on two units")
        .doesNotContain("on record for");
  }

  @Test
  void anOrderForAFailureThatWasTypedWithAReadingIsALikelyDuplicate() {
    load("@1,2024-01-01,check,1,,\n");
    depot
        .api
        .post(
            "/events",
            Map.of(
                "serial",
                depot.prefix + "1",
                "date",
                "2024-01-30",
                "kind",
                "failure",
                "meter",
                900))
        .id();

    assertThat(warnings(load("@1,2024-01-30,failure,5,,1\n"))).contains("not the same events");

    JsonNode type = depot.api.get("/types?q=" + depot.prefix).json().at("/items/0/id");
    assertThat(
            depot
                .api
                .get("/types/" + type + "/quality")
                .json()
                .at("/counts/likely_duplicates")
                .asInt())
        .isEqualTo(1);
  }

  @Test
  void anImportThatDroppedALineCannotBeUndoneOnceItIsBack() {
    String pump = "@1,2024-01-30,failure,5,Pump,1\n";
    String both = pump + "@1,2024-01-30,failure,5,Belt,2\n";
    load(both);
    JsonNode dropped = load(pump);
    JsonNode back = load(both);

    assertThat(depot.undo(dropped).expect(422).errors().get(0))
        .contains("Import " + back.get("id") + " has since changed");

    depot.undo(back).expect(200);
    depot.undo(dropped).expect(200);
    assertThat(events()).containsExactly("2024-01-30 Pump 1", "2024-01-30 Belt 2");
  }

  private JsonNode load(String rows) {
    return depot.load(typed, LINES + rows);
  }

  /** Each as its date, component and cost. */
  private List<String> events() {
    return depot.export("events").stream()
        .map(row -> row.split(",", -1))
        .map(cells -> cells[1] + " " + cells[4] + " " + cells[7])
        .toList();
  }
}
