package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.fault;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.fleetlife.web.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of records that were once misread with no word, or refused though they are ordinary. */
@QuarkusTest
class MisreadFilesTest {
  private final Depot depot = new Depot();

  @ParameterizedTest
  @ValueSource(strings = {"strict.xlsx", "iso-date-cells.xlsx", "no-styles.xlsx"})
  void readsEveryKindOfWorkbook(String file) {
    assertThat(cells(tried("events", file), "serial", "date", "meter"))
        .containsExactly("G-101 2025-03-14 5200", "G-102 2025-04-15 4100");
  }

  @Test
  void convertsDurationsAndSaysSo() {
    JsonNode cells = tried("events", "duration-cells.xlsx");
    assertThat(cells(cells, "downtime_hours")).containsExactly("6.5", "30");
    assertThat(warnings(cells)).contains("converted to hours");
    JsonNode clocks = tried("events", "clock-durations.csv");
    assertThat(cells(clocks, "downtime_hours")).containsExactly("3.5", "6", "40", "1.25", "2");
    JsonNode minutes = tried("events", "minutes-in-cell-format.xlsx");
    assertThat(cells(minutes, "downtime_hours")).containsExactly("0.108333333333", "0.5");
    assertThat(warnings(minutes)).contains("given in minutes, and are converted to hours");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Downtime (min)\n", "DowntimeMinutes\n", "Minutes down\n", "Downtime\n,,,min\n"})
  void findsTheMinutesInAHeader(String header) {
    String column = URLEncoder.encode(header.lines().findFirst().orElseThrow(), UTF_8);
    depot.load(
        "events?value.type=" + depot.prefix + "T&column.downtime_hours=" + column,
        "serial,date,event," + header + "@1,2024-01-01,failure,90\n");
    assertThat(depot.events("1").at("/0/downtimeHours").asDouble()).isEqualTo(1.5);
  }

  @Test
  void givesEveryRowOfAMergedCellItsValue() {
    assertThat(cells(tried("units", "merged-site.xlsx"), "site"))
        .containsExactly("East", "East", "East");
    assertThat(cells(tried("events", "merged-component.xlsx"), "component", "restoration"))
        .containsExactly("Fuel pump renewed", "Fuel pump renewed");
  }

  @Test
  void refusesFormulaErrorsAndRoundedSerialsByLine() {
    JsonNode errors =
        depot.api.post("/imports/events", fault("formula-error.xlsx")).expect(422).json();
    assertThat(
            errors
                .get("errors")
                .valueStream()
                .map(each -> each.get("line") + each.get("field").asText()))
        .containsExactly("3serial", "3component", "4serial", "4component");
    assertThat(depot.api.post("/imports/units", fault("serial-rounded-by-excel.csv")).errors())
        .hasSize(2)
        .allMatch(error -> error.contains("a spreadsheet has rounded"));
  }

  @Test
  void aNewTypeCountsWhatItsReadingsAreIn() {
    String file = fault("unit-in-meter-cell.csv", "K-1|Cell truck");
    depot.load("events", file.replace("type\n", "type\n@K-1,2026-01-01,check,,@Cell truck\n"));
    assertThat(depot.export("units")).containsExactly("@K-1,@Cell truck,,,,km,,,");
    assertThat(
            depot
                .send("events", "serial,date,event,meter\n@K-1,2026-04-01,reading,15000 mi\n")
                .errors())
        .singleElement(InstanceOfAssertFactories.STRING)
        .contains("in miles", "counts km");
    depot
        .send("events", "serial,date,event,Odometer (miles)\n@K-1,2026-04-01,reading,15000\n")
        .expect(422);
  }

  @Test
  void warnsOfSerialsThatLookAlikeAndTakesAnyDashAsAHyphen() {
    JsonNode result = depot.load("units", fault("lookalike-serials.csv", "(?m)^(?=.{3,4},)|Look"));
    assertThat(counts(result)).containsExactly(3, 0, 1);
    assertThat(warnings(result)).contains("KP-7” and", "КР-7” look alike", "Cyrillic");
    assertThat(warnings(depot.load("units", "serial,type\n@G-007,@Look rig\n@G-70,@Look rig\n")))
        .containsOnlyOnce("look alike");
    depot
        .api
        .post(
            "/events",
            Map.of("serial", depot.prefix + "G‑7", "date", "2024-01-01", "kind", "check"))
        .id();
  }

  @Test
  void sumsLabourAndPartsAndTakesTheDowntimeFromTwoTimes() {
    List<String> expected = List.of("420 3.5", "250 6", "2000 40", "60 1.25", "100 2");
    assertThat(cells(tried("events", "labour-and-parts.csv"), "cost", "downtime_hours"))
        .isEqualTo(expected);
    String own =
        fault("labour-and-parts.csv", "K\\d")
            .replace(" cost", "")
            .replace("Back in service", "Done");
    String mapped =
        "events?dryRun=true&value.type=T&column.returned=Done&column.cost=Labour&column.cost=Parts";
    assertThat(cells(depot.load(mapped, own), "cost", "downtime_hours")).isEqualTo(expected);
    assertThat(depot.send(mapped, own.replace("11:30", "07:30")).errors())
        .containsExactly("returned: Lies before the time at which the unit went down.");
    assertThat(depot.send(mapped + "&column.notes=Labour&column.notes=Parts", own).errors())
        .containsExactly("notes: Several columns are chosen for it, but it cannot be a sum.");
  }

  @Test
  void countsTheHoursOfTwoTimesAcrossZonesAndNoon() {
    String file =
        """
        serial,date,event,returned
        @1,2024-03-30T22:00:00+01:00,failure,2024-03-31T06:00:00+02:00
        @1,4/15/2024 11:30 AM,failure,4/15/2024 12:15 PM
        @1,2024-05-01,failure,2024-05-03
        @1,2024-06-01,failure,2024-06-01
        """;
    assertThat(cells(depot.load("events?dryRun=true&value.type=T", file), "downtime_hours"))
        .containsExactly("7", "0.75", "48", "null");
  }

  @Test
  void aFileThatWentInWithoutItsSumsIsNotAddedAgainWithThem() {
    String file = fault("labour-and-parts.csv", "K\\d");
    String route = "events?value.type=" + depot.prefix + "T";
    depot.load(route + "&column.cost=(ignore)&column.returned=(ignore)", file);
    assertThat(counts(depot.load(route, file))).containsExactly(0, 0, 5);
  }

  @Test
  void oneRuleKeepsARestorationInTheApiAndInAFile() {
    depot.load("units", "serial,type\n@1,@T\n@2,@T\n");
    JsonNode imported =
        depot.load("events", "serial,date,event,restoration\n@1,2024-01-01,check,renewed\n");
    JsonNode entered =
        depot
            .api
            .post(
                "/events",
                Map.of(
                    "serial",
                    depot.prefix + "2",
                    "date",
                    "2024-01-01",
                    "kind",
                    "check",
                    "restoration",
                    "renewed"))
            .expect(201)
            .json();
    assertThat(List.of(imported, entered))
        .allMatch(each -> warnings(each).contains("marked as renewed"));
    assertThat(List.of("1", "2"))
        .allMatch(unit -> depot.events(unit).at("/0/restoration").isNull());
  }

  @Test
  void recordsWhereALogStartsAndUndoesIt() {
    depot.load("units", "serial,type,records_from\n@1,@T,2019-06-01\n@2,@T,\n");
    JsonNode result =
        depot.load(
            "events?value.records_from=2020-01-01",
            "serial,date,event,type\n"
                + "@1,2021-01-01,check,\n"
                + "@2,2021-01-01,check,\n"
                + "@3,2021-01-01,check,@T\n");
    assertThat(warnings(result)).contains("records_from differs");
    assertThat(depot.export("units"))
        .containsExactly(
            "@1,@T,,,,hours,2019-06-01,,",
            "@2,@T,,,,hours,2020-01-01,,",
            "@3,@T,,,,hours,2020-01-01,,");
    assertThat(depot.export("events").get(1)).endsWith(",2020-01-01,,,");
    depot.undo(result).expect(200);
    assertThat(depot.export("units"))
        .containsExactly("@1,@T,,,,hours,2019-06-01,,", "@2,@T,,,,hours,,,");
  }

  @Test
  void serialsSortNaturallyAndNamesByTheirAlphabet() {
    depot.load("units", fault("serial-order.csv", "T-|Sort"));
    List<String> serials = List.of("T-1", "T-2", "T-9", "T-10", "T-100");
    assertThat(listed("/units", "serial")).isEqualTo(serials);
    assertThat(depot.export("units").stream().map(unit -> unit.substring(1, unit.indexOf(','))))
        .isEqualTo(serials);
    List<String> sites =
        List.of(
            "Depot 9",
            "depot 10",
            "Évreux",
            "Exeter",
            "Гута",
            "Ґалаґани",
            "Дніпро",
            "Євпаторія",
            "Житомир",
            "Ічня",
            "Їжакевича",
            "Київ");
    List<String> shuffled = new ArrayList<>(sites);
    Collections.shuffle(shuffled, new Random(1));
    depot.load("sites", "name\n@" + String.join("\n@", shuffled));
    assertThat(listed("/sites", "name")).isEqualTo(sites);
    assertThat(Alphabet.sorted(shuffled, site -> site)).isEqualTo(sites);
  }

  private List<String> listed(String route, String field) {
    return depot
        .api
        .get(route + "?q=" + depot.prefix)
        .json()
        .get("items")
        .valueStream()
        .map(item -> item.get(field).asText().replace(depot.prefix, ""))
        .toList();
  }

  /** A dry run of a file as it is. */
  private JsonNode tried(String table, String file) {
    return depot
        .api
        .post("/imports/" + table + "?dryRun=true&value.type=T", fault(file))
        .expect(200)
        .json();
  }

  private static List<String> cells(JsonNode dryRun, String... columns) {
    return dryRun
        .get("rows")
        .valueStream()
        .map(
            row ->
                Arrays.stream(columns)
                    .map(name -> row.get(name).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
