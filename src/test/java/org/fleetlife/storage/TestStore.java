package org.fleetlife.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;

/** A type and a site of a test's own, with storage records entered through the API. */
record TestStore(Api api, String type, String site) {
  static final LocalDate PLACED = LocalDate.of(2008, 3, 1);

  static TestStore of(Api api, String type, double temperature, double humidity) {
    String site = Api.unique("Store");
    api.post("/sites", Map.of("name", site, "temperature", temperature, "humidity", humidity)).id();
    return new TestStore(api, type, site);
  }

  long batch(int quantity) {
    return api.post(
            "/storage/lots",
            Map.of(
                "batch",
                Api.unique("B"),
                "type",
                type,
                "quantity",
                quantity,
                "site",
                site,
                "placed",
                PLACED))
        .id();
  }

  Reply unit(String serial, LocalDate placed) {
    return api.post("/storage/lots", Map.of("serial", serial, "site", site, "placed", placed));
  }

  Reply log(long lot, int year, String outcome, Integer count, String cause) {
    Map<String, Object> entry =
        new HashMap<>(Map.of("date", PLACED.plusYears(year), "outcome", outcome));
    entry.put("count", count);
    entry.put("cause", cause);
    return api.post("/storage/lots/" + lot + "/inspections", entry);
  }

  Reply round(int year, Map<Long, Map<String, Integer>> findings) {
    return api.post(
        "/storage/rounds",
        Map.of("site", site, "date", PLACED.plusYears(year), "findings", findings));
  }

  Reply measure(long lot, String item, String parameter, int year, double value) {
    return api.post(
        "/storage/lots/" + lot + "/measurements",
        Map.of(
            "item", item, "parameter", parameter, "date", PLACED.plusYears(year), "value", value));
  }

  JsonNode lot(long id) {
    return api.get("/storage/lots/" + id).expect(200).json();
  }
}
