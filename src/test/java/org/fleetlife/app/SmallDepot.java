package org.fleetlife.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.TestFleet;

/** The main job on a few synthetic records. */
final class SmallDepot {
  static final String TYPE = "Synthetic pump";

  private static final String UNITS =
      """
      serial,type,site,in_service
      P-1,Synthetic pump,Synthetic yard,2020-01-01
      P-2,Synthetic pump,Synthetic yard,2020-01-01
      P-3,Synthetic pump,Synthetic yard,2020-01-01
      """;
  private static final String EVENTS =
      """
      serial,date,meter,event,cost,notes
      P-1,2021-06-01,1900,failure,1000,"Знос, ""quoted"" and a back\\slash"
      P-1,2022-06-01,2700,failure,1100.50,
      P-1,2023-06-01,3100,failure,900,
      P-2,2021-06-01,2300,failure,1000,
      P-2,2022-06-01,2950,failure,1200,
      P-3,2021-06-01,1500,failure,800,
      P-3,2022-06-01,2600,failure,1000,
      P-3,2023-06-01,3200,failure,1000,
      """;

  private SmallDepot() {}

  /** Imports them, fits them, and asks when to overhaul. Gives the id of that study. */
  static long overhaulStudy(Api engineer) {
    engineer.post("/imports/units", UNITS).expect(200);
    engineer.post("/imports/events", EVENTS).expect(200);
    long fit = new TestFleet(engineer, TYPE, 0).fit(engineer);
    return engineer
        .post(
            "/studies",
            Map.of(
                "kind",
                "overhaul-interval",
                "from",
                fit,
                "input",
                Map.of("overhaulCost", 3000, "tolerance", 0.05)))
        .id();
  }

  /**
   * Attaches these bytes to the newest failure of P-1. Gives the attachment's address in the API.
   */
  static String attach(Api engineer, String name, byte[] file) {
    JsonNode failure = engineer.get("/events?serial=P-1").json().at("/items/0/id");
    return "/attachments/"
        + engineer.post("/events/" + failure + "/attachments?fileName=" + name, file).id();
  }
}
