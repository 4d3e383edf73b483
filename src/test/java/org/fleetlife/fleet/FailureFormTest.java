package org.fleetlife.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Params;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FailureFormTest {
  private Api api;
  private TestFleet fleet;
  private String serial;
  private Visitor technician;

  @BeforeEach
  void enterAUnit() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours", "Belt", "Pump", "Seal");
    serial = fleet.unit();
    technician = Visitor.as(Api.as("technician"));
  }

  @Test
  void itAsksFirstForUnitMeterAndPartAndUnfoldsADateThatIsNotToday() {
    Reply form = technician.open("/events/new");

    assertThat(form.html().select(".entry > .fields [name]").eachAttr("name").stream().distinct())
        .containsExactly(
            "serial", "meter", "component", "restoration", "failureMode", "attachment");
    assertThat(form.words()).contains("Was the part replaced or repaired?");
    assertThat(form.html().select("details[open]")).isEmpty();
    assertThat(
            technician
                .open("/events/new?date=2024-01-01")
                .html()
                .select("details[open] [name=date]"))
        .hasSize(1);
  }

  @Test
  void eachPartsUsualAnswerAndModesAreLearntFromTheRecords() {
    failure("Seal", "renewed", "Leak");
    failure("Seal", "renewed", "LEAK");
    failure("Seal", "minimal", "Torn");
    failure("Pump", "minimal", "Noise");

    JsonNode usual = api.get("/types/" + fleet.typeId() + "/usual-entries").expect(200).json();

    assertThat(usual.get("parts").findValuesAsText("name")).containsExactly("Seal", "Pump", "Belt");
    assertThat(usual.get("parts").findValuesAsText("restoration"))
        .containsExactly("renewed", "minimal", "minimal");
    assertThat(usual.at("/parts/0/modes").toString()).isEqualTo("[\"Leak\",\"Torn\"]");
    assertThat(save(Map.of("serial", serial, "component", "seal")).words())
        .contains("Replaced: Seal.");
    assertThat(
            save(Map.of("serial", serial, "component", "Seal", "restoration", "minimal")).words())
        .contains("Repaired: Seal.");
    assertThat(
            technician
                .open("/events/new?kind=maintenance&component=Seal&job=Greasing")
                .html()
                .select("[name=restoration][checked]")
                .val())
        .isEqualTo("minimal");
    save(Map.of("serial", serial));
    assertThat(events().at("/0/restoration").asText()).isEqualTo("minimal");
  }

  @Test
  void aFormThatWasChangedAfterItsAnswerGotLostIsNotSavedTwiceUnasked() {
    Reply page = technician.open("/events/new?serial=" + serial);
    Params form =
        Params.NONE
            .with("serial", serial)
            .with("kind", "failure")
            .with("date", "2024-01-01")
            .with("meter", 100);
    for (String hidden : List.of("csrf-token", "form-id")) {
      form = form.with(hidden, page.html().select(".entry [name=" + hidden + "]").val());
    }
    technician.post("/events/new", form).expect(200);

    technician.post("/events/new", form.with("unanswered", true)).expect(200);
    Reply changed =
        technician
            .post("/events/new", form.with("unanswered", true).with("meter", 101))
            .expect(422);

    assertThat(changed.words()).contains("arrived before the connection dropped");
    assertThat(events()).hasSize(1);
    technician.submit(changed, "Save", Map.of()).expect(200);
    assertThat(events()).hasSize(2);
  }

  private void failure(String part, String restoration, String mode) {
    fleet
        .log(
            serial,
            "2024-01-01",
            "failure",
            100,
            "component",
            part,
            "restoration",
            restoration,
            "failureMode",
            mode)
        .id();
  }

  private Reply save(Map<String, String> typed) {
    return technician.submit(technician.open("/events/new"), "Save", typed).expect(200);
  }

  private JsonNode events() {
    return api.get("/events?serial=" + serial).json().get("items");
  }
}
