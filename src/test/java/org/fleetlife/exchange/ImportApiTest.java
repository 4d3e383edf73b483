package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.DamagedFiles;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportApiTest {
  @Inject Sql sql;

  static final String UNITS =
      """
      serial,type,site,in_service,meter_at_start
      @1,@Pump,@North,2021-03-15,0
      @2,@Pump,,,
      """;
  static final String EVENTS =
      """
      serial,date,meter,event,component,restoration,downtime_hours,cost,notes
      @1,2022-02-14,1200,failure,Seal,renewed,6.125,1420.50,"=Worn, \\ torn"
      @1,2023-01-23,2600,failure,seal,minimal,3,180,
      @2,2023-05-16,3000,reading,,,,,
      """;

  private final Depot depot = new Depot();

  @Test
  void createsWhatAFileNames() {
    JsonNode units = depot.load("units", UNITS);
    assertThat(counts(units)).containsExactly(2, 0, 0);
    assertThat(warnings(units)).contains("New equipment type: ", "New site: ");
    assertThat(counts(depot.load("events", EVENTS))).containsExactly(3, 0, 0);
    assertThat(depot.export("units"))
        .containsExactly("@1,@Pump,@North,2021-03-15,0,hours,,,", "@2,@Pump,,,,hours,,,");
    assertThat(depot.export("events"))
        .containsExactly(
            "@1,2022-02-14,1200,failure,Seal,renewed,6.125,1420.50,\"'=Worn, \\"
                + " torn\",,,,@Pump,hours,@North,,,,,,2021-03-15",
            "@1,2023-01-23,2600,failure,Seal,minimal,3,180,,,,,@Pump,hours,@North,,,,,,2021-03-15",
            "@2,2023-05-16,3000,reading,,,,,,,,,@Pump,hours,,,,,,,");
  }

  @Test
  void aDryRunGivesTheRowsAndStoresNothing() {
    JsonNode result =
        depot.load(
            "units?dryRun=true", "Title\n\nType;Serial;Date in service\n@Pump;@007;15.03.2021\n");
    assertThat(counts(result)).containsExactly(1, 0, 0);
    assertThat(result.get("rows"))
        .containsExactly(
            Json.parse(
                depot.file(
                    """
                    {"line":4,"serial":"@007","type":"@Pump","site":null,"in_service":"2021-03-15",
                     "meter_at_start":null,"usage_unit":null,"records_from":null,
                     "batch":null,"supplier":null}\
                    """)));
    assertThat(depot.send("units?dryRun=yes", UNITS).errors())
        .containsExactly("dryRun: Must be true or false.");
    assertThat(depot.export("units")).isEmpty();
  }

  @Test
  void refusesAllForOneFaultAndNamesEach() {
    depot.load("units", UNITS);
    Reply reply =
        depot.send(
            "events", EVENTS + "@3,2023-01-01,1,reading,,,,,\n@1,2150-01-01,-1,reading,,,,,\n");
    assertThat(reply.expect(422).json().get("errors"))
        .extracting(error -> error.get("line") + " " + error.get("field").asText())
        .containsExactly("5 serial", "6 date", "6 meter");
    assertThat(depot.export("events")).isEmpty();
  }

  @Test
  void namesTheParameterThatSettlesAnAmbiguity() {
    String file = "serial,type,in_service\n@1,@Pump,03/04/2023\n";
    assertThat(depot.send("units", file).errors())
        .singleElement()
        .asString()
        .startsWith("dateOrder: ");
    depot.load("units?dateOrder=dmy", file);
    assertThat(depot.export("units")).containsExactly("@1,@Pump,,2023-04-03,,hours,,,");
  }

  @Test
  void addsOnlyWhatIsNewAndKeepsRepeats() {
    depot.load("units", UNITS);
    depot.load("events", EVENTS);
    assertThat(counts(depot.load("units", UNITS))).containsExactly(0, 0, 2);
    assertThat(
            counts(
                depot.load("events", EVENTS.replace("1420.50", "1420.5").replace("minimal", ""))))
        .containsExactly(0, 0, 3);
    String longer = EVENTS + "@2,2023-05-16,3000,reading,,,,,\n@2,2023-06-01,3100,reading,,,,,\n";
    JsonNode result = depot.load("events", longer);
    assertThat(counts(result)).containsExactly(2, 0, 3);
    assertThat(warnings(result))
        .contains(
            "repeat an earlier row of the file are kept, each as a record of its own. Line 5.");
    assertThat(counts(depot.load("events", longer))).containsExactly(0, 0, 5);
    assertThat(warnings(depot.load("events", EVENTS.replace(",180,", ",190,"))))
        .contains("same events with other details. Line 3.");
  }

  @Test
  void doesNotBringBackWhatWasCorrectedOrVoided() {
    depot.load("units", UNITS);
    depot.load("events", EVENTS);
    JsonNode events = depot.events("1");
    depot
        .api
        .post("/events/" + events.get(0).get("id") + "/void", Map.of("reason", "Never happened"))
        .expect(200);
    depot
        .api
        .put(
            "/events/" + events.get(1).get("id"),
            Map.of(
                "serial",
                depot.file("@1"),
                "date",
                "2022-02-15",
                "kind",
                "failure",
                "reason",
                "A day later"))
        .expect(200);
    JsonNode result = depot.load("events", EVENTS);
    assertThat(counts(result)).containsExactly(0, 0, 3);
    assertThat(warnings(result)).contains("not added again. Lines 2, 3.");
  }

  @Test
  void twoImportsOfOneFileAtOnceAddItOnce() {
    depot.load("units", UNITS);
    List<CompletableFuture<JsonNode>> both =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> depot.load("events", EVENTS), task -> new Thread(task).start()))
            .limit(2)
            .toList();
    assertThat(both)
        .extracting(each -> each.join().get("created").asInt())
        .containsExactlyInAnyOrder(3, 0);
  }

  @Test
  void fillsWhatARecordLacksButNeverOverrulesIt() {
    depot.load("units", UNITS);
    assertThat(
            counts(
                depot.load(
                    "sites", "Site;Температура, °C;Humidity (%)\n@north;-2,5;70\n@South;;\n")))
        .containsExactly(1, 1, 0);
    assertThat(depot.export("sites")).containsExactly("@North,-2.5,70", "@South,,");
    JsonNode result = depot.load("units", "serial,type,site\n@1,@Pump,@South\n@2,@Pump,@South\n");
    assertThat(counts(result)).containsExactly(0, 1, 1);
    assertThat(warnings(result)).contains("The site differs");
    assertThat(depot.send("units", "serial,type\n@1,@Fan\n").errors())
        .singleElement()
        .asString()
        .contains("already a unit");
    assertThat(depot.send("units", "serial,type,usage_unit\n@5,@Pump,km\n").errors())
        .singleElement()
        .asString()
        .contains("in hours");
    assertThat(depot.send("sites", "name,humidity\n@Wet,140\n").errors())
        .containsExactly("humidity: Must lie between 0 and 100.");
  }

  @Test
  void checksReadingsAgainstTheWholeLog() {
    depot.load("units", UNITS);
    depot.load("events", EVENTS);
    String header = "serial,date,meter,event\n";
    assertThat(warnings(depot.load("events", header + "@1,2023-02-01,2500,reading\n")))
        .contains("out of step");
    assertThat(depot.send("events", header + "@1,2023-04-01,40,reading\n").errors())
        .singleElement()
        .asString()
        .contains("Was the meter replaced?");
    assertThat(depot.send("events?dryRun=true", header + "@1,2023-01-01,6000,reading\n").errors())
        .hasSize(1);
    assertThat(
            counts(
                depot.load(
                    "events",
                    header + "@1,2023-04-01,40,reading\n@1,2023-03-01,2700,meter replaced\n")))
        .containsExactly(2, 0, 0);
  }

  @Test
  void neverTakesOneUnitForAnotherUnseen() {
    depot.load("units", UNITS);
    String file = "serial,date,event,odometer_miles,Stop (min)\n@1,2023-01-01,failure,500,30\n";
    assertThat(warnings(depot.load("events", file))).contains("meter says mi", "counts hours");
    assertThat(
            depot
                .send("events?column.downtime_hours=Stop+(km)", file.replace("min", "km"))
                .errors())
        .singleElement()
        .asString()
        .contains("not in hours");
  }

  @Test
  void mapsAFileAndKeepsTheMapping() {
    String file = "Begun,Asset,Order,Cost\n2004-07-01,@A,PM01,-5\n2004-07-02,@A,PM09,1\n";
    String name = Api.unique("orders");
    JsonNode result =
        depot.load(
            depot.file(
                "events?column.date=Begun&column.event=Order&code.event.PM01=failure_and_renewal&code.event.PM09=(ignore)"
                    + "&value.type=@Digger&value.usage_unit=days&saveMapping="
                    + name),
            file);
    assertThat(warnings(result)).contains("credits. Line 2.", "“PM09” are left out", "New unit: ");
    assertThat(counts(depot.load("events?mapping=" + name, file + "2004-08-01,@B,pm01,2\n")))
        .containsExactly(1, 0, 1);
    assertThat(depot.export("events"))
        .first()
        .isEqualTo("@A,2004-07-01,,failure,,renewed,,-5,,,,,@Digger,days,,,,,,,");
    assertThat(depot.send("events?column.dat=Begun", file).errors())
        .singleElement()
        .asString()
        .contains("no such column");
  }

  @Test
  void aDamagedFileIsStoredWholeOrNotAtAll() throws IOException {
    DamagedFiles files = new DamagedFiles(5);
    Set<Integer> statuses = new HashSet<>();
    long stored = eventCount();
    for (int i = 0; i < 150; i++) {
      Reply reply = depot.api.post(depot.file("/imports/events?value.type=@Pump"), files.next());
      statuses.add(reply.status());
      stored += reply.status() == 200 ? reply.json().get("created").asLong() : 0;
      assertThat(eventCount()).as("file %d", i).isEqualTo(stored);
    }
    assertThat(statuses).containsExactlyInAnyOrder(200, 422);
  }

  private long eventCount() {
    return sql.number("select count(*) from event");
  }
}
