package org.fleetlife.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.storage.TestStore.PLACED;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StorageRecordsTest {
  private Api api;
  private TestFleet fleet;
  private TestStore store;

  @BeforeEach
  void setUpAStore() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours", "Seals");
    store = TestStore.of(api, fleet.type(), 10, 70);
  }

  @Test
  void aLotNeverLosesMoreUnitsThanItHolds() {
    long lot = store.batch(10);
    long failure = store.log(lot, 2, "failed", 4, "ageing").id();
    store.log(lot, 3, "taken_out", 6, null).id();

    assertThat(store.log(lot, 1, "failed", 1, "corrosion").errors())
        .singleElement()
        .asString()
        .contains("only 5 units");
    assertThat(store.log(lot, 4, "sound", null, null).errors())
        .singleElement()
        .asString()
        .contains("No unit would be left");
    assertThat(store.log(lot, 2, "failed", 1, "ageing").errors())
        .singleElement()
        .asString()
        .contains("already has this entry");
    assertThat(store.log(lot, 1, "failed", null, null).errors()).hasSize(2);
    Map<String, Object> smaller =
        Map.of(
            "batch",
            "Smaller",
            "type",
            fleet.type(),
            "quantity",
            9,
            "site",
            store.site(),
            "placed",
            PLACED,
            "reason",
            "Recount");
    assertThat(api.put("/storage/lots/" + lot, smaller).errors())
        .singleElement()
        .asString()
        .startsWith("quantity:");

    api.put(
            "/storage/inspections/" + failure,
            Map.of(
                "date",
                "2010-03-01",
                "outcome",
                "failed",
                "count",
                3,
                "cause",
                "ageing",
                "reason",
                "Miscounted"))
        .expect(200);
    assertThat(store.lot(lot).get("stored").asInt()).isEqualTo(1);
    assertThat(Visitor.as(api).open("/storage/inspections/" + failure).words())
        .contains("corrected", "Miscounted");
  }

  @Test
  void peopleWhoWriteAtOnceCannotOverdrawALot() {
    long lot = store.batch(10);

    List<CompletableFuture<Integer>> sent =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                year ->
                    CompletableFuture.supplyAsync(
                        () -> store.log(lot, year, "failed", 6, "ageing").status(),
                        task -> new Thread(task).start()))
            .toList();

    assertThat(sent.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(201, 422, 422, 422);
  }

  @Test
  void aUnitIsStoredInOnePlaceAtATimeAndItsPageShowsEachStay() {
    String serial = fleet.unit();
    long first = store.unit(serial, PLACED).id();

    assertThat(store.unit(serial, PLACED.plusYears(3)).errors())
        .singleElement()
        .asString()
        .contains("already in storage");
    store.log(first, 2, "taken_out", null, null).id();
    store.unit(serial, PLACED.plusYears(3)).id();

    long unit = api.get("/units?q=" + serial).json().at("/items/0/id").asLong();
    assertThat(Visitor.as(api).open("/units/" + unit).words())
        .contains("Storage", "2008-03-01", "2011-03-01")
        .doesNotContain("Put into storage");
    assertThat(
            api.get("/storage/lots?state=ended&site=" + store.site())
                .json()
                .get("items")
                .findValues("id"))
        .extracting(JsonNode::asLong)
        .containsExactly(first);
  }

  @Test
  void aRoundIsStoredWholeOrNotAtAllAndKeepsWhatWasTyped() {
    long sound = store.batch(5);
    long failing = store.batch(5);
    long passedOver = store.batch(5);
    Visitor technician = Visitor.as(Api.as("technician"));
    Map<String, String> typed =
        Map.of(
            Rounds.field(failing, "ageing"),
            "2",
            Rounds.field(failing, "corrosion"),
            "4",
            Rounds.field(failing, "inspected"),
            "true",
            Rounds.field(sound, "inspected"),
            "true");

    Reply refused =
        technician
            .submit(technician.open("/storage/round?site=" + store.site()), "Save the round", typed)
            .expect(422);

    assertThat(refused.words()).contains("corrosion: On", "only 3 units");
    assertThat(store.lot(sound).get("lastInspected").isNull()).isTrue();

    Reply saved =
        technician
            .submit(refused, "Save the round", Map.of(Rounds.field(failing, "corrosion"), "1"))
            .expect(200);

    assertThat(saved.words()).contains("2 lots inspected, 3 units found failed");
    assertThat(store.lot(sound).get("lastInspected").asText()).isEqualTo(Dates.today().toString());
    assertThat(store.lot(failing).get("stored").asInt()).isEqualTo(2);
    assertThat(store.lot(passedOver).get("lastInspected").isNull()).isTrue();
    assertThat(
            technician
                .submit(
                    technician.open("/storage/round?site=" + store.site()),
                    "Save the round",
                    Map.of(Rounds.field(sound, "inspected"), "true"))
                .words())
        .contains("already has an inspection on that date");
  }

  @Test
  void aRoundStartsUntickedAndRecordsNothingUnasked() {
    long lot = store.batch(5);
    Visitor technician = Visitor.as(Api.as("technician"));
    Reply sheet = technician.open("/storage/round?site=" + store.site());
    String yesterday = Dates.today().minusDays(1).toString();

    Reply refused =
        technician.submit(sheet, "Save the round", Map.of("date", yesterday)).expect(422);

    assertThat(sheet.html().select(".round [type=checkbox]")).hasSize(1);
    assertThat(sheet.html().select(".round [checked]")).isEmpty();
    assertThat(refused.words()).contains("No lot is marked as inspected, so nothing was saved");
    assertThat(refused.html().select("[name=date]").val()).isEqualTo(yesterday);
    assertThat(store.lot(lot).get("lastInspected").isNull()).isTrue();
  }

  @Test
  void aRoundTakesNoLotOfAnotherSite() {
    long elsewhere = TestStore.of(api, fleet.type(), 20, 40).batch(5);

    assertThat(store.round(1, Map.of(elsewhere, Map.of())).errors())
        .singleElement()
        .asString()
        .contains("no such lot");
  }

  @Test
  void aTechnicianGoesFromANewBatchToAMeasurementByThePages() {
    Visitor technician = Visitor.as(Api.as("technician"));
    Reply lot =
        technician.submit(
            technician.open("/storage/lots/new?site=" + store.site()),
            "Put into storage",
            Map.of(
                "batch",
                "<b>" + Api.unique("B"),
                "type",
                fleet.type(),
                "quantity",
                "12",
                "placed",
                "2020-01-01"));
    Reply parameter =
        follow(technician, follow(technician, lot, "Add a measurement"), "Add a parameter");
    Reply form =
        technician.submit(
            parameter,
            "Add the parameter",
            Map.of("name", "Pressure", "component", "seals", "nominal", "100", "limit", "80"));
    Reply measured = technician.submit(form, "Save", Map.of("item", "7", "value", "79,5"));
    Reply emptied = technician.submit(follow(technician, measured, "Take out"), "Save", Map.of());

    assertThat(measured.words()).contains("<b>B-", "79.5");
    assertThat(measured.html().select("[role=status].caution").text())
        .isEqualTo("The value has reached its limit.");
    assertThat(emptied.words()).contains("Still stored 0").doesNotContain("Record an inspection");
    for (StorageTab tab : StorageTab.values()) {
      Reply list = technician.open(tab.path() + "?type=" + fleet.type()).expect(200);
      Reply page = technician.open(list.html().selectFirst("tbody a").attr("href")).expect(200);
      assertThat(
              technician
                  .submit(
                      follow(technician, page, "Correct"),
                      "Save the correction",
                      Map.of("reason", "Checked"))
                  .words())
          .contains("Saved");
    }
  }

  @Test
  void voidingALotVoidsItsRecordsAndFreesItsParameter() {
    long lot = store.batch(3);
    long parameter =
        api.post(
                "/storage/parameters",
                Map.of("type", fleet.type(), "name", "Gap", "nominal", 1, "limit", 2))
            .id();
    long inspection = store.log(lot, 1, "sound", null, null).id();
    store.measure(lot, "1", "gap", 1, 1.1).id();
    Map<String, String> reason = Map.of("reason", "Entered twice");

    assertThat(store.measure(lot, "", "gap", -1, 1.1).errors()).hasSize(2);
    api.post("/storage/parameters/" + parameter + "/void", reason).expect(422);
    api.post("/storage/lots/" + lot + "/void", Map.of()).expect(422);
    Api.as("manager").post("/storage/lots/" + lot + "/void", reason).expect(403);
    api.post("/storage/lots/" + lot + "/void", reason).expect(200);

    assertThat(api.get("/storage/inspections/" + inspection).json().get("voidReason").asText())
        .isEqualTo("Entered twice");
    assertThat(api.get("/storage/measurements?lot=" + lot).json().get("items")).isEmpty();
    store.log(lot, 2, "sound", null, null).expect(422);
    api.post("/storage/parameters/" + parameter + "/void", reason).expect(200);
  }

  private static Reply follow(Visitor visitor, Reply page, String label) {
    return visitor
        .open(page.expect(200).html().selectFirst("main a:containsOwn(" + label + ")").attr("href"))
        .expect(200);
  }
}
