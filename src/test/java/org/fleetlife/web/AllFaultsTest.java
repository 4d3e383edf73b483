package org.fleetlife.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.InspectionInput;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A form, or a request, is told all its faults in one answer. */
@QuarkusTest
class AllFaultsTest {
  private static final String FUTURE = "2999-01-01";

  private static Api api;
  private static Visitor visitor;
  private static TestFleet fleet;

  @BeforeEach
  void signInOnce() {
    if (api == null) {
      api = Api.admin().newUser("engineer", "admin");
      visitor = Visitor.as(api);
      fleet = TestFleet.of(api, "hours", "Belt");
    }
  }

  @Test
  void theFleetsFormsNameEveryFault() {
    String serial = fleet.unit();
    String type = "/types/" + fleet.typeId();
    refuses("/sites/new", "Add the site", "name=", "temperature=warm", "humidity=140");
    refuses(
        "/units/new",
        "Add the unit",
        "serial=" + serial,
        "type=",
        "inService=soon",
        "meterAtStart=-1",
        "batch=" + "b".repeat(201));
    refuses(
        "/events/new",
        "Save",
        "serial=No such unit",
        "meter=lots",
        "date=" + FUTURE,
        "downtimeHours=-2");
    refuses("/events/new?serial=" + serial, "Save", "component=Sail", "date=31 May", "meter=-5");
    refuses(
        "/schedules/new?type=" + fleet.type(),
        "Add the schedule",
        "name=",
        "everyUsage=-1",
        "everyMonths=1.5",
        "everyDays=2.5",
        "cost=dear");
    refuses(
        "/run-ins/new",
        "Open the run-in",
        "serial=No such unit",
        "repairKind=",
        "start=then",
        "hours=-1");
    refuses(type + "/costs", "Keep", "failureCost=dear", "plannedCost=-1");
    refuses(type + "/price", "Keep", "price=-1", "yearlyLoss=some");
  }

  @Test
  void aMissingReasonHidesNoOtherFaultOfACorrection() {
    long event = fleet.log(fleet.unit(), "2024-01-01", "failure", 10).id();

    refuses(
        "/events/" + event + "/edit",
        "Save the correction",
        "serial=No such unit",
        "meter=-1",
        "cost=dear",
        "reason=");
  }

  @Test
  void theFormsOfStorageAndOfRoundsNameEveryFault() {
    String site = Api.unique("Store");
    api.post("/sites", Map.of("name", site)).id();
    long lot =
        api.post(
                "/storage/lots",
                Map.of(
                    "batch",
                    Api.unique("B"),
                    "type",
                    fleet.type(),
                    "quantity",
                    5,
                    "site",
                    site,
                    "placed",
                    "2020-01-01"))
            .id();
    long unit =
        api.post("/units", Map.of("serial", Api.unique("U"), "type", fleet.type(), "site", site))
            .id();
    String finding = "findings." + lot;

    refuses(
        "/storage/lots/new",
        "Put into storage",
        "batch=",
        "type=",
        "site=",
        "quantity=2.5",
        "placed=" + FUTURE);
    refuses(
        "/storage/parameters/new?type=" + fleet.type(),
        "Add the parameter",
        "component=Sail",
        "name=",
        "nominal=high",
        "limit=1e20");
    refuses(
        "/storage/inspections/new?outcome=failed&lot=" + lot,
        "Save",
        "date=" + FUTURE,
        "count=few",
        "cause=");
    refuses(
        "/storage/round?site=" + site,
        "Save the round",
        "date=" + FUTURE,
        finding + ".ageing=few",
        finding + ".other=-1");
    refuses("/readings?site=" + site, "Save the readings", "date=today", "meter-" + unit + "=-1");
  }

  @Test
  void theFormsOfAccountsNameEveryFault() {
    refuses("/users/new", "Add the user", "name=" + api.name(), "newPassword=short", "roles=pilot");
    refuses("/account/password", "Change password", "password=not mine", "newPassword=short");
    refuses("/account/tokens/new", "Create the token", "label=", "days=0", "password=not mine");
    refuses("/upkeep/schedule", "Save", "everyHours=daily", "keep=0");
  }

  @Test
  void theFormOfAStudyNamesEveryFault() {
    refuses(
        "/studies/new/run-in-duration?example=0",
        "Save the study",
        "initialRate=high",
        "runInRepairCost=",
        "serviceTime=-1",
        "units=0",
        "title=" + "t".repeat(201));
    refuses(
        "/studies/new/life-fit?example=0", "Show the result", "confidence=sure", "fixedShape=500");
  }

