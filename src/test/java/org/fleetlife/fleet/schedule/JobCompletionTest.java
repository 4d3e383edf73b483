package org.fleetlife.fleet.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An event that names a job comes out the same from a form, the API and a file. */
@QuarkusTest
class JobCompletionTest {
  private Api api;
  private TestFleet fleet;
  private String serial;

  @BeforeEach
  void addAUnit() {
    api = Api.admin();
    fleet = TestFleet.of(api, "hours", "Filter", "Bearing");
    serial = fleet.unit();
  }

  @ParameterizedTest
  @CsvSource({
    "maintenance, Filter change, '', '', Filter, renewed, ''",
    "maintenance, Filter change, '', renewed, Filter, renewed, ''",
    "failure, filter  CHANGE, '', renewed, Filter, renewed, ''",
    "maintenance, Filter change, '', minimal, Filter, minimal, not marked as renewed",
    "maintenance, Filter change, Bearing, '', Bearing, '', not marked as renewed",
    "maintenance, Grease, '', '', Bearing, '', ''",
    "maintenance, Oil, '', renewed, '', minimal, does not renew the whole unit",
    "maintenance, Filtre change, Filter, '', Filter, '', No fixed schedule of this type"
  })
  void theApiAndAFileAgree(
      String kind,
      String job,
      String part,
      String given,
      String component,
      String restoration,
      String warning) {
    addSchedules();
    JsonNode posted =
        fleet
            .log(
                serial,
                "2020-03-01",
                kind,
                100,
                "job",
                job,
                "component",
                part,
                "restoration",
                given.isEmpty() ? null : given)
            .expect(201)
            .json();
    String file = file(kind, job, part, given);
    JsonNode imported = api.post("/imports/events", file).expect(200).json();

    assertThat(events())
        .hasSize(2)
        .allSatisfy(
            event ->
                assertThat(
                        List.of(
                            event.get("component").asText(""), event.get("restoration").asText("")))
                    .containsExactly(component, restoration));
    for (JsonNode answer : List.of(posted, imported)) {
      assertThat(answer.get("warnings").toString()).contains(warning.isEmpty() ? "[]" : warning);
    }
    assertThat(api.post("/imports/events", file).json().get("created").asInt()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"''", "WO-1"})
  void aFileDoesNotGoInTwiceThoughItsSchedulesHaveComeOrGone(String order) {
    UnaryOperator<String> ordered =
        file ->
            file.replace("restoration\n", "restoration,reference\n").strip() + "," + order + "\n";
    String early = ordered.apply(file("maintenance", "Filter change", "", "renewed"));
    api.post("/imports/events", early).expect(200);
    long schedule = addSchedules();
    assertThat(api.post("/imports/events", early).json().get("unchanged").asInt()).isOne();

    String late =
        ordered
            .apply(file("maintenance", "Filter change", "", ""))
            .replace("04-01", "05-01")
            .replace("WO-1", "WO-2");
    api.post("/imports/events", late).expect(200);
    api.post("/schedules/" + schedule + "/void", Map.of("reason", "Ended")).expect(200);
    assertThat(api.post("/imports/events", late).json().get("unchanged").asInt()).isOne();
    assertThat(events()).hasSize(2);
  }

