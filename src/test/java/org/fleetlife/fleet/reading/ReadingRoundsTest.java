package org.fleetlife.fleet.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReadingRoundsTest {
  private Api api;
  private TestFleet fleet;
  private String site;
  private String first;
  private String second;

  @BeforeEach
  void enterASite() {
    api = Api.as("engineer");
    fleet = TestFleet.of(api, "hours");
    site = Api.unique("Yard");
    api.post("/sites", Map.of("name", site)).id();
    first = unit(fleet, "9");
    second = unit(fleet, "10");
    fleet.log(first, "2024-01-01", "reading", 1000).id();
    fleet.log(second, "2024-01-01", "reading", 2000).id();
  }

  @Test
  void theSheetHasEachMeterInServiceAtTheSiteAndSavesTheBoxesThatAreFilled() {
    String unread = unit(fleet, "11");
    fleet.log(unit(fleet, "12"), "2024-01-01", "retired", 5).id();
    unit(TestFleet.of(api, "days"), "13");
    fleet.unit();
    Visitor technician = Visitor.as(Api.as("technician"));
    Reply sheet = technician.open("/readings?site=" + site);
    assertThat(sheet.html().select(".readings tbody label").eachText())
        .containsExactly(first, second, unread);
    assertThat(sheet.words()).contains("1,000 h2024-01-01", "Not read yet");

    Reply refused =
        technician
            .submit(
                sheet,
                "Save the readings",
                Map.of("date", "2024-02-01", box(sheet, first), "110", box(sheet, second), "210"))
            .expect(422);

    assertThat(refused.html().select(".readings .error").eachText())
        .hasSize(2)
        .allMatch(error -> error.contains("Was the meter replaced?"));
    assertThat(refused.html().select("[name=" + box(sheet, second) + "]").val()).isEqualTo("210");
    assertThat(readings()).hasSize(2);

    Map<String, String> typed = Map.of(box(sheet, first), "1100,5", box(sheet, second), "21000");
    Reply saved = technician.submit(refused, "Save the readings", typed).expect(200);
    technician.submit(refused, "Save the readings", typed).expect(200);

    assertThat(saved.words()).contains("Saved: 2 readings. Please check:", "1,100.5 h2024-02-01");
    assertThat(saved.html().select(".doubt").eachText())
        .singleElement()
        .asString()
        .contains(second, "21,000 h");
    assertThat(readings()).hasSize(4);
  }

  @Test
  void theApiSavesAllOrNoneAndNothingTwice() {
    assertThat(
            round(
                    Map.of("serial", first, "meter", 1100),
                    Map.of("serial", "nowhere", "meter", 5),
                    Map.of("serial", second))
                .errors())
        .satisfiesExactly(
            error -> assertThat(error).startsWith("readings[1].serial: There is no unit"),
            error -> assertThat(error).isEqualTo("readings[2].meter: A value is required."));
    assertThat(
            round(Map.of("serial", first, "meter", -1), Map.of("serial", first, "meter", 1100))
                .errors())
        .hasSize(2);
    assertThat(readings()).hasSize(2);

    assertThat(
            round(Map.of("serial", first, "meter", 1100)).expect(200).json().get("created").asInt())
        .isEqualTo(1);
    JsonNode again =
        round(Map.of("serial", first, "meter", 1100), Map.of("serial", second, "meter", 1900))
            .expect(200)
            .json();

    assertThat(again.get("unchanged").asInt()).isEqualTo(1);
    assertThat(again.at("/warnings/0").asText()).contains("below the 2,000 h");
    assertThat(
            api.get("/readings?site=" + site).json().get("items").findValuesAsText("lastReading"))
        .map(Double::valueOf)
        .containsExactly(1100.0, 1900.0);
  }

  @Test
  void aFullSheetIsSavedInOneGo() {
    api.post(
            "/imports/units",
            IntStream.range(0, 199)
                .mapToObj(i -> "%s/u%d,%s,%s\n".formatted(site, i, fleet.type(), site))
                .collect(Collectors.joining("", "serial,type,site\n", "")))
        .expect(200);
    Visitor technician = Visitor.as(Api.as("technician"));
    Reply sheet = technician.open("/readings?site=" + site);
    Map<String, String> typed =
        sheet.html().select(".readings tbody input").stream()
            .collect(Collectors.toMap(input -> input.attr("name"), input -> "2500"));

    assertThat(technician.submit(sheet, "Save the readings", typed).expect(200).words())
        .contains("Saved: 200 readings.");
    assertThat(
            technician.open("/readings?page=2&site=" + site).html().select(".readings tbody input"))
        .hasSize(1);
  }

  private String unit(TestFleet of, String number) {
    String serial = site + "/" + number;
    api.post(
            "/units",
            Map.of("serial", serial, "type", of.type(), "site", site, "inService", "2020-01-01"))
        .id();
    return serial;
  }

  private Reply round(Object... readings) {
    return api.post("/readings", Map.of("date", "2024-02-01", "readings", readings));
  }

  private JsonNode readings() {
    return api.get("/events?kind=reading&type=" + fleet.type()).json().get("items");
  }

  private static String box(Reply sheet, String serial) {
    return sheet
        .html()
        .select("label:containsOwn(" + serial + ")")
        .attr("for")
        .substring("f-".length());
  }
}
