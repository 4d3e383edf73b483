package org.fleetlife.home;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;

/** A type of a test's own, on which overhaul intervals can be approved. Dates are in days ago. */
public record PlannedFleet(TestFleet fleet) {
  public static PlannedFleet of(Api engineer, String usageUnit, String... components) {
    return new PlannedFleet(TestFleet.of(engineer, usageUnit, components));
  }

  public String type() {
    return fleet.type();
  }

  /** Gives its serial. The site may be empty. */
  public String unit(int daysInService, String site) {
    String serial = Api.unique("D");
    fleet
        .api()
        .post(
            "/units",
            Map.of("serial", serial, "type", type(), "site", site, "inService", ago(daysInService)))
        .id();
    return serial;
  }

  /** A unit that has run evenly for 100 days, to this reading today. */
  public String unitAt(int meter, String site) {
    String serial = unit(100, site);
    log(serial, 0, "reading", meter);
    return serial;
  }

  public long log(String serial, int daysAgo, String kind, Number meter, Object... fields) {
    return fleet.log(serial, ago(daysAgo), kind, meter, fields).id();
  }

  /** With shape 2 and equal costs the interval is the scale, and the window 0.73 to 1.37 of it. */
  public long submit(int interval, Map<String, String> scope) {
    Map<String, String> records = new HashMap<>(scope);
    records.put("type", type());
    Map<String, Number> input =
        Map.of(
            "shape",
            2,
            "scale",
            interval,
            "overhaulCost",
            500,
            "repairCost",
            500,
            "tolerance",
            0.05);
    long id =
        fleet
            .api()
            .post(
                "/studies",
                Map.of(
                    "kind",
                    "overhaul-interval",
                    "title",
                    "Overhaul of " + type() + " at " + interval,
                    "input",
                    input,
                    "records",
                    records))
            .id();
    fleet.api().post("/studies/" + id + "/submit", Map.of()).expect(200);
    return id;
  }

  /** Saves and submits a study of this type's records. */
  public long submit(String kind, Map<String, ?> input, Map<String, String> scope) {
    Map<String, String> records = new HashMap<>(scope);
    records.put("type", type());
    long id =
        fleet.api().post("/studies", Map.of("kind", kind, "input", input, "records", records)).id();
    fleet.api().post("/studies/" + id + "/submit", Map.of()).expect(200);
    return id;
  }

  /** A readiness study that assumes a weekly check. */
  public long submitWeeklyChecks() {
    Map<String, Number> input =
        new HashMap<>(
            Map.of(
                "mtbf",
                600,
                "standbyFailureRate",
                0.0002,
                "meanRepairTime",
                4,
                "checkPeriod",
                168,
                "checkDuration",
                0.5,
                "useDuration",
                1,
                "target",
                0.95));
    input.putAll(
        Map.of(
            "fullyOnShare",
            1,
            "fullSwitchOnSuccess",
            0.985,
            "partialSwitchOnSuccess",
            0.99,
            "callUpTime",
            0.25,
            "waitTime",
            0.5,
            "missionReliability",
            0.995));
    return submit("readiness", input, Map.of());
  }

  /**
   * Stores a batch of 100 ten years ago, of which 40 have failed and a tenth by about six years.
   * Gives its id.
   */
  public long storeAnOldBatch(String name) {
    String site = Api.unique("Store");
    fleet.api().post("/sites", Map.of("name", site)).id();
    LocalDate placed = Dates.today().minusYears(10);
    long lot =
        fleet
            .api()
            .post(
                "/storage/lots",
                Map.of(
                    "batch",
                    name,
                    "type",
                    type(),
                    "quantity",
                    100,
                    "site",
                    site,
                    "placed",
                    placed,
                    "preservation",
                    "Grease"))
            .id();
    for (int year = 5; year <= 9; year++) {
      fleet
          .api()
          .post(
              "/storage/lots/" + lot + "/inspections",
              Map.of(
                  "date",
                  placed.plusYears(year),
                  "outcome",
                  "failed",
                  "count",
                  2 * year - 6,
                  "cause",
                  "ageing"))
          .id();
    }
    return lot;
  }

  /** All its work, however far off. */
  public JsonNode due() {
    return fleet.api().get("/due?within=all&type=" + type()).expect(200).json().get("items");
  }

  public static long approve(long study) {
    Api.as("manager").post("/studies/" + study + "/approve", Map.of()).expect(200);
    return study;
  }

  private static String ago(int days) {
    return Dates.today().minusDays(days).toString();
  }
}
