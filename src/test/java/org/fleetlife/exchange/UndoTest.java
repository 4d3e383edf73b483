package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.ImportApiTest.EVENTS;
import static org.fleetlife.exchange.ImportApiTest.UNITS;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.audit.AuditEntry;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.testing.Api;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UndoTest {
  private final Depot depot = new Depot();

  @Inject AuditTrail trail;

  @Test
  void takesBackAllThatAnImportMadeAndLetsTheFileInAgain() {
    String route = depot.file("events?value.type=@Pump&value.site=@North");
    JsonNode imported = depot.load(route, EVENTS);
    assertThat(depot.undo(imported).expect(200).json().get("undoReason").asText())
        .isEqualTo("Wrong file");
    depot.undo(imported).expect(200);
    assertThat(trail.about("import", imported.get("id").asLong()))
        .extracting(AuditEntry::action)
        .containsExactly("imported", "undone");
    assertThat(Stream.of("events", "units", "sites").map(depot::export)).allMatch(List::isEmpty);
    assertThat(counts(depot.load(route + "&value.usage_unit=km", EVENTS))).containsExactly(3, 0, 0);
  }

  @Test
  void keepsAUnitThatHasGainedOtherEvents() {
    JsonNode imported = depot.load(depot.file("events?value.type=@Pump"), EVENTS);
    depot
        .api
        .post("/events", Map.of("serial", depot.file("@2"), "date", "2024-01-01", "kind", "check"))
        .expect(201);
    depot.undo(imported).expect(200);
    assertThat(depot.export("units")).containsExactly("@2,@Pump,,,,hours,,,");
    assertThat(depot.export("events")).hasSize(1);
  }

  @Test
  void keepsASiteThatALaterImportGaveItsClimate() {
    JsonNode units = depot.load("units", UNITS);
    depot.load("sites", "name,humidity\n@North,70\n");
    depot.undo(units).expect(200);
    assertThat(depot.export("sites")).containsExactly("@North,,70");
  }

  @Test
  void refusesWhileLaterRecordsRestOnIt() {
    JsonNode units = depot.load("units", UNITS);
    JsonNode events = depot.load("events", EVENTS);
    assertThat(depot.undo(units).errors()).singleElement().asString().contains("refer to 2 units");
    depot.undo(events).expect(200);
    assertThat(counts(depot.load("events?dryRun=true", EVENTS))).containsExactly(3, 0, 0);
    depot.undo(units).expect(200);
    assertThat(depot.export("units")).isEmpty();
  }

  @Test
  void restoresWhatItFilledIn() {
    depot.load("units", UNITS);
    JsonNode first = depot.load("units", "serial,type,site,meter_at_start\n@2,@Pump,@South,50\n");
    JsonNode second = depot.load("units", "serial,type,in_service\n@2,@Pump,2020-01-01\n");
    assertThat(depot.undo(first).errors()).singleElement().asString().contains("changed again");
    depot.undo(second).expect(200);
    depot.undo(first).expect(200);
    assertThat(depot.export("units")).contains("@2,@Pump,,,,hours,,,");
    assertThat(depot.export("sites")).containsExactly("@North,,");
  }

  @Test
  void anImportAndItsUndoingMakeStudiesStale() {
    depot.load("units", UNITS);
    depot.load("events", EVENTS);
    long before = study();
    JsonNode imported =
        depot.load("events", "serial,date,meter,event\n@2,2023-09-01,3500,failure\n");
    long after = study();
    assertThat(List.of(isStale(before), isStale(after))).containsExactly(true, false);
    depot.undo(imported).expect(200);
    assertThat(isStale(after)).isTrue();
  }

  @Test
  void undoingReachesTheTypeThatAUnitHasNow() {
    depot.load("units", UNITS + "@3,@Fan,,,\n");
    JsonNode imported =
        depot.load("events", "serial,date,meter,event\n@3,2023-09-01,3500,failure\n");
    JsonNode unit = depot.api.get(depot.file("/units?q=@3")).json().at("/items/0/id");
    depot
        .api
        .put(
            "/units/" + unit,
            Map.of("serial", depot.file("@3"), "type", depot.file("@Pump"), "reason", "A pump"))
        .expect(200);
    long study = study();
    depot.undo(imported).expect(200);
    assertThat(isStale(study)).isTrue();
  }

  private long study() {
    return Api.admin()
        .post(
            "/studies",
            Map.of(
                "kind",
                "life-fit",
                "title",
                "Pumps",
                "input",
                Map.of("distribution", "exponential"),
                "records",
                Map.of("type", depot.file("@Pump"))))
        .id();
  }

  private boolean isStale(long id) {
    return Api.admin().get("/studies/" + id).json().get("stale").asBoolean();
  }
}
