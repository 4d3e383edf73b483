package org.fleetlife.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DailyEntryTest {
  private Api api;
  private TestFleet fleet;
  private String serial;
  private Visitor technician;

  @BeforeEach
  void enterAUnit() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours", "Pump");
    serial = fleet.unit();
    technician = Visitor.as(Api.as("technician"));
  }

  @Test
  void aFormSentTwiceAtOnceMakesOneRecord() {
    Reply form = technician.open("/events/new");
    Map<String, String> typed =
        Map.of(
            "serial",
            serial.toLowerCase(Locale.ROOT),
            "meter",
            "1 250,5",
            "cost",
            "1.420,50",
            "component",
            "pump");
    Stream.generate(
            () ->
                CompletableFuture.supplyAsync(
                    () -> technician.submit(form, "Save", typed), task -> new Thread(task).start()))
        .limit(4)
        .toList()
        .forEach(reply -> reply.join().expect(200));
    assertThat(events()).hasSize(1);
    JsonNode event = events().get(0);
    assertThat(event.get("meter").asDouble()).isEqualTo(1250.5);
    assertThat(event.get("cost").asDouble()).isEqualTo(1420.5);
    assertThat(event.get("component").asText()).isEqualTo("Pump");
    assertThat(event.get("date").asText()).isEqualTo(Dates.today().toString());
  }

  @Test
  void aRefusedFormKeepsWhatWasTypedAndNamesEachFault() {
    Reply reply =
        technician
            .submit(
                technician.open("/events/new"),
                "Save",
                Map.of("serial", serial, "meter", "1,200", "cost", "much", "notes", "<b>Kept</b>"))
            .expect(422);
    assertThat(reply.html().select(".faults li").eachText())
        .containsExactly(
            "Meter reading: “1,200” could mean 1200 or 1.200. Type the one that you mean.",
            "Cost: “much” is not a number.");
    assertThat(reply.html().select("textarea").val()).isEqualTo("<b>Kept</b>");
    assertThat(events()).isEmpty();
  }

  @Test
  void saveAndAddAnotherLeadsToAFreshFormAndTheLastReadingIsShown() {
    Reply next =
        technician.submit(
            technician.open("/events/new"),
            "Save and add another",
            Map.of("serial", serial, "meter", "1250", "date", "2024-03-01"));
    assertThat(next.words()).contains("Saved: Failure, " + serial, "Log a failure");
    assertThat(technician.open("/suggestions/serials?q=" + serial).json().at("/0/label").asText())
        .endsWith("last read 1,250 h on 2024-03-01");
    assertThat(technician.open("/events/new?serial=" + serial).words())
        .contains("last read 1,250 h");
  }

  @Test
  void theSecondOfTwoEditorsIsToldAndKeepsWhatTheyTyped() {
    long id = fleet.log(serial, "2024-01-01", "failure", 100).id();
    Reply opened = technician.open("/events/" + id + "/edit");
    api.put(
            "/events/" + id,
            Map.of(
                "serial",
                serial,
                "date",
                "2024-01-01",
                "kind",
                "failure",
                "meter",
                110,
                "reason",
                "Misread"))
        .expect(200);

    Reply told =
        technician
            .submit(opened, "Save the correction", Map.of("meter", "120", "reason", "Typo"))
            .expect(422);
    assertThat(told.words()).contains(api.name() + " changed meter: 100 → 110");
    assertThat(told.html().select("[name=meter]").val()).isEqualTo("120");
    assertThat(events().get(0).get("meter").asDouble()).isEqualTo(110);

    assertThat(technician.submit(told, "Save the correction", Map.of()).expect(200).words())
        .contains("meter: 110 → 120", "Typo", "Misread");
    api.post("/events/" + id + "/void", Map.of("reason", "Late", "version", 0)).expect(409);
  }

  @Test
  void aLowReadingWarnsAndAFallByMoreThanHalfAsksAboutTheMeter() {
    fleet.log(serial, "2024-01-01", "reading", 1000).id();
    assertThat(
            fleet
                .log(serial, "2024-02-01", "failure", 900)
                .expect(201)
                .json()
                .at("/warnings/0")
                .asText())
        .contains("below the 1,000 h read on 2024-01-01");
    assertThat(fleet.log(serial, "2024-04-01", "failure", 40).errors().get(0))
        .startsWith("meter:")
        .contains("Was the meter replaced?");
    assertThat(events()).hasSize(2);
    fleet.log(serial, "2024-03-01", "meter_replaced", 1100).id();
    assertThat(fleet.log(serial, "2024-04-01", "failure", 40).expect(201).json().get("warnings"))
        .isEmpty();
  }

  @Test
  void aVoidedRecordNeedsAReasonAndStaysOnFile() {
    long id = fleet.log(serial, "2024-01-01", "failure", 100).id();
    assertThat(api.post("/events/" + id + "/void", "").errors())
        .containsExactly("reason: A value is required.");
    technician
        .submit(
            technician.open("/events/" + id + "/void"),
            "Void the event",
            Map.of("reason", "Entered twice"))
        .expect(200);
    assertThat(events()).isEmpty();
    assertThat(
            api.get("/events?voided=true&serial=" + serial)
                .json()
                .at("/items/0/voidReason")
                .asText())
        .isEqualTo("Entered twice");
    assertThat(
            api.post("/types/" + fleet.typeId() + "/void", Map.of("reason", "Gone"))
                .errors()
                .get(0))
        .contains("refer to this type");
  }

  @Test
  void dataQualityLinksEachDoubtToItsRecord() {
    fleet.log(serial, "2021-01-01", "failure", 1000, "component", "Pump").id();
    long twin = fleet.log(serial, "2021-01-01", "failure", 1000, "component", "Pump").id();
    long low = fleet.log(serial, "2021-02-01", "failure", 900).id();
    String path = "/types/" + fleet.typeId() + "/quality";
    assertThat(api.get(path).json().get("counts").toString())
        .isEqualTo(
            "{\"readings_out_of_step\":1,\"values_that_cannot_be_right\":0,\"silent_units\":1,\"likely_duplicates\":1,\"failures_with_no_component\":1,\"events_outside_service\":0,\"serials_that_look_alike\":0}");
    assertThat(technician.open(path).html().select("td a").eachAttr("href"))
        .contains("/events/" + low);
    assertThat(
            technician
                .open(path + "?check=likely_duplicates")
                .html()
                .select("td a")
                .eachAttr("href"))
        .contains("/events/" + twin);
  }

  @Test
  void setUpPagesCreateCorrectAndFindRecords() {
    Visitor engineer = Visitor.as(api);
    String site = Api.unique("100% <Депо>");
    assertThat(
            engineer
                .submit(
                    engineer.open("/sites/new"),
                    "Add the site",
                    Map.of("name", site, "humidity", "140"))
                .words())
        .contains("Must lie between 0 and 100");
    engineer
        .submit(engineer.open("/sites/new"), "Add the site", Map.of("name", site, "humidity", "70"))
        .expect(200);
    assertThat(engineer.open("/sites?q=" + URLEncoder.encode("0% <депо", UTF_8)).words())
        .contains(site);
    assertThat(engineer.open("/sites?q=1_0").words()).doesNotContain(site);

    Reply unit =
        engineer
            .submit(
                engineer.open("/units/new"),
                "Add the unit",
                Map.of("serial", Api.unique("007"), "type", fleet.type(), "site", site))
            .expect(200);
    Reply corrected =
        engineer.submit(
            engineer.open(unit.response().uri().getPath() + "/edit"),
            "Save the correction",
            Map.of("meterAtStart", "50", "reason", "Found"));
    assertThat(corrected.words()).contains("Records began at 50 h", site);
    assertThat(api.get("/units?size=1&type=" + fleet.type()).json().get("hasNext").asBoolean())
        .isTrue();
    for (String path :
        List.of(
            "/types",
            "/types/" + fleet.typeId(),
            "/units",
            "/events?q=x&kind=failure",
            "/account",
            "/studies",
            "/studies/new",
            "/")) {
      engineer.open(path).expect(200);
    }
  }

  private JsonNode events() {
    return api.get("/events?serial=" + serial).expect(200).json().get("items");
  }
}
