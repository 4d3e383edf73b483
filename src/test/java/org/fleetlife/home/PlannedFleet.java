package org.fleetlife.home;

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

  public static long approve(long study) {
    Api.as("manager").post("/studies/" + study + "/approve", Map.of()).expect(200);
    return study;
  }

  private static String ago(int days) {
    return Dates.today().minusDays(days).toString();
  }
}
