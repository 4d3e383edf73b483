package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.reading.LastReadings;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The last reading and availability take a unit's history as everything else does. */
@QuarkusTest
class SharedHistoryTest {
  private Api api;
  private PlannedFleet fleet;
  @Inject LastReadings readings;

  @BeforeEach
  void addAType() {
    api = Api.admin();
    fleet = PlannedFleet.of(api, "hours");
  }

  @Test
  void theLastReadingPassesOverOneThatCannotBeRight() {
    String unit = fleet.unit(200, "");
    fleet.log(unit, 100, "reading", 600);
    fleet.log(unit, 20, "reading", 1200);
    fleet.log(unit, 10, "reading", 12_500);
    fleet.log(unit, 0, "reading", 12_560);

    assertThat(described(unit))
        .endsWith(
            "last read 1,200 h on %s; the reading of 12,560 h on %s looks wrong"
                .formatted(ago(20), ago(0)));
  }

  @Test
  void theLastReadingSaysWhenItHasFallen() {
    String unit = fleet.unit(200, "");
    fleet.log(unit, 20, "reading", 1200);
    fleet.log(unit, 0, "reading", 1130);

    assertThat(described(unit))
        .endsWith("1,130 h on %s, which is below an earlier reading".formatted(ago(0)));
  }

  @Test
  void theLastReadingIsOfThePresentMeterInWhateverOrderItsDayWasEntered() {
    String unit = fleet.unit(200, "");
    fleet.log(unit, 0, "meter_replaced", 1200, "newMeter", 0);
    fleet.log(unit, 0, "reading", 6);
    fleet.log(unit, 0, "failure", 1198);
    fleet.log(unit, 0, "reading", 2);

    assertThat(described(unit)).endsWith("last read 6 h on " + ago(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void availabilityCountsFromWhereTheRecordsBeginWhateverCameBefore(boolean dated) {
    String unit = Api.unique("A");
    Map<String, Object> input =
        new HashMap<>(
            Map.of(
                "serial",
                unit,
                "type",
                fleet.type(),
                "inService",
                ago(2000),
                "meterAtStart",
                5000));
    input.put("recordsFrom", dated ? ago(99) : null);
    api.post("/units", input).id();
    fleet.log(unit, 500, "maintenance", 4000);
    fleet.log(unit, 200, "failure", 4700);
    fleet.log(unit, 99, "reading", 5000);
    fleet.log(unit, 50, "failure", 5200, "downtimeHours", 24);
    fleet.log(unit, 0, "reading", 54_000);

    JsonNode type = availability();
    assertThat(type.get("availability").asDouble()).isCloseTo(0.99, within(1e-9));
    assertThat(type.get("failureRate").asDouble()).isCloseTo(3.6525, within(1e-9));
    assertThat(type.get("trend").asText()).isEqualTo("unknown");
  }

  private JsonNode availability() {
    for (int page = 1; ; page++) {
      JsonNode items =
          api.get("/availability?size=100&page=" + page).expect(200).json().get("items");
      assertThat(items).isNotEmpty();
      for (JsonNode item : items) {
        if (item.get("type").asText().equals(fleet.type())) {
          return item;
        }
      }
    }
  }

  private String described(String serial) {
    return QuarkusTransaction.requiringNew()
        .call(() -> readings.describe(Unit.withSerial(serial).orElseThrow()));
  }

  private static String ago(int days) {
    return Dates.today().minusDays(days).toString();
  }
}
