package org.fleetlife.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A type of a test's own, entered through the API. */
public record TestFleet(Api api, String type, long typeId) {
  public static TestFleet of(Api api, String usageUnit, String... components) {
    String name = Api.unique("Type");
    long id = api.post("/types", Map.of("name", name, "usageUnit", usageUnit)).id();
    for (String component : components) {
      api.post("/types/" + id + "/components", Map.of("name", component)).id();
    }
    return new TestFleet(api, name, id);
  }

  /** A new unit, in service from 2020-01-01. Gives its serial. */
  public String unit() {
    String serial = Api.unique("U");
    api.post("/units", Map.of("serial", serial, "type", type, "inService", "2020-01-01")).id();
    return serial;
  }

  /** Logs an event; further fields come as name, value, name, value. */
  public Reply log(String serial, String date, String kind, Number meter, Object... fields) {
    Map<String, Object> event = new HashMap<>(Map.of("serial", serial, "date", date, "kind", kind));
    event.put("meter", meter);
    for (int i = 0; i < fields.length; i += 2) {
      event.put((String) fields[i], fields[i + 1]);
    }
    return api.post("/events", event);
  }

  /** Three units with eight wear-out failures between them, and one overhaul. Gives the serials. */
  public List<String> wearOut() {
    List<String> serials = List.of(unit(), unit(), unit());
    int[][] meters = {{1900, 2700, 3100}, {2300, 2950}, {1500, 2600, 3200}};
    for (int unit = 0; unit < meters.length; unit++) {
      for (int i = 0; i < meters[unit].length; i++) {
        log(
                serials.get(unit),
                (2021 + i) + "-06-01",
                "failure",
                meters[unit][i],
                "cost",
                1000,
                "downtimeHours",
                8)
            .id();
      }
      log(
              serials.get(unit),
              "2024-01-01",
              unit == 0 ? "overhaul" : "reading",
              3300,
              "cost",
              unit == 0 ? 3000 : null)
          .id();
    }
    return serials;
  }

  /** Saves a Weibull fit of the whole unit, as this user. */
  public long fit(Api author) {
    return author
        .post(
            "/studies",
            Map.of(
                "kind",
                "life-fit",
                "input",
                Map.of("distribution", "weibull"),
                "records",
                Map.of("type", type)))
        .id();
  }
}
