package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.home.PlannedFleet.approve;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HomeTest {
  private PlannedFleet fleet;

  @BeforeEach
  void enterAType() {
    fleet = PlannedFleet.of(Api.as("engineer"), "days");
  }

  @Test
  void availabilityIsTheTimeInServiceThatWasNotDowntime() {
    String old = fleet.unit(1000, "");
    String retired = fleet.unit(100, "");
    assertThat(figures().get("availability").isNull()).isTrue();
    assertThat(figures().get("failureRate").isNull()).isTrue();

    fleet.log(old, 364, "failure", null, "downtimeHours", 500);
    fleet.log(old, 363, "failure", null, "downtimeHours", 72);
    fleet.log(old, 5, "failure", null);
    fleet.log(retired, 80, "maintenance", null, "downtimeHours", 24);
    fleet.log(retired, 65, "retired", null);
    // 364 days of the old unit and 36 of the retired one, with 4 days down.
    JsonNode figures = figures();
    assertThat(figures.get("availability").asDouble()).isCloseTo(0.99, within(1e-12));
    assertThat(figures.get("failureRate").asDouble()).isCloseTo(2 * 365.25 / 400, within(1e-12));
    assertThat(figures.get("earlierFailureRate").asDouble()).isCloseTo(365.25 / 364, within(1e-12));
    assertThat(figures.get("failuresWithoutDowntime").asInt()).isEqualTo(1);
    assertThat(figures.get("units").asInt()).isEqualTo(1);
    assertThat(Visitor.as(Api.as("manager")).open("/availability?size=1000").words())
        .contains("No downtime is logged for 1 of 2 failures");
  }

  /** Five failures against none is 2/2⁵ = 0.06 by chance, and six is 0.03. */
  @Test
  void aTrendIsNamedOnlyWhereChanceIsAnUnlikelyCause() {
    String unit = fleet.unit(1000, "");
    for (int day = 1; day <= 5; day++) {
      fleet.log(unit, day, "failure", null);
    }
    assertThat(figures().get("trend").asText()).isEqualTo("unknown");
    fleet.log(unit, 400, "check", null);
    assertThat(figures().get("trend").asText()).isEqualTo("no_clear_change");
    fleet.log(unit, 6, "failure", null);
    assertThat(figures().get("trend").asText()).isEqualTo("rising");
  }

  @Test
  void aStudyMovesThroughTheHomePagesOfThoseWhoHandleIt() {
    Api author = Api.admin().newUser("engineer");
    TestFleet worn = TestFleet.of(author, "hours");
    String unit = worn.wearOut().get(0);
    long fit = worn.fit(author);
    author.post("/studies/" + fit + "/submit", Map.of()).expect(200);
    String link = "a[href=/studies/" + fit + "]";
    Visitor manager = Visitor.as(Api.as("manager"));
    assertThat(section(Visitor.as(author), "Your studies").select(link)).hasSize(1);
    // Other tests leave studies waiting, and the page shows only those that have waited longest.
    assertThat(section(manager, "Waiting for review").text()).contains("Submitted");

    approve(fit);
    assertThat(
            section(Visitor.as(Api.as("auditor")), "Recent approvals")
                .select("tr:has(" + link + ")")
                .text())
        .contains(Api.as("manager").name());
    assertThat(section(manager, "Waiting for review").select(link)).isEmpty();
    // One more record makes the study stale, which is no reason to call a manager back.
    worn.log(unit, "2024-02-01", "failure", 3400).id();
    assertThat(section(manager, "Plans to look at again").select(link)).isEmpty();
  }

  @Test
  void aTechnicianSeesTheMostOverdueWorkFirst() {
    String unit = fleet.unit(30_000, "");
    approve(fleet.submit(10, Map.of()));
    assertThat(home(Api.as("technician"), "").select(".due tbody").first().text())
        .contains("Overdue", unit);
  }

  @Test
  void severalRolesAreShownOneAtATimeAndOnlyThoseHeld() {
    fleet.unit(1, "");
    assertThat(home(Api.admin(), "").select("main").text())
        .contains("When should we overhaul?")
        .doesNotContain("Recent approvals", "Open run-ins");
    assertThat(home(Api.admin(), "?role=admin").select("main h2").eachText())
        .contains("Active users");
    Document technician = home(Api.as("technician"), "?role=admin");
    assertThat(technician.select("main h2").eachText())
        .containsExactly("Open run-ins", "What is due");
    assertThat(technician.select(".tabs")).isEmpty();
  }

  private static Document home(Api user, String query) {
    return Visitor.as(user).open("/" + query).expect(200).html();
  }

  /** The first table or empty text under a heading. */
  private static Element section(Visitor visitor, String heading) {
    return visitor
        .open("/")
        .html()
        .selectFirst(".heading:contains(" + heading + ") ~ :is(.table, .empty)");
  }

  private JsonNode figures() {
    return Api.as("manager")
        .get("/availability?size=1000")
        .json()
        .get("items")
        .valueStream()
        .filter(type -> type.get("type").asText().equals(fleet.type()))
        .findFirst()
        .orElseThrow();
  }
}
