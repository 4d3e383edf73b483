package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.fault;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.XlsxRowWriter;
import org.fleetlife.sql.Sql;
import org.junit.jupiter.api.Test;

/** Files as depots lay them out, through the API. */
@QuarkusTest
class LayoutsTest {
  private final Depot depot = new Depot();
  private final String typed = "events?value.type=" + depot.prefix + "T";

  @Inject Sql sql;

  @Test
  void aDateInThreeColumns() {
    String file = fault("date-in-three-columns.csv", "DC-|Loom");
    String parts = "events?column.date=Year&column.date=Month";
    assertThat(depot.send(parts, file).errors().get(0)).contains("or in three");
    assertThat(
            depot.send("events?column.date=Month&column.date=Day&column.date=Year", file).errors())
        .hasSize(6)
        .allMatch(error -> error.contains("in this order"));

    assertThat(counts(depot.load(parts + "&column.date=Day", file.replace("2023,2,", "２３,Feb,"))))
        .containsExactly(6, 0, 0);
    assertThat(column(1)).startsWith("2023-01-04", "2023-02-05");
  }

  @Test
  void aSerialInTwoColumns() {
    String file = fault("serial-in-two-columns.csv", "North|South");
    String joined = typed + "&column.serial=Line&column.serial=Station";
    assertThat(depot.send(joined, file + "@South,,2022-06-01,failure\n").errors())
        .containsExactly("serial: A value is required under “Station”.");
    depot.load(joined, file);
    assertThat(depot.export("units")).hasSize(6).first().asString().startsWith("@North-ST1,");
  }

  @Test
  void aDayOfTheWeekYieldsToTheDate() {
    depot.load(typed, fault("weekday-column.csv", "WD-"));
    assertThat(column(1)).containsExactly("2022-01-04", "2022-02-10", "2022-04-01");
  }

  @Test
  void anExactCodeComesFirstAndThenTheLongestPattern() {
    depot.load(
        typed
            + "&column.event=Job+class&code.event.J61=check&code.event.j6*=maintenance&code.event.J*5=(ignore)&code.event.J0*5=reading&code.event.*=failure",
        fault("sixty-five-codes.csv", "JC-") + "@JC-1,2022-04-01,Overhaul\n");
    assertThat(
            column(3).stream().collect(Collectors.groupingBy(kind -> kind, Collectors.counting())))
        .isEqualTo(
            Map.of("check", 1L, "maintenance", 4L, "reading", 1L, "failure", 53L, "overhaul", 1L));
  }

  @Test
  void aStarInAMappingThatWasSavedBeforePatternsIsStillAStar() throws IOException {
    sql.update(
        "insert into import_mapping (table_id, name, parameters) values ('events', ?, ?)",
        depot.prefix,
        "{\"code.event.*\":\"failure\"}");
    try (InputStream migration =
        getClass().getResourceAsStream("/db/migration/V20__left_out_rows.sql")) {
      String script = new String(migration.readAllBytes(), UTF_8);
      sql.update(
          script.substring(script.indexOf("update import_mapping")).replace(";", " and name = ?"),
          depot.prefix);
    }
    String file = "serial,date,event\n@1,2024-01-01,*\n@1,2024-01-02,K9\n";
    assertThat(depot.send(typed + "&mapping=" + depot.prefix, file).errors())
        .singleElement()
        .asString()
        .contains("“K9” is not one of");
  }

  @Test
  void aTypeComesFromTheStartOfTheSerialAndAnyNameTakesCodes() {
    String file =
        "serial,date,event,component\n"
            + "@DT1,2024-01-01,failure,HYD-2\n"
            + "@EX1,2024-01-01,failure,Boom\n"
            + "@ZZ,2024-01-01,failure,test\n";
    String codes =
        depot.file(
            "events?code.type.@DT*=@Truck&code.type.@EX*=@Digger&code.component.hyd*=Hydraulics");
    assertThat(depot.send(codes, file).errors().get(0)).contains("No unit has the serial");
    assertThat(depot.send(codes + "&column.type=serial", file).errors().get(0))
        .contains("No unit has the serial");

    depot.load(codes + "&code.component.test=(ignore)", file);

    assertThat(column(12)).containsExactly("@Truck", "@Digger");
    assertThat(column(4)).containsExactly("Hydraulics", "Boom");
  }

  @Test
  void aDowntimeIsInTheUnitThatIsStated() {
    String file =
        "serial,date,event,Down Time\n@1,2024-01-01,failure,90\n@1,2024-02-01,failure,2 h\n";
    assertThat(depot.send(typed + "&unit.downtime_hours=km", file).errors().get(0))
        .startsWith("unit.downtime_hours: Must be one of");
    depot.load(typed + "&unit.downtime_hours=minutes", file);
    assertThat(column(6)).containsExactly("1.5", "2");
  }

