package org.fleetlife.runin;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunInRecordsTest {
  private Api api;
  private TestFleet fleet;
  private String serial;

  @BeforeEach
  void enterAUnit() {
    api = Api.as("technician");
    fleet = TestFleet.of(Api.admin(), "km", "Pump", "Fan");
    serial = fleet.unit();
  }

  @Test
  void aTechnicianKeepsARunWithoutJavaScript() {
    Visitor visitor = Visitor.as(api);
    Reply page =
        visitor.submit(
            visitor.open("/run-ins/new?serial=" + serial),
            "Open the run-in",
            Map.of("repairKind", "<b>trial</b>", "start", "2024-03-01"));
    Reply before = page;
    page =
        visitor.submit(
            before, "Add the failure", Map.of("hour", "2,5", "component", "Pump", "cost", "120"));
    assertThat(
            visitor
                .submit(
                    before,
                    "Add the failure",
                    Map.of("hour", "2,5", "component", "Pump", "cost", "120"))
                .words())
        .contains("sent twice");

    Reply refused = visitor.submit(page, "Update the hours", Map.of("hours", "1")).expect(422);
    assertThat(refused.words()).contains("already reached 2.5 h");
    assertThat(refused.html().select("[name=hours]").val()).isEqualTo("1");

    page = visitor.submit(refused, "Close the run-in", Map.of("hours", "48")).expect(200);
    assertThat(page.words())
        .contains("Closed after 48 h", "<b>trial</b>", "120.00")
        .doesNotContain("Update the hours");
    assertThat(visitor.submit(page, "Add the failure", Map.of("hour", "50")).expect(422).words())
        .contains("after the run's end at 48 h");
    assertThat(visitor.open("/run-ins?status=closed&q=" + serial).words())
        .contains(serial + " " + fleet.type() + " <b>trial</b> 2024-03-01 48 1 Closed");
    assertThat(visitor.open(link(page, serial)).words())
        .contains("Run-ins", "2024-03-01 48 1 Closed");
    assertThat(visitor.open("/suggestions/repair-kinds?q=TRIAL").text()).contains("trial");

    Reply failure = visitor.open(link(page, "At 2.5 h"));
    failure =
        visitor.submit(
            visitor.open(link(failure, "Correct")),
            "Save the correction",
            Map.of("hour", "3.5", "reason", "Misread"));
    assertThat(failure.words()).contains("Failure at 3.5 h", "Pump", "Misread");
    page =
        visitor.submit(
            visitor.open(link(page, "Correct")),
            "Save the correction",
            Map.of("closed", "", "reason", "Still running"));
    assertThat(page.words()).contains("Update the hours", "Still running");
    assertThat(
            visitor
                .submit(
                    visitor.open(link(page, "Void")),
                    "Void the run-in",
                    Map.of("reason", "Wrong unit"))
                .words())
        .contains("counts nowhere")
        .doesNotContain("Add the failure");
  }

  @Test
  void failuresStayWithinTheHoursOfTheirRun() {
    long run = open("overhaul", "2024-03-01").id();
    long failure = api.post("/run-ins/" + run + "/failures", Map.of("hour", 30)).id();
    assertThat(api.get("/run-ins/" + run).json().get("hours").asDouble()).isEqualTo(30);

    Map<String, Object> shorter =
        Map.of(
            "serial",
            serial,
            "repairKind",
            "overhaul",
            "start",
            "2024-03-01",
            "hours",
            20,
            "closed",
            true,
            "reason",
            "Typo");
    assertThat(api.put("/run-ins/" + run, shorter).errors())
        .singleElement()
        .asString()
        .startsWith("hours: The run has a failure at 30 h");
    assertThat(
            api.post("/run-ins/" + run + "/failures", Map.of("hour", 90, "component", "Wheel"))
                .errors())
        .singleElement()
        .asString()
        .startsWith("component:");
    assertThat(api.get("/run-ins/" + run).json().get("hours").asDouble()).isEqualTo(30);

    api.put("/run-in-failures/" + failure, Map.of("hour", 3, "reason", "Typo")).expect(200);
    api.put("/run-ins/" + run, shorter).expect(200);
    assertThat(
            api.put("/run-in-failures/" + failure, Map.of("hour", 21, "reason", "Again")).errors())
        .singleElement()
        .asString()
        .contains("after the run's end");
    assertThat(api.post("/run-ins/" + run + "/hours", Map.of("hours", 25)).errors())
        .singleElement()
        .asString()
        .contains("is closed");
  }

  @Test
  void aUnitHasOneOpenRunAndVoidingFreesIt() {
    long run = open("overhaul", "2024-03-01").id();
    long failure = api.post("/run-ins/" + run + "/failures", Map.of("hour", 1)).id();
    assertThat(open("overhaul", "2024-04-01").errors())
        .singleElement()
        .asString()
        .contains("has an open run-in");
    api.post("/run-ins/" + run + "/close", Map.of("hours", 10)).expect(200);
    assertThat(open("OVERHAUL", "2024-03-01").errors())
        .singleElement()
        .asString()
        .startsWith("start:");

    assertThat(api.post("/run-ins/" + run + "/void", Map.of()).errors())
        .containsExactly("reason: A value is required.");
    api.post("/run-ins/" + run + "/void", Map.of("reason", "Wrong unit")).expect(200);

    assertThat(api.get("/run-in-failures/" + failure).json().get("voidReason").asText())
        .isEqualTo("Wrong unit");
    assertThat(api.get("/run-ins?serial=" + serial).json().get("items")).isEmpty();
    open("overhaul", "2024-03-01").expect(201);
  }

  @Test
  void everyFaultIsNamedAndOnlyEntryRolesMayWrite() {
    assertThat(api.post("/run-ins", Map.of("hours", -1, "start", "2999-01-01")).errors())
        .map(error -> error.substring(0, error.indexOf(':')))
        .containsExactly("serial", "repairKind", "start", "hours");
    Api.as("manager").post("/run-ins", Map.of()).expect(403);
    api.post("/run-ins/0/failures", Map.of("hour", 1)).expect(404);
  }

  private Reply open(String repairKind, String start) {
    return api.post("/run-ins", Map.of("serial", serial, "repairKind", repairKind, "start", start));
  }

  private static String link(Reply page, String text) {
    return page.html().select("main a").stream()
        .filter(link -> link.text().equals(text))
        .findFirst()
        .orElseThrow()
        .attr("href");
  }
}
