package org.fleetlife.home.spend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SpendTest {
  private final Api api = Api.admin();
  private final TestFleet fleet = TestFleet.of(api, "days", "Boom");
  private final String path = "/types/" + fleet.typeId();
  private final String one = fleet.unit();
  private final String other = fleet.unit();

  @Test
  void itGoesByCostThenDowntimeThenFailures() {
    fail(one, "2023-02-01", Map.of());
    fail(one, "2023-03-01", Map.of());
    fail(other, "2024-02-01", Map.of("component", "Boom"));
    assertThat(names("by=unit")).containsExactly(one, other);
    assertThat(spend("by=unit").get("total").asInt()).isEqualTo(3);

    fail(other, "2024-03-01", Map.of("downtimeHours", 5));
    assertThat(names("by=unit")).containsExactly(other, one);

    fail(one, "2024-04-01", Map.of("cost", 70.5, "component", "Boom"));
    assertThat(spend("by=component").at("/items/0").toString())
        .contains("\"name\":\"Boom\",\"events\":2", "70.5");
    assertThat(spend("by=component").get("total").asDouble()).isEqualTo(70.5);
    assertThat(names("by=unit&to=2023-12-31")).containsExactly(one);
    assertThat(api.get(path + "/spend?by=colour").errors())
        .singleElement()
        .asString()
        .startsWith("by:");

    Visitor auditor = Visitor.as(Api.as("auditor"));
    String events = auditor.open(path).html().selectFirst(".pareto th a").attr("href");
    assertThat(auditor.open(events).html().select("main tbody tr")).hasSize(2);
    assertThat(api.get("/events?noComponent=true&type=" + fleet.type()).json().get("items"))
        .hasSize(3);
  }

  @Test
  void wordsAreStemmedInEitherScriptAndCanBeHiddenOrJoined() {
    fail(
        one,
        "2023-01-01",
        Map.of("cost", 100, "notes", "Replace L/H engine/boom, engines leaking"));
    fail(one, "2023-02-01", Map.of("cost", 50, "notes", "ENGINE won't start"));
    fail(one, "2023-03-01", Map.of("cost", 30, "notes", "Замена насоса"));
    fail(one, "2023-04-01", Map.of("cost", 30, "notes", "Насос течёт, насосы <b>"));
    fail(one, "2023-05-01", Map.of("cost", 20, "notes", "насос"));
    fail(one, "2023-06-01", Map.of("cost", 5, "notes", "motor of the backtrack"));

    assertThat(names("by=word"))
        .startsWith("engine", "boom", "насос")
        .doesNotContain("replace", "leaking", "замена", "the", "won");
    assertThat(spend("by=word").at("/items/0/cost").asInt()).isEqualTo(150);
    assertThat(spend("by=word").at("/items/2/events").asInt()).isEqualTo(3);
    assertThat(events("engine")).isEqualTo(2);
    assertThat(events("track")).isZero();

    Visitor engineer = Visitor.as(Api.as("engineer"));
    assertThat(
            engineer
                .submit(
                    engineer.open(path + "/words"), "Join them", Map.of("words", "engines, motor"))
                .expect(422)
                .html()
                .select("[name=words]")
                .val())
        .isEqualTo("engines, motor");
    engineer
        .submit(
            engineer.open(path + "/words"),
            "Join them",
            Map.of("words", "engines, motor", "name", "Power <i>"))
        .expect(200);
    api.post(path + "/words", Map.of("action", "hide", "words", "booms")).expect(200);
    assertThat(names("by=word")).startsWith("Power <i>", "насос").doesNotContain("boom", "motor");
    assertThat(spend("by=word").at("/items/0/cost").asInt()).isEqualTo(155);
    assertThat(
            engineer
                .open(
                    engineer
                        .open(path + "?by=word")
                        .html()
                        .selectFirst(".pareto th a")
                        .attr("href"))
                .html()
                .select("main tbody tr"))
        .hasSize(3);

    api.post(path + "/words", Map.of("action", "restore", "words", "Power <i>")).expect(200);
    assertThat(names("by=word")).startsWith("engine", "насос");
  }

  @Test
  void aNameStandsForItsOwnWordsHoweverItIsSpelt() {
    fail(one, "2023-01-01", Map.of("cost", 40, "notes", "ram"));
    fail(one, "2023-02-01", Map.of("cost", 30, "notes", "cyl"));
    fail(one, "2023-03-01", Map.of("cost", 20, "notes", "boom"));
    fail(one, "2023-04-01", Map.of("cost", 10, "notes", "З'єднання"));
    fail(one, "2023-05-01", Map.of("cost", 5, "notes", "з’єднання"));

    api.post(path + "/words", Map.of("action", "join", "words", "ram", "name", "boom-jack"))
        .expect(200);
    api.post(path + "/words", Map.of("action", "join", "words", "cyl", "name", "Boom-jack"))
        .expect(200);
    assertThat(names("by=word")).containsExactly("Boom-jack", "boom", "зʼєднання");
    assertThat(events("Boom-jack")).isEqualTo(2);
    // A bar of an earlier review still leads to its events.
    assertThat(events("ram")).isEqualTo(1);

    api.post(path + "/words", Map.of("action", "hide", "words", "Boom-jack")).expect(200);
    assertThat(names("by=word")).containsExactly("boom", "зʼєднання");
  }

  @Test
  void aCreditDoesNotTakeSharesPastTheWhole() {
    fail(one, "2023-01-01", Map.of("cost", 100));
    fail(other, "2023-02-01", Map.of("cost", -60));
    assertThat(Visitor.as(api).open(path + "?by=unit").html().select(".pareto").text())
        .contains("Net credits of 60 are left out.", one + " 100 100% 100%");
  }

  private int events(String word) {
    return api.get("/events?word=" + word + "&type=" + fleet.type())
        .expect(200)
        .json()
        .get("items")
        .size();
  }

  private void fail(String serial, String date, Map<String, Object> more) {
    Map<String, Object> event =
        new HashMap<>(Map.of("serial", serial, "date", date, "kind", "failure"));
    event.putAll(more);
    api.post("/events", event).id();
  }

  private JsonNode spend(String query) {
    return api.get(path + "/spend?" + query).expect(200).json();
  }

  private List<String> names(String query) {
    return spend(query).get("items").findValuesAsText("name");
  }
}
