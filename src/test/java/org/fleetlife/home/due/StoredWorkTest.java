package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Lots in storage: their dates, their methods and their assemblies. */
@QuarkusTest
class StoredWorkTest {
  private Api api;
  private PlannedFleet fleet;

  @BeforeEach
  void enterAType() {
    api = Api.as("engineer");
    fleet = PlannedFleet.of(api, "km", "Seals", "Board");
  }

  @Test
  void anApprovedStorageLifeDatesEachLotUntilItIsPreservedAgain() {
    long lot = fleet.storeAnOldBatch(Api.unique("B"));
    long study =
        PlannedFleet.approve(
            fleet.submit("storage-life", Map.of("at", 10, "preservationCost", 12), Map.of()));
    long days =
        (long) (365.25 * api.get("/studies/" + study).json().at("/result/storageTime").asDouble());
    JsonNode before = fleet.due().get(0);
    assertThat(
            before.get("work").asText()
                + " "
                + before.get("state").asText()
                + " "
                + before.get("quantity"))
        .isEqualTo("preservation overdue 60");
    assertThat(before.get("dueDate").asText())
        .isEqualTo(Dates.today().minusYears(10).plusDays(days).toString());
    assertThat(api.get("/due/load?type=" + fleet.type()).json().at("/total/cost").asInt())
        .isEqualTo(60 * 12);

    assertThat(
            api.post(
                    "/storage/lots/" + lot + "/preserve",
                    Map.of("date", Dates.today().minusYears(2)))
                .errors())
        .containsExactly("date: The lot has inspections after that date.");
    JsonNode fresh =
        api.post(
                "/storage/lots/" + lot + "/preserve",
                Map.of("date", Dates.today(), "foundSound", true))
            .expect(201)
            .json();
    assertThat(fresh.get("preservation").asText() + " " + fresh.get("stored"))
        .isEqualTo("Grease 60");
    assertThat(fleet.due())
        .singleElement()
        .satisfies(
            item -> {
              assertThat(item.get("lotId")).isEqualTo(fresh.get("id"));
              assertThat(item.get("dueDate").asText())
                  .isEqualTo(Dates.today().plusDays(days).toString());
            });
    assertThat(api.get("/storage/lots/" + lot).json().get("lastInspected").asText())
        .isEqualTo(Dates.today().toString());

    JsonNode supply =
        api.post(
                "/studies",
                Map.of("kind", "storage-supply", "from", study, "input", Map.of("years", 8)))
            .expect(201)
            .json();
    assertThat(supply.at("/result/stored").asInt()).isEqualTo(60);
    assertThat(supply.at("/result/stock").asInt())
        .isGreaterThan(supply.at("/result/stockIfFitExact").asInt());
    assertThat(
            api.post("/studies/" + supply.get("id") + "/verify", "")
                .json()
                .get("reproduced")
                .asBoolean())
        .isTrue();
  }

  @Test
  void storageLifeKeepsToAnAssemblyAndAnOlderProgramLosesNeitherField() {
    String batch = Api.unique("B");
    String file =
        log(batch, "Grease", 0, ",Seals")
            + rows(batch, "Grease", 0, ",Board").replace(",4,ageing", ",1,ageing");
    assertThat(api.post("/imports/storage", file).expect(200).json().get("created").asInt())
        .isEqualTo(8);
    assertThat(api.post("/imports/storage", file).expect(200).json().get("created").asInt())
        .isZero();
    assertThat(failures(Map.of())).isEqualTo(20);
    assertThat(failures(Map.of("component", "Seals"))).isEqualTo(16);

    JsonNode found = api.get("/storage/inspections?q=" + batch).json().at("/items/0");
    Map<String, Object> inspection =
        Map.of(
            "date",
            found.get("date"),
            "outcome",
            "failed",
            "count",
            2,
            "cause",
            "ageing",
            "reason",
            "Recount");
    assertThat(
            api.put("/storage/inspections/" + found.get("id"), inspection)
                .expect(200)
                .json()
                .get("component"))
        .isEqualTo(found.get("component"));
    Map<String, Object> lot =
        Map.of(
            "batch",
            batch,
            "type",
            fleet.type(),
            "quantity",
            41,
            "site",
            "Shed",
            "placed",
            "2010-01-01",
            "reason",
            "Recount");
    assertThat(
            api.put("/storage/lots/" + found.get("lot"), lot)
                .expect(200)
                .json()
                .get("preservation")
                .asText())
        .isEqualTo("Grease");
  }

  @Test
  void aFileReadBeforeItHadAssembliesAddsNoFailureTwice() {
    String batch = Api.unique("B");
    api.post("/imports/storage", log(batch, "", 0, ",")).expect(200);
    assertThat(
            api.post("/imports/storage", log(batch, "Wax", 0, ",Seals"))
                .expect(200)
                .json()
                .get("created")
                .asInt())
        .isZero();
    assertThat(api.get("/storage/lots?q=" + batch).json().at("/items/0/preservation").asText())
        .isEqualTo("Wax");
    assertThat(failures(Map.of())).isEqualTo(16);
  }

  @Test
  void aComparisonShowsInYearsThatAMethodHelped() {
    api.post(
            "/imports/storage",
            log(Api.unique("B"), "Grease", 0, ",") + rows(Api.unique("B"), "Sealed", 7, ","))
        .expect(200);
    long id = fleet.submit("life-comparison", Map.of("groupBy", "preservation"), Map.of());
    JsonNode study = api.get("/studies/" + id).json();
    assertThat(study.get("answer").asText()).startsWith("“Grease” is worse");
    assertThat(study.at("/result/scales/Grease").asDouble()).isBetween(7.0, 11.0);
    assertThat(Visitor.as(api).open("/studies/" + id).words())
        .contains("(years)")
        .doesNotContain("(km)");
    assertThat(api.post("/studies/" + id + "/verify", "").json().get("reproduced").asBoolean())
        .isTrue();
  }

  private int failures(Map<String, String> scope) {
    return api.get("/studies/" + fleet.submit("storage-life", Map.of("at", 10), scope))
        .json()
        .at("/result/failures")
        .asInt();
  }

  private String log(String batch, String method, int yearsLater, String assembly) {
    return "batch,type,quantity,site,placed,date,outcome,count,cause,preservation,component\n"
        + rows(batch, method, yearsLater, assembly);
  }

  /** Of 40 units, four fail in each of four years. */
  private String rows(String batch, String method, int yearsLater, String assembly) {
    return IntStream.range(2014, 2018)
        .mapToObj(
            year ->
                "%s,%s,40,Shed,2010-01-01,%d-01-01,failed,4,ageing,%s%s\n"
                    .formatted(batch, fleet.type(), year + yearsLater, method, assembly))
        .collect(Collectors.joining());
  }
}
