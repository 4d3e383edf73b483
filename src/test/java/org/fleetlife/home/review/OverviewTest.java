package org.fleetlife.home.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.FleetReviews;
import org.fleetlife.testing.Visitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OverviewTest {
  private final Api api = Api.admin();
  private final String here = Api.unique("Here");
  private final String type = Api.unique("Kiosk");
  private final StringBuilder log = new StringBuilder("serial,type,site,date,event,cost\n");

  @Test
  void aSitesBarsAndFindingsHoldOnlyWhatHappenedThere() {
    // No unit has a reading. The first fails every month, but only before it comes here.
    String there = Api.unique("There");
    fail(type, 0, there, 0, 18, 1, "100");
    fail(type, 0, there, 22, 24, 6, "100");
    for (int unit = 1; unit < 12; unit++) {
      fail(type, unit, here, unit % 6, 24, 6, "10");
    }
    api.post("/imports/events", log.toString()).expect(200);
    api.post(
            "/units/" + api.get("/units?q=" + type + "-0").json().at("/items/0/id") + "/moves",
            Map.of("site", here, "date", "2022-07-01"))
        .id();

    JsonNode review = FleetReviews.run(api, Map.of("site", here));
    assertThat(review.get("findings")).isEmpty();
    Visitor reader = Visitor.as(api);
    Element bar =
        reader.open("/fleet-reviews/" + review.get("id")).html().selectFirst(".pareto tbody tr");
    assertThat(bar.text()).startsWith(type + "-0 100 ");
    assertThat(reader.open(bar.select("th a").attr("href")).html().select("main tbody tr"))
        .hasSize(1);
    assertThat(api.get("/events?site=" + there).json().get("items")).hasSize(18);
  }

  @Test
  void theFiguresSayWhichTypesTheyCoverOnlyInPart() {
    String late = Api.unique("Late");
    String free = Api.unique("Free");
    fail(type, 0, here, 0, 24, 1, "100");
    fail(late, 0, here, 12, 24, 1, "100");
    fail(free, 0, here, 0, 24, 1, "");
    api.post("/imports/events", log.toString()).expect(200);

    String path = "/fleet-reviews/" + FleetReviews.run(api, Map.of("site", here)).get("id");
    assertThat(Visitor.as(api).open(path).words())
        .contains(
            "up 100%",
            "only a part of them for “" + late + "”.",
            "no cost in the log, and so no bar, for “" + free + "”.",
            "No bad unit");
  }

  /** Counts months from January 2021. */
  private void fail(String of, int unit, String site, int from, int before, int step, String cost) {
    for (int month = from; month < before; month += step) {
      log.append(
          "%s-%d,%s,%s,%s,failure,%s\n"
              .formatted(of, unit, of, site, LocalDate.of(2021, 1, 15).plusMonths(month), cost));
    }
  }
}
