package org.fleetlife.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.economiclife.RisingUpkeep;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.report.Chart;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Studies;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.FleetReviews;
import org.fleetlife.testing.TestFleet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemoTest {
  @Inject Studies studies;
  @Inject UnitLogs logs;
  @Inject Sql sql;

  @Test
  void theDemoGivesBackItsParametersAndGoesWithoutATrace() {
    Api api = Api.admin();
    TestFleet own = TestFleet.of(api, "hours");
    own.wearOut();
    long ownFit = own.fit(api);
    JsonNode size = api.post("/demo", "").expect(200).json();
    assertThat(size.get("units").asInt()).isGreaterThan(200);
    assertThat(api.post("/demo", "").json()).isEqualTo(size);

    RecordScope loaders =
        QuarkusTransaction.requiringNew()
            .call(
                () ->
                    new RecordsRequest(LoaderDemo.LOADER, null, null, null, null, null)
                        .resolve(Set.of()));
    FleetLog log = logs.watched(loaders);
    assertThat(RisingUpkeep.of(log, new EventDetails(sql, log))).isPresent();
    assertThat(FleetReviews.run(api, LoaderDemo.LOADER).at("/items/0/note").asText())
        .startsWith("It shows no wear");

    long fit = new TestFleet(api, EventDemo.GENERATOR, 0).fit(api);
    JsonNode parameters = api.get("/studies/" + fit).json().at("/result/parameters");
    // About three standard errors, for some 300 failures.
    assertThat(parameters.get("shape").asDouble()).isCloseTo(2.4, within(0.4));
    assertThat(parameters.get("scale").asDouble()).isCloseTo(3000, within(300.0));

    assertThat(
            api.get("/studies?status=approved&author=(demo+engineer)")
                .json()
                .get("items")
                .valueStream()
                .map(
                    study ->
                        api.get("/studies/" + study.get("id") + "/scorecard")
                            .json()
                            .get("verdict")
                            .asText()))
        .containsExactly("worse", "holds");
    assertThat(api.get("/due?type=Demo+generator").json().get("items")).isNotEmpty();
    JsonNode pump = advice(api, EventDemo.WATER_PUMP).get("result");
    assertThat(pump.get("cautions").findValuesAsText("name")).containsExactly("new-parts");
    assertThat(pump.at("/plans/0/interval").asDouble()).isCloseTo(11_000, within(2000.0));
    assertThat(advice(api, "Wheel bearing").at("/result/reasons").toString())
        .contains("batch “" + SimulatedUnit.WEAK_BATCH);
    // The true rate of the brake sets is 3.2/60,000 · (53,000/60,000)^2.2, or 0.41 in 10,000 km.
    Chart rate =
        (Chart)
            studies
                .get(advice(api, "Brake set").get("id").asLong())
                .content()
                .readReport()
                .pictures()
                .stream()
                .filter(picture -> picture.title().startsWith("Failure rate"))
                .findFirst()
                .orElseThrow();
    assertThat(
            rate.series().get(1).points().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.x() - 53_000)))
                .orElseThrow()
                .y())
        .isCloseTo(0.43, within(0.06));

    assertThat(FleetReviews.run(api, TroubleDemo.FORKLIFT).get("findings").findValuesAsText("kind"))
        .containsExactlyInAnyOrder("bad-units", "comebacks");
    assertThat(FleetReviews.run(api, EventDemo.TRUCK).get("findings"))
        .anyMatch(
            finding ->
                finding.get("kind").asText().equals("rising")
                    && finding.get("component").asText().equals(EventDemo.WATER_PUMP));

    api.delete("/demo").expect(204);
    assertThat(sql.number("select count(*) from type_price where type_id = ?", loaders.type().id()))
        .isZero();
    api.get("/studies/" + fit).expect(404);
    assertThat(api.get("/units?q=DEMO-").json().get("items")).isEmpty();
    assertThat(api.get("/sites?q=Demo").json().get("items")).isEmpty();
    assertThat(api.get("/studies/" + ownFit).json().get("stale").asBoolean()).isFalse();
  }

  private static JsonNode advice(Api api, String component) {
    return api.post(
            "/studies",
            Map.of(
                "kind",
                "maintenance-advice",
                "input",
                Map.of(),
                "records",
                Map.of("type", EventDemo.TRUCK, "component", component)))
        .expect(201)
        .json();
  }
}