  @Test
  void onTheFormAJobsScheduleDecidesWhatIsUsualAndARenewedFilterClearsNoOtherJob() {
    addSchedules();
    schedule("Bearing change", "Bearing", true);
    fleet
        .log(
            serial,
            "2020-02-01",
            "maintenance",
            10,
            "component",
            "Bearing",
            "restoration",
            "renewed")
        .id();
    Visitor visitor = Visitor.as(api);
    visitor
        .submit(
            visitor.open("/events/new?kind=maintenance"),
            "Save",
            Map.of("serial", serial, "meter", "900", "job", "Grease", "component", "Bearing"))
        .expect(200);
    fleet
        .log(
            serial,
            Dates.today().toString(),
            "failure",
            900,
            "job",
            "Filter change",
            "restoration",
            "renewed")
        .id();

    assertThat(
            api.get("/due?state=overdue&type=" + fleet.type())
                .json()
                .get("items")
                .findValuesAsText("job"))
        .containsExactlyInAnyOrder("Bearing change", "Oil");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
Filter change,Filter,minimal | job           | Filter change    | Filter minimal  | 0
Filter change,Bearing,       | job,cost      | Filter change,70 | Bearing -       | 1
Filter change,,              | job,cost      | Filter change,70 | Filter renewed  | 1
Filter change,,              | cost          | 70               | Filter renewed  | 1
Filter change,,              | component     | ''               | Filter renewed  | 0
Filter change,,renewed       | component,cost | ,70             | Filter renewed  | 1
Filter change,,              | job           | Grease           | Bearing -       | 1
,,renewed                    | job           | Filter change    | Filter renewed  | 1
""")
  void aLaterFileSpeaksOnlyForItsOwnColumnsAndThenTheJobCompletesTheEvent(
      String first, String columns, String later, String stored, int updated) {
    addSchedules();
    String order =
        "serial,date,meter,event,reference,%s\n"
            + serial
            + ",2021-04-01,2000,maintenance,WO-1,%s\n";
    api.post(
            "/imports/events",
            order.replaceFirst("%s", "job,component,restoration").replace("%s", first))
        .expect(200);
    String file = order.replaceFirst("%s", columns).replace("%s", later);

    assertThat(api.post("/imports/events", file).expect(200).json().get("updated").asInt())
        .isEqualTo(updated);

    assertThat(events())
        .singleElement()
        .extracting(
            event ->
                event.get("component").asText("-") + " " + event.get("restoration").asText("-"))
        .isEqualTo(stored);
    assertThat(api.post("/imports/events", file).json().get("unchanged").asInt()).isOne();
  }

  @Test
  void aCorrectionIsCompletedToo() {
    addSchedules();
    long id = fleet.log(serial, "2020-03-01", "maintenance", 100, "restoration", "renewed").id();
    Map<String, Object> corrected =
        Map.of(
            "serial",
            serial,
            "date",
            "2020-03-01",
            "kind",
            "maintenance",
            "restoration",
            "renewed",
            "job",
            "Filter change",
            "reason",
            "It was the filter");

    assertThat(api.put("/events/" + id, corrected).json().get("component").asText())
        .isEqualTo("Filter");
  }

  @Test
  void aCostThatMayBeAThousandTimesLargerIsAskedAboutAndOneOnRecordIsNot() {
    Visitor visitor = Visitor.as(api);
    assertThat(
            visitor
                .submit(
                    visitor.open("/events/new"), "Save", Map.of("serial", serial, "cost", "1.200"))
                .expect(422)
                .words())
        .contains("could mean 1200 or 1.2.");

    long id = fleet.log(serial, "2020-03-01", "failure", 100, "cost", 1.234).id();
    visitor
        .submit(
            visitor.open("/events/" + id + "/edit"),
            "Save the correction",
            Map.of("reason", "A note", "notes", "Leak"))
        .expect(200);
    assertThat(api.get("/events/" + id).json().get("cost").asDouble()).isEqualTo(1.234);
  }

  private long addSchedules() {
    schedule("Grease", "Bearing", false);
    schedule("Oil", "", false);
    return schedule("Filter change", "Filter", true);
  }

  private long schedule(String name, String component, boolean renews) {
    return api.post(
            "/schedules",
            Map.of(
                "type",
                fleet.type(),
                "name",
                name,
                "component",
                component,
                "everyUsage",
                500,
                "renews",
                renews))
        .id();
  }

  private String file(String kind, String job, String part, String restoration) {
    return "serial,date,meter,event,job,component,restoration\n"
        + String.join(",", serial, "2021-04-01", "2000", kind, job, part, restoration)
        + "\n";
  }

  private JsonNode events() {
    return api.get("/events?serial=" + serial).json().get("items");
  }
}
