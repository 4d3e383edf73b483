package org.fleetlife.kind.economiclife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EconomicLifeFromRecordsTest extends PricedStudies {
  @Test
  void whereFailuresStartLateTheAnswerWaitsForTheStartOfTheLog() {
    TestFleet fleet = TestFleet.of(engineer, "days");
    LocalDate bought = AgeingFleet.TODAY.minusYears(12);
    StringBuilder events = new StringBuilder("serial,date,event,cost\n");
    for (int unit = 0; unit < 10; unit++) {
      String serial = fleet.type() + "/" + unit;
      engineer
          .post("/units", Map.of("serial", serial, "type", fleet.type(), "inService", bought))
          .id();
      for (int month = 6; month <= 144; month += 6) {
        events.append(
            serial
                + ","
                + bought.plusMonths(month)
                + (month > 96 ? ",failure,20000\n" : ",maintenance,500\n"));
      }
    }
    engineer.post("/imports/events", events.toString()).expect(200);
    JsonNode open = study(fleet.type(), PRICED).expect(201).json().get("result");
    assertThat(open.get("verdict").asText()).isEqualTo("start_unknown");
    assertThat(open.at("/warnings/0").asText())
        .contains("If the log is complete from new: Replace them at");

    JsonNode stated =
        engineer
            .post(
                "/studies/preview",
                Map.of(
                    "kind",
                    EconomicLifeKind.ID,
                    "input",
                    PRICED,
                    "records",
                    Map.of("type", fleet.type(), "since", bought)))
            .expect(200)
            .json();
    assertThat(stated.at("/result/economicLife").asInt()).isBetween(7, 9);
  }

  @Test
  void thePriceIsKeptFromTheTypesPageAndGivesWayToResaleValues() {
    String type = AgeingFleet.of40(2, 1.25).importAs(engineer);
    Visitor visitor = Visitor.as(engineer);
    Reply form = visitor.open("/types/" + idOf("/types", "name", type) + "/price");
    assertThat(
            visitor
                .submit(form, "Keep", Map.of("price", "90000", "yearlyLoss", "120"))
                .expect(422)
                .text())
        .contains("90000", "100%");
    assertThat(
            visitor
                .submit(form, "Keep", Map.of("price", "90000", "yearlyLoss", "15"))
                .expect(200)
                .words())
        .contains("90,000.00", "15%");

    assertThat(study(type, Map.of("yearlyDiscount", 0, "resaleValues", List.of(0, 0))).errors())
        .singleElement()
        .asString()
        .contains("resaleValues");
    JsonNode study =
        study(type, Map.of("yearlyDiscount", 0, "resaleValues", Collections.nCopies(20, 0)))
            .expect(201)
            .json();
    assertThat(study.at("/result/annualCosts/0").asDouble())
        .isCloseTo(90_000 + study.at("/result/yearlyCosts/0").asDouble(), within(1e-6));
    assertThat(
            engineer
                .post("/studies/" + study.get("id") + "/verify", "")
                .json()
                .get("reproduced")
                .asBoolean())
        .isTrue();
  }

  @Test
  void aLogWithNoCostsIsRefused() {
    TestFleet fleet = TestFleet.of(engineer, "hours");
    fleet.log(fleet.unit(), "2022-01-01", "failure", 900).id();
    assertThat(study(fleet.type(), PRICED).errors())
        .singleElement()
        .asString()
        .contains("has a cost");
  }

  @Test
  void aTableWhoseYearsAreNotAgesIsRefusedByItsLine() {
    assertThat(
            engineer
                .post("/tables/economic-life", "year,cost\n2019,100\n2020,300\n")
                .expect(422)
                .json()
                .at("/errors/0/line")
                .asInt())
        .isEqualTo(2);
  }
}
