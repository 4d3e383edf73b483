package org.fleetlife.home.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.testing.SimulatedFleet.NONE;
import static org.fleetlife.testing.SimulatedFleet.weibull;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.FleetReviews;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FleetReviewTest {
  private final Api api = Api.admin();

  @Test
  void aFailureCountsOnceInTheTotalAndTheRowsBecomeSubmittedStudies() throws IOException {
    // Every failure is the seal's and is only patched, so the unit's advice is the seal's over
    // again.
    SimulatedFleet world = SimulatedFleet.of(weibull(3, 1000), 1, false, 2500);
    String type = Api.unique("Press");
    List<SimulatedFleet.Entry> log = world.log(20, 4000, 1);
    api.post("/imports/units", SimulatedFleet.unitsFile(type, log)).expect(200);
    api.post(
            "/imports/events",
            world
                .eventsFile(type, log, 800)
                .replace(",cost\n", ",cost,component\n")
                .replace(",800", ",800,=Seal <b>"))
        .expect(200);
    JsonNode review = review(type);
    String path = "/fleet-reviews/" + review.get("id");
    assertThat(review.at("/items/1/action").isNull()).isTrue();
    assertThat(review.at("/items/1/lacks").toString()).isEqualTo("[\"planned_cost\"]");

    Visitor manager = Visitor.as(Api.as("manager"));
    Reply refused =
        manager.submit(manager.open(path), "Keep", Map.of("plannedCost", "-5")).expect(422);
    assertThat(refused.html().select("[name=plannedCost]").val()).isEqualTo("-5");
    assertThat(manager.submit(refused, "Keep", Map.of("plannedCost", "300")).expect(200).words())
        .contains("=Seal <b>", "left out of the total");

    review = review(type);
    path = "/fleet-reviews/" + review.get("id");
    assertThat(review.at("/items/1/component").asText()).isEqualTo("=Seal <b>");
    assertThat(review.at("/items/1/savingPerYear").asDouble())
        .isPositive()
        .isLessThan(review.at("/items/0/savingPerYear").asDouble());
    assertThat(review.get("savingPerYear")).isEqualTo(review.at("/items/0/savingPerYear"));

    Map<String, Object> both =
        Map.of(
            "items", List.of(review.at("/items/0/id"), review.at("/items/1/id")), "submit", true);
    JsonNode saved = api.post(path + "/studies", both).expect(200).json();
    assertThat(api.post(path + "/studies", both).json()).isEqualTo(saved);
    JsonNode study = api.get("/studies/" + saved.at("/studies/0")).json();
    assertThat(study.get("status").asText()).isEqualTo("submitted");
    assertThat(study.at("/result/savingPerYear")).isEqualTo(review.get("savingPerYear"));
    assertThat(
            api.post("/studies/" + study.get("id") + "/verify", "")
                .json()
                .get("reproduced")
                .asBoolean())
        .isTrue();

    Api.as("manager").post("/studies/" + study.get("id") + "/approve", "{}").expect(200);
    Reply again =
        manager.submit(
            manager.open(path),
            "Save the chosen rows and submit them",
            Map.of("items", review.at("/items/0/id").asText()));
    assertThat(again.words())
        .contains("left as it was: study " + study.get("id") + " (approved)")
        .doesNotContain("Submitted for review");
    assertThat(again.html().select("a:contains(Plan in force)").eachAttr("href"))
        .containsExactly("/studies/" + study.get("id"));

    try (PDDocument pdf = Loader.loadPDF(api.get(path + "/export.pdf").expect(200).bytes())) {
      assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(2);
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("1\u00a0change would save", "=Seal <b>", "Where the money goes");
    }
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(api.get(path + "/export.xlsx").expect(200).bytes()))) {
      List<Row> rows = book.getFirstSheet().read();
      assertThat(rows.get(2).getCell(1).getFormula()).isNull();
      assertThat(
              rows.stream()
                  .skip(1)
                  .mapToDouble(row -> row.getCell(8).asNumber().doubleValue())
                  .sum())
          .isCloseTo(review.get("savingPerYear").asDouble(), within(1e-6));
    }
  }

  @Test
  void rowsWithNoAdviceSayWhatIsMissingAndAnUnknownStartIsMendedThere() {
    TestFleet fleet = TestFleet.of(api, "km", "Mirror");
    for (int i = 0; i < 6; i++) {
      String van = Api.unique("Van");
      api.post("/units", Map.of("serial", van, "type", fleet.type())).id();
      fleet.log(van, "2024-01-01", "reading", 100_000).id();
      fleet
          .log(van, "2024-%02d-01".formatted(2 + i), "failure", 101_000 + 1500 * i, "cost", 1000)
          .id();
      fleet.log(van, "2024-%02d-01".formatted(12 - i), "failure", 119_000 - 1500 * i).id();
      fleet.log(van, "2024-12-31", "reading", 120_000).id();
    }
    api.put("/types/" + fleet.typeId() + "/costs", Map.of("plannedCost", 2000)).expect(200);
    JsonNode review = review(fleet.type());
    assertThat(review.get("items").valueStream().map(item -> item.at("/lacks/0").asText()))
        .containsExactly("start_of_log", "failures");
    String path = "/fleet-reviews/" + review.get("id");
    assertThat(
            api.post(path + "/studies", Map.of("items", List.of(review.at("/items/0/id"))))
                .errors())
        .singleElement()
        .asString()
        .contains("There is no advice for");
    JsonNode mended =
        api.post(
                path + "/items/" + review.at("/items/0/id") + "/start",
                Map.of("recordsFrom", "2024-01-01"))
            .expect(200)
            .json();
    assertThat(mended.at("/items/0/action").asText()).isEqualTo("run-to-failure");
    assertThat(api.get("/units?type=" + fleet.type()).json().get("items"))
        .allMatch(unit -> unit.get("recordsFrom").asText().equals("2024-01-01"));
  }

  @Test
  void withNoCostARowStillSaysWhetherItWearsAndAsksOnlyThen() {
    JsonNode wearing =
        review(SimulatedFleet.of(weibull(3, 1000), 0, true, NONE).importAs(api, 30, 4000, 800))
            .at("/items/0");
    // With shape 3, renewal at about 1,050 h saves 2.7% even at a ratio of 1.5.
    assertThat(wearing.get("breakEvenRatio").asDouble()).isEqualTo(1.5);
    assertThat(wearing.get("note").asText())
        .matches(
            "It wears. Renewing at about 1,[01]00 h pays if a failure costs over one and a half"
                + " times a renewal.");
    assertThat(wearing.get("lacks").toString()).isEqualTo("[\"planned_cost\"]");
    assertThat(wearing.get("spendPerYear").asDouble()).isPositive();

    JsonNode random =
        review(SimulatedFleet.of(weibull(1, 600), 0, true, NONE).importAs(api, 30, 4000, 800))
            .at("/items/0");
    assertThat(random.get("note").asText())
        .isEqualTo("It shows no wear, so no cost would make planned renewal pay.");
    assertThat(random.get("wears").asBoolean(true)).isFalse();
    assertThat(random.get("breakEvenRatio").isNull()).isTrue();
    assertThat(random.get("lacks")).isEmpty();
  }

  @Test
  void aLogWithNoAgesOrMetersStillShowsItsMoneyAndItsBadUnit() throws IOException {
    String type = Api.unique("Kiosk");
    FleetReviews.importWithBadUnit(api, type);
    JsonNode review = review(type);
    String path = "/fleet-reviews/" + review.get("id");

    assertThat(review.at("/spend/year/cost").asInt()).isEqualTo(100 * (12 + 11 * 2));
    assertThat(review.at("/spend/yearBefore/failures").asInt()).isEqualTo(12 + 11 * 2);
    assertThat(review.get("savingPerYear").asDouble()).isZero();
    JsonNode finding = review.at("/findings/0");
    assertThat(review.get("findings")).hasSize(1);
    assertThat(finding.get("serials").toString()).isEqualTo("[\"" + type + "-0\"]");
    assertThat(finding.get("costPerYear").asDouble())
        .isCloseTo(100 * finding.get("failuresPerYear").asDouble(), within(1e-6));
    assertThat(finding.get("failuresPerYear").asDouble()).isBetween(4.0, 10.0);

    Visitor auditor = Visitor.as(Api.as("auditor"));
    Reply page = auditor.open(path);
    assertThat(page.words()).contains("a spend of about 3,400", "had 24 stops", "printer");
    assertThat(auditor.open(page.html().selectFirst(".finding a").attr("href")).words())
        .contains("This is a bad unit");
    try (PDDocument pdf = Loader.loadPDF(api.get(path + "/export.pdf").expect(200).bytes())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("A bad unit: " + type, "3,400");
      assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(2);
    }
  }

  @Test
  void aQuestionThatNeedsAFitMakesOneAndSavesBoth() {
    String type =
        SimulatedFleet.of(weibull(2.5, 1000), 1, false, 2000).importAs(api, 20, 4000, 800);
    Visitor engineer = Visitor.as(Api.as("engineer"));
    Reply form = engineer.open("/studies/new/overhaul-interval?type=" + type).expect(200);
    assertThat(api.get("/studies?type=" + type).json().get("items")).isEmpty();
    String answer =
        engineer
            .submit(form, "Save the study", Map.of())
            .expect(200)
            .html()
            .select(".answer")
            .text();
    JsonNode byApi =
        api.post(
                "/studies",
                Map.of(
                    "kind",
                    "overhaul-interval",
                    "records",
                    Map.of("type", type),
                    "fitFirst",
                    true,
                    "input",
                    Map.of("tolerance", 0.05)))
            .expect(201)
            .json();
    assertThat(answer).startsWith("Overhaul at").isEqualTo(byApi.get("answer").asText());
    assertThat(
            api.post("/studies/" + byApi.get("id") + "/verify", "")
                .json()
                .get("reproduced")
                .asBoolean())
        .isTrue();
    engineer
        .submit(
            engineer.open("/studies/new/accuracy-plan?type=" + type), "Save the study", Map.of())
        .expect(200);
    assertThat(
            api.get("/studies?type=" + type)
                .json()
                .get("items")
                .valueStream()
                .map(study -> study.get("kind").asText()))
        .containsExactly(
            "accuracy-plan",
            "overhaul-interval",
            "life-fit",
            "overhaul-interval",
            "life-fit",
            "overhaul-interval",
            "life-fit");

    String quiet = SimulatedFleet.of(weibull(3, 1e6), 1, false, NONE).importAs(api, 2, 100, 800);
    assertThat(engineer.open("/studies/new/overhaul-interval?type=" + quiet).expect(200).words())
        .contains("These records give no fit", "Weibull shape");
  }

  @Test
  void aTypeShowsItsFailuresAndAUnitItsTimeline() {
    TestFleet fleet = TestFleet.of(api, "hours", "Belt", "Motor");
    String unit = fleet.unit();
    fleet
        .log(
            unit,
            "2021-01-01",
            "failure",
            100,
            "component",
            "Motor",
            "failureMode",
            "Burnt",
            "cost",
            300,
            "downtimeHours",
            2)
        .id();
    fleet.log(unit, "2022-01-01", "failure", 200, "component", "Motor", "cost", 500).id();
    fleet.log(unit, "2023-01-01", "failure", 300).id();
    Visitor auditor = Visitor.as(Api.as("auditor"));
    assertThat(auditor.open("/types/" + fleet.typeId()).words())
        .contains(
            "Motor 2 2 800 Belt 0",
            "No component named 1",
            "Burnt 1 2 300",
            "Failures with no component 1");
    assertThat(
            auditor
                .open("/units/" + api.get("/units?q=" + unit).json().at("/items/0/id"))
                .html()
                .select(".picture svg text")
                .eachText())
        .contains("Failure", "2022-01");
  }

  private JsonNode review(String type) {
    return FleetReviews.run(api, type);
  }
}
