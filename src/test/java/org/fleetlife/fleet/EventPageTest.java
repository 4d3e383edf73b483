package org.fleetlife.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventPageTest {
  private final Api api = Api.admin();
  private final Visitor visitor = Visitor.as(api);
  private final TestFleet fleet = TestFleet.of(api, "hours");

  @Test
  void anImpossibleReadingIsWarnedOfApartFromTheSuccessAndOnItsOwnPage() {
    String serial = fleet.unit();
    fleet.log(serial, "2024-01-01", "reading", 1000).id();
    Reply saved =
        visitor.submit(
            visitor.open("/events/new?serial=" + serial),
            "Save",
            Map.of("date", "2024-01-03", "meter", "9000"));

    assertThat(saved.html().select("[role=status].good").text())
        .startsWith("Saved")
        .doesNotContain("check");
    assertThat(saved.html().select("[role=status].caution").text())
        .startsWith("Please check: The reading");
    long id = api.get("/events?serial=" + serial).json().at("/items/0/id").asLong();
    assertThat(visitor.open("/events/" + id).html().select("main .notice.caution").text())
        .contains("9,000 h, means 8,000 h in 2 days, since 1,000 h on 2024-01-01");
  }

  @Test
  void aReadingNeverLooksLikeAYear() {
    String serial = TestFleet.of(api, "km").unit();
    Map<String, Object> reading =
        new HashMap<>(
            Map.of("serial", serial, "kind", "reading", "date", "2024-01-01", "meter", 2024));
    long id = api.post("/events", reading).id();
    visitor.submit(
        visitor.open("/events/" + id + "/edit"),
        "Save the correction",
        Map.of("meter", "2023", "reason", "Typo"));
    assertThat(visitor.open("/events/" + id).words()).contains("meter: 2,024 → 2,023");
    reading.putAll(Map.of("date", "2024-02-01", "meter", 2019));
    assertThat(api.post("/events", reading).json().at("/warnings/0").asText())
        .contains("2,019 km, is below the 2,023 km read on 2024-01-01");
  }

  @Test
  void aReadingWithNoNumberIsWarnedOfAndItsTotalIsCalledAnEstimate() {
    String serial = fleet.unit();
    fleet.log(serial, "2020-01-11", "reading", 100).id();
    JsonNode saved = fleet.log(serial, "2020-01-21", "reading", null).expect(201).json();

    assertThat(saved.get("warnings").toString()).contains("has no number");
    assertThat(
            visitor
                .open("/units/" + api.get("/units?q=" + serial).json().at("/items/0/id"))
                .words())
        .contains("200 h (estimated)", "Void the unit");
    assertThat(visitor.open("/events/new?serial=" + serial + "x").words())
        .contains("No unit has the serial");
  }

  @Test
  void anImportedEventNamesItsFileAndAnEntryOfTheTrailLeadsToItsRecord() {
    String serial = fleet.unit();
    api.post(
            "/imports/events",
            "serial,date,what happened,meter\n" + serial + ",2024-01-01,failure,5\n")
        .expect(200);
    long id = api.get("/events?serial=" + serial).json().at("/items/0/id").asLong();
    String file =
        visitor.open("/events/" + id).html().select("tr:contains(imported) a").attr("href");
    assertThat(file).startsWith("/imports/");
    assertThat(visitor.open(file).words()).contains("Events from");

    api.post("/events/" + id + "/void", Map.of("reason", "Twice")).expect(200);
    JsonNode entry = api.get("/audit?subjectType=event&subjectId=" + id).json().at("/items/0");
    assertThat(
            visitor
                .open("/audit/" + entry.get("id"))
                .html()
                .select("a:contains(Open the event)")
                .attr("href"))
        .isEqualTo("/events/" + id);
  }
}
