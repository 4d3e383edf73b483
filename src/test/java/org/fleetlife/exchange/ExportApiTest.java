package org.fleetlife.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.counts;
import static org.fleetlife.exchange.Depot.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportApiTest {
  private final Depot depot = new Depot();

  @Test
  void everyExportReadsBackUnchanged() {
    depot.load("units", ImportApiTest.UNITS);
    depot.load("events", ImportApiTest.EVENTS);
    depot
        .api
        .post(
            "/events",
            Map.of(
                "serial",
                depot.file("@2"),
                "date",
                "2023-06-01",
                "kind",
                "check",
                "restoration",
                "renewed",
                "cost",
                1.125,
                "notes",
                "Two\nlines; \"e\u0301\"\u00a0"))
        .expect(201);
    for (String file :
        List.of(
            "sites.csv", "sites.xlsx", "units.csv", "units.xlsx", "events.csv", "events.xlsx")) {
      byte[] export = depot.api.get("/exports/" + file).expect(200).bytes();
      JsonNode result =
          depot
              .api
              .post("/imports/" + file.substring(0, file.indexOf('.')), export)
              .expect(200)
              .json();
      assertThat(counts(result)).as(file).startsWith(0, 0).last().isNotEqualTo(0);
    }
  }

  @Test
  void aTemplateIsAnEmptyTable() {
    byte[] template = depot.api.get("/templates/events.xlsx").expect(200).bytes();
    assertThat(warnings(depot.api.post("/imports/events", template).expect(200).json()))
        .contains("no rows");
    depot.api.get("/exports/things.csv").expect(404);
    depot.api.get("/exports/units.pdf").expect(404);
    Api.as(Roles.AUDITOR).post("/imports/units", ImportApiTest.UNITS).expect(403);
  }
}