  @Test
  void nothingIsSavedWhereTheRestOfTheInputIsSound() {
    String serial = fleet.unit();

    refuses("/events/new?serial=" + serial, "Save", "cost=dear");
    Reply refused =
        api.post(
            "/events",
            Map.of("serial", serial, "date", "2024-01-01", "kind", "failure", "cost", "dear"));

    assertThat(refused.errors()).containsExactly("cost: Must be a number.");
    assertThat(api.get("/events?serial=" + serial).json().get("items")).isEmpty();
  }

  @Test
  void theApiListsEveryFault() {
    Reply event =
        api.post(
            "/events", Map.of("date", "2024-13-01", "kind", "wish", "meter", -1, "colour", "red"));
    Reply round =
        api.post(
            "/readings",
            Map.of(
                "date",
                FUTURE,
                "readings",
                List.of(Map.of("serial", "No such unit", "meter", "high"), 7)));

    assertThat(event.errors().stream().map(error -> error.split(":", -1)[0]))
        .containsExactlyInAnyOrder("date", "kind", "colour", "serial", "meter");
    assertThat(round.errors().stream().map(error -> error.split(":", -1)[0]))
        .containsExactlyInAnyOrder(
            "readings[0].meter", "readings[1]", "readings[0].serial", "date");
  }

  @Test
  void aValueThatCannotBeReadIsNotBlamedOnAnother() {
    Map<String, Object> schedule = Map.of("type", fleet.type(), "name", "Oil", "everyDays", "few");
    Map<String, Object> event =
        Map.of("serial", fleet.unit(), "date", "2024-01-01", "kind", "new", "newMeter", 5);

    refuses("/schedules/new?type=" + fleet.type(), "Add the schedule", "name=", "everyMonths=six");
    assertThat(api.post("/schedules", schedule).errors())
        .containsExactly("everyDays: Must be a whole number.");
    assertThat(api.post("/storage/lots", Map.of("batch", List.of())).errors())
        .noneMatch(error -> error.startsWith("serial"));
    assertThat(api.post("/events", event).errors()).singleElement(STRING).startsWith("kind: ");
    assertThatThrownBy(
            () ->
                new InspectionInput(
                        LocalDate.of(2024, 1, 1), null, 1, FailureCause.OTHER, null, null, null)
                    .toEntry(5))
        .hasMessage("outcome: A value is required.");
  }

  @Test
  void aValueThatCannotBeReadIsToldBeforeAMissingRecordOrLaterBrokenJson() {
    assertThat(api.put("/units/999999999", Map.of("inService", "soon")).expect(422).errors())
        .singleElement(STRING)
        .startsWith("inService: ");
    assertThat(api.post("/events", "{\"meter\": \"high\", oops").expect(422).errors())
        .containsExactly("meter: Must be a number.");
  }

  @Test
  void aConflictIsToldBeforeAMissingReason() {
    long run =
        api.post(
                "/run-ins",
                Map.of("serial", fleet.unit(), "repairKind", "overhaul", "start", "2024-01-01"))
            .id();
    long failure = api.post("/run-ins/" + run + "/failures", Map.of("hour", 2)).id();
    String path = "/run-in-failures/" + failure;

    api.put(path, Map.of("hour", 1, "version", 9)).expect(409);
    assertThat(api.put(path, Map.of("hour", -1)).errors()).hasSize(2);
  }

  /** Sends the form with these wrong values, each as name=text. Just those must be at fault. */
  private static void refuses(String path, String button, String... wrong) {
    Map<String, String> typed = new HashMap<>();
    Stream.of(wrong).map(each -> each.split("=", 2)).forEach(pair -> typed.put(pair[0], pair[1]));

    Reply refused = visitor.submit(visitor.open(path).expect(200), button, typed).expect(422);

    assertThat(
            refused.html().select(".faults li").stream().map(line -> line.select("a").attr("href")))
        .as("%s: %s", path, refused.html().select(".faults").text())
        .containsExactlyInAnyOrderElementsOf(
            typed.keySet().stream().map(name -> "#f-" + name).toList());
    for (Element input : refused.html().select("main input[type=text], main input[type=date]")) {
      if (typed.containsKey(input.attr("name"))) {
        assertThat(input.val()).isEqualTo(typed.get(input.attr("name")));
        assertThat(input.attr("aria-invalid")).isEqualTo("true");
      }
    }
  }
}