  @Test
  void theDateInServiceOnAnyRowDatesANewUnit() {
    String header = "serial,date,event,In service\n";
    JsonNode result =
        depot.load(
            typed,
            header
                + "@1,2024-01-01,check,2020-05-01\n"
                + "@2,2024-01-01,check,\n"
                + "@2,2024-02-01,check,2021-06-01\n"
                + "@2,2024-03-01,check,2019-01-01\n"
                + "@3,2024-01-01,check,yes\n");
    assertThat(depot.export("units"))
        .extracting(row -> row.split(",", -1)[3])
        .containsExactly("2020-05-01", "2021-06-01", "");
    assertThat(warnings(result)).contains("The first is kept. Line 5.");
    assertThat(
            warnings(
                depot.load(typed + "&dryRun=true", header + "@3,2024-05-01,check,2020-01-01\n")))
        .contains("only for new units");
    depot.undo(result).expect(200);
    assertThat(depot.export("units")).isEmpty();
  }

  @Test
  void equipmentMayBeOlderThan1900() {
    String file = fault("old-pipe.csv", "OP-|Iron");
    assertThat(depot.send("units", file.replace("1894-05-01", "1899-12-30")).errors().get(0))
        .contains("is not a date");
    assertThat(counts(depot.load("units", file))).containsExactly(2, 0, 0);
    assertThat(depot.export("units").get(0)).contains("1894-05-01");
    assertThat(
            depot.send("events", "serial,date,event\n@OP-1,1895-01-01,failure\n").errors().get(0))
        .contains("1900 or later");
  }

  @Test
  void aMileageInNoUnitGivesAWarningForANewTypeOnly() {
    String file = fault("mileage.csv", "MV-|Minibus");
    assertThat(warnings(depot.load("events?dryRun=true", file))).contains("km or miles");
    assertThat(warnings(depot.load("events?value.usage_unit=miles", file)))
        .doesNotContain("km or miles");
    assertThat(warnings(depot.load("events", file.replace("MV-1", "MV-2"))))
        .doesNotContain("km or miles");
  }

  @Test
  void everySheetThatFitsIsReadAndItsNameCanBeTheSerial() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XlsxRowWriter writer = new XlsxRowWriter(bytes)) {
      writer.sheet("Read me").row("One sheet for each van");
      writer.sheet("A").row("date", "event", "Downtime (min)");
      writer.row(LocalDate.of(2024, 1, 1), "failure", 90);
      writer.sheet("B").row("Van B");
      writer.row("Downtime (h)", "event", "date");
      writer.row(90, "failure", LocalDate.of(2024, 1, 2));
      writer.row(1, "failure", "never");
    }
    String path =
        "/imports/"
            + typed
            + "&sheet=(all)&column.serial=(sheet)&code.serial.A="
            + depot.prefix
            + "A&code.serial.B="
            + depot.prefix
            + "B";
    JsonNode error = depot.api.post(path, bytes.toByteArray()).expect(422).json().at("/errors/0");
    assertThat(error.get("line").asInt()).isEqualTo(4);
    assertThat(error.get("message").asText()).startsWith("Sheet “B”: “never”");

    JsonNode result =
        depot.api.post(path + "&skipBad=true", bytes.toByteArray()).expect(200).json();

    assertThat(column(0)).containsExactly("@A", "@B");
    assertThat(column(6)).containsExactly("1.5", "90");
    assertThat(warnings(result)).contains("were not read: “Read me”", "Line 2 of “A”");
    assertThat(result.at("/leftOut/0/sheet").asText()).isEqualTo("B");
    String mended =
        depot
            .api
            .get("/imports/" + result.get("id") + "/left-out.csv")
            .text()
            .replace("never", "2024-03-01");
    assertThat(counts(depot.api.post(path, mended).expect(200).json())).containsExactly(1, 0, 0);
    assertThat(depot.events("B")).hasSize(2);
  }

  @Test
  void aFileThatAnEarlierVersionReadWithItsHiddenTextDoesNotGoInTwice() {
    String page =
        "<table><tr><th>serial<th>date<th>event<tr><td>@1%s<td>2024-01-01<td>failure</table>";
    JsonNode earlier = depot.load(typed, page.formatted("x"));
    sql.update("update import set reads_formats = false where id = ?", earlier.get("id").asLong());

    JsonNode again = depot.load(typed, page.formatted("<span hidden>x</span>"));

    assertThat(counts(again)).containsExactly(0, 0, 1);
    assertThat(warnings(again)).contains("undo that import first");
  }

  private List<String> column(int place) {
    return depot.export("events").stream().map(row -> row.split(",", -1)[place]).toList();
  }

  @Test
  void codesThatDifferOnlyByAStarOrAPlusKeepTheirOwnMeanings() {
    JsonNode rows =
        depot
            .load(
                "events?dryRun=true&value.type="
                    + depot.prefix
                    + "&code.event.XY%5C*=overhaul&code.event.XY=maintenance&code.event.Q%2B=check&code.event.Q-=failure&code.event.Z=reading",
                "serial,date,meter,event\n"
                    + Stream.of("XY*", "xy", "Q+", "Q-", "Z*")
                        .map(code -> "@1,2024-01-01,5," + code + "\n")
                        .collect(Collectors.joining()))
            .get("rows");
    assertThat(rows.findValuesAsText("event"))
        .containsExactly("overhaul", "maintenance", "check", "failure", "reading");
  }
}
