package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.home.PlannedFleet.approve;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DueListTest {
  @Inject Sql sql;

  private Api api;
  private PlannedFleet fleet;
  private String site;
  private String overdue;
  private String due;
  private String coming;
  private String later;

  @BeforeEach
  void enterAFleet() {
    api = Api.as("engineer");
    site = Api.unique("Depot");
    api.post("/sites", Map.of("name", site)).id();
    fleet = PlannedFleet.of(api, "hours", "Pump");
    later = fleet.unitAt(100, "");
    coming = fleet.unitAt(600, site);
    due = fleet.unitAt(1000, "");
    overdue = fleet.unitAt(1500, site);
  }

  @Test
  void onlyAnApprovedPlanCountsAndTheListFiltersAndPages() {
    long study = fleet.submit(1000, Map.of());
    assertThat(serials("")).isEmpty();
    approve(study);
    assertThat(serials("")).containsExactly(overdue, due, coming);
    assertThat(serials("&within=all")).containsExactly(overdue, due, coming, later);
    assertThat(serials("&within=0")).containsExactly(overdue, due);
    assertThat(serials("&site=" + site)).containsExactly(overdue, coming);
    assertThat(serials("&size=2&page=2")).containsExactly(coming);
    assertThat(serials("&state=due")).containsExactly(due);
    assertThat(list("&state=due").get("counts").toString())
        .isEqualTo("{\"overdue\":1,\"due\":1,\"coming\":1,\"unknown\":0}");
    assertThat(api.get("/due?within=soon").errors())
        .singleElement()
        .asString()
        .startsWith("within:");
    assertThat(api.get("/due?site=Nowhere").errors())
        .singleElement()
        .asString()
        .startsWith("site:");
  }

  @Test
  void theLinkOfARowLogsTheWorkAndVoidingItBringsTheRowBack() {
    approve(fleet.submit(1000, Map.of("component", "Pump")));
    Visitor technician = Visitor.as(Api.as("technician"));
    String link =
        technician
            .open("/due?state=overdue&type=" + fleet.type())
            .html()
            .select("td.log a")
            .attr("href");
    assertThat(technician.submit(technician.open(link), "Save", Map.of("meter", "1500")).words())
        .contains("Planned work", "Overhaul of Pump", "2,500 h");
    assertThat(serials("&state=overdue")).isEmpty();

    JsonNode work = api.get("/events?kind=maintenance&serial=" + overdue).json().at("/items/0");
    assertThat(work.get("component").asText()).isEqualTo("Pump");
    api.post("/events/" + work.get("id") + "/void", Map.of("reason", "Wrong unit")).expect(200);
    assertThat(serials("&state=overdue")).containsExactly(overdue);
  }

  @Test
  void aSitesPlanComesFirstAndThenTheOneApprovedLast() {
    long approvedLast = fleet.submit(2000, Map.of());
    long displaced = approve(fleet.submit(1000, Map.of()));
    long ofSite = approve(fleet.submit(500, Map.of("site", site)));
    approve(approvedLast);
    assertThat(list("&within=all").get("items"))
        .extracting(item -> item.get("serial").asText(), item -> item.get("studyId").asLong())
        .containsExactlyInAnyOrder(
            tuple(overdue, ofSite),
            tuple(coming, ofSite),
            tuple(due, approvedLast),
            tuple(later, approvedLast));
    assertThat(plan(displaced).get("note").asText())
        .isEqualTo("Study " + approvedLast + " was approved later for the same work.");
    assertThat(plan(ofSite).get("units").asInt()).isEqualTo(2);
    assertThat(Visitor.as(api).open("/due/plans").words()).contains("In force", "Not applied");
  }

  @Test
  void aPlanInHoursIsNotAppliedToKilometres() {
    long study = approve(fleet.submit(1000, Map.of()));
    assertThat(serials("")).isNotEmpty();
    api.put(
            "/types/" + fleet.fleet().typeId(),
            Map.of("name", fleet.type(), "usageUnit", "km", "reason", "Wrong unit"))
        .expect(200);
    assertThat(serials("")).isEmpty();
    assertThat(plan(study).get("note").asText()).contains("no longer counts age in hours");
  }

  @Test
  void anImportAndItsUndoAreSeenAtOnce() {
    approve(fleet.submit(1000, Map.of()));
    assertThat(serials("")).containsExactly(overdue, due, coming);
    String file = "serial,date,kind\n" + overdue + "," + Dates.today() + ",retired\n";
    api.post("/imports/events", file).expect(200);
    JsonNode imported = api.get("/imports").json().at("/items/0");
    assertThat(serials("")).containsExactly(due, coming);
    api.post("/imports/" + imported.get("id") + "/undo", Map.of("reason", "Wrong file"))
        .expect(200);
    assertThat(serials("")).containsExactly(overdue, due, coming);
  }

  @Test
  void afterWritesAndReadsAtOnceTheListEqualsEachUnitReadAfresh() {
    approve(fleet.submit(1000, Map.of()));
    approve(fleet.submit(400, Map.of("component", "Pump")));
    List<String> units = List.of(overdue, due, coming, later);
    ExecutorService users = Executors.newFixedThreadPool(units.size());
    units.stream()
        .map(
            serial ->
                CompletableFuture.runAsync(
                    () -> keepLogging(serial, new Random(units.indexOf(serial))), users))
        .toList()
        .forEach(CompletableFuture::join);
    users.shutdown();
    long moved = unitId(later);
    api.put(
            "/units/" + moved,
            Map.of("serial", later + "b", "type", fleet.type(), "site", site, "reason", "Moved"))
        .expect(200);
    List<JsonNode> afresh =
        Stream.of(unitId(overdue), unitId(due), unitId(coming), moved)
            .flatMap(id -> api.get("/due/units/" + id).json().valueStream())
            .toList();
    assertThat(list("&within=all").get("items"))
        .hasSize(8)
        .containsExactlyInAnyOrderElementsOf(afresh);
  }

  @Test
  void theFilesHoldTheFilteredList() throws IOException {
    approve(fleet.submit(1000, Map.of()));
    String query = "?state=overdue&type=" + fleet.type();
    assertThat(api.get("/due/export.csv" + query).text().lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("serial,type,site,work,component,state,"),
            row ->
                assertThat(row)
                    .startsWith(
                        overdue
                            + ","
                            + fleet.type()
                            + ","
                            + site
                            + ",overhaul,,overdue,no,hours,"));
    Visitor auditor = Visitor.as(Api.as("auditor"));
    try (var workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(auditor.open("/due/export.xlsx" + query).bytes()))) {
      assertThat(workbook.getFirstSheet().read().get(1).getCell(11).asNumber().doubleValue())
          .isCloseTo(1000, within(1e-6));
    }
    Reply calendar = auditor.open("/due/export.ics" + query);
    assertThat(calendar.header("Content-Type")).startsWith("text/calendar");
    assertThat(calendar.text()).containsOnlyOnce("BEGIN:VEVENT").contains("SUMMARY:" + overdue);
    assertThat(auditor.open("/due" + query).words()).contains(overdue).doesNotContain("Log work");
  }

  @Test
  void openRunInsAreListedAndFollowTheFilter() {
    api.post(
            "/run-ins",
            Map.of("serial", due, "repairKind", "Major", "start", Dates.today(), "hours", 3))
        .id();
    Visitor visitor = Visitor.as(api);
    String path = "/due?show=run-ins&type=" + fleet.type();
    assertThat(visitor.open(path).words()).contains("Open run-ins (1)", due);
    assertThat(visitor.open(path + "&site=" + site).expect(200).words()).doesNotContain(due);
  }

  private void keepLogging(String serial, Random random) {
    int meter = 1500;
    for (int step = 0; step < 8; step++) {
      // Within what an hour meter can gain in 100 days, or the list would pass the reading over.
      meter += random.nextInt(100);
      String kind = List.of("failure", "overhaul", "maintenance").get(random.nextInt(3));
      fleet.log(
          serial,
          0,
          kind,
          meter,
          "component",
          "Pump",
          "restoration",
          random.nextBoolean() ? "renewed" : "minimal");
      assertThat(list("&within=all").get("items"))
          .filteredOn(item -> item.get("serial").asText().equals(serial))
          .extracting(item -> item.get("lastReading").asInt())
          .containsExactly(meter, meter);
    }
  }

  private long unitId(String serial) {
    return sql.number("select id from unit where serial = ?", serial);
  }

  private JsonNode plan(long study) {
    return api.get("/due/plans")
        .json()
        .get("items")
        .valueStream()
        .filter(plan -> plan.get("studyId").asLong() == study)
        .findFirst()
        .orElseThrow();
  }

  private JsonNode list(String query) {
    return api.get("/due?type=" + fleet.type() + query).expect(200).json();
  }

  private List<String> serials(String query) {
    return list(query).get("items").valueStream().map(item -> item.get("serial").asText()).toList();
  }
}
