package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Map;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarAddressTest {
  @Inject Sql sql;

  private Api user;
  private Visitor stranger;
  private final String site = Api.unique("Coast");
  private PlannedFleet fleet;
  private String here;
  private String elsewhere;

  @BeforeEach
  void scheduleWorkAtTwoSites() {
    user = Api.admin().newUser("technician");
    stranger = new Visitor(user.base());
    Api.admin().post("/sites", Map.of("name", site)).id();
    fleet = PlannedFleet.of(Api.admin(), "hours");
    here = fleet.unitAt(1000, site);
    elsewhere = fleet.unitAt(1000, "");
    Api.admin()
        .post("/schedules", Map.of("type", fleet.type(), "name", "Oil", "everyUsage", 250))
        .id();
  }

  @Test
  void anAddressGivesItsOwnSearchAsItIsNowAndNothingElseUntilItIsRevoked() {
    JsonNode made =
        user.post("/due/calendars", Map.of("type", fleet.type(), "site", site)).expect(201).json();
    String path = URI.create(made.get("url").asText()).getPath();
    String secret = path.replaceAll(".*/|\\.ics", "");
    String later = fleet.unitAt(900, site);

    Reply calendar = stranger.open(path + "?site=&within=all").expect(200);
    assertThat(calendar.header("Content-Type")).startsWith("text/calendar");
    assertThat(calendar.text())
        .contains(here + ": Oil", later + ": Oil")
        .doesNotContain(elsewhere + ":");
    new Api(user.base(), user.name(), secret).get("/due").expect(401);
    stranger.open("/calendar/" + user.token() + ".ics").expect(404);
    assertThat(user.get("/due/calendars").text()).contains(site).doesNotContain(secret);
    assertThat(Api.admin().get("/audit?subjectType=calendar%20address").text())
        .contains(site)
        .doesNotContain(secret);

    Api.as("engineer").delete("/due/calendars/" + made.get("id")).expect(404);
    user.delete("/due/calendars/" + made.get("id")).expect(204);
    stranger.open(path).expect(404);
    assertThat(user.post("/due/calendars", Map.of("site", "Nowhere")).errors().get(0))
        .startsWith("site:");
  }

  @Test
  void theDueListOffersItsSearchAndDisablingTheUserEndsTheAddress() {
    Visitor visitor = Visitor.as(user);
    String subscribe =
        visitor.open("/due?site=" + site).html().select("a:containsOwn(Subscribe)").attr("href");
    String url =
        visitor
            .submit(visitor.open(subscribe), "Make the address", Map.of())
            .html()
            .select("dd")
            .text();
    String path = URI.create(url).getPath();
    assertThat(stranger.open(path).text()).contains(here + ":").doesNotContain(elsewhere + ":");

    String revoke =
        visitor.open("/due/calendars").html().select("a:containsOwn(Revoke)").attr("href");
    visitor.submit(visitor.open(revoke), "Revoke the address", Map.of()).expect(200);
    stranger.open(path).expect(404);

    String second = user.post("/due/calendars", Map.of()).json().get("url").asText();
    long id = sql.number("select id from account where name = ?", user.name());
    Api.admin().put("/users/" + id, Map.of("disabled", true)).expect(200);
    stranger.open(URI.create(second).getPath()).expect(404);
  }
}
