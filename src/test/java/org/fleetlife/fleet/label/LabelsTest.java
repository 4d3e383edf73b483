package org.fleetlife.fleet.label;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LabelsTest {
  private final Api api = Api.as("engineer");

  @Test
  void aLabelLeadsThroughSignInToItsUnitAfterARename() {
    TestFleet fleet = TestFleet.of(api, "hours");
    JsonNode label = api.get("/labels?serial=" + fleet.unit()).expect(200).json().at("/items/0");
    String renamed = Api.unique("<R&D>");
    api.put(
            "/units/" + label.get("unitId"),
            Map.of("serial", renamed, "type", fleet.type(), "reason", "New plate"))
        .expect(200);
    Visitor phone = new Visitor(api.base());

    Reply signIn = phone.open(label.get("address").asText().substring(api.base().length()));
    Reply actions =
        phone.submit(
            signIn,
            "Sign in",
            Map.of("name", Api.as("technician").name(), "password", Api.PASSWORD));

    assertThat(actions.html().select("h1").text()).isEqualTo("Unit " + renamed);
    assertThat(
            phone
                .open(actions.html().select(".unit-actions a:contains(Log a failure)").attr("href"))
                .html()
                .select("[name=serial]")
                .val())
        .isEqualTo(renamed);
  }

  @Test
  void theLabelOfAVoidedUnitLeadsToTheOneThatHasItsSerialNow() {
    TestFleet fleet = TestFleet.of(api, "hours");
    String serial = fleet.unit();
    JsonNode old = api.get("/labels?serial=" + serial).json().at("/items/0/unitId");
    api.post("/units/" + old + "/void", Map.of("reason", "Wrong import")).expect(200);
    Visitor phone = Visitor.as(api);
    assertThat(phone.open("/scan/" + old).words()).contains("Voided", "Wrong import");

    long fresh = api.post("/units", Map.of("serial", serial, "type", fleet.type())).id();

    assertThat(phone.open("/scan/" + old).response().uri().getPath()).isEqualTo("/scan/" + fresh);
  }

  @Test
  void aSheetComesFromASearchOrFromAPastedList() {
    TestFleet fleet = TestFleet.of(api, "hours");
    List<String> serials = List.of(fleet.unit(), fleet.unit(), fleet.unit());
    Visitor visitor = Visitor.as(Api.as("auditor"));
    assertThat(
            visitor.open("/labels?type=" + fleet.type()).html().select(".label strong").eachText())
        .isEqualTo(serials);
    Reply form = visitor.open("/labels/list");

    assertThat(
            visitor
                .submit(
                    form,
                    "Make the labels",
                    Map.of("serials", serials.get(2) + "\r\n\r\n" + serials.get(0)))
                .html()
                .select(".label strong")
                .eachText())
        .containsExactly(serials.get(2), serials.get(0));
    assertThat(
            visitor
                .submit(form, "Make the labels", Map.of("serials", "nowhere"))
                .expect(422)
                .words())
        .contains("There is no unit “nowhere”");
  }

  @Test
  void thePublicAddressComesBeforeThatOfTheRequest() {
    String serial = TestFleet.of(api, "hours").unit();
    System.setProperty("FLEETLIFE_PUBLIC_URL", "https://depot.example.org/");
    try {
      assertThat(api.get("/labels?serial=" + serial).json().at("/items/0/address").asText())
          .matches("https://depot.example.org/scan/\\d+");
    } finally {
      System.clearProperty("FLEETLIFE_PUBLIC_URL");
    }
  }
}
